package org.gridwright.milp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.ModelFormat;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.junit.jupiter.api.Test;

/**
 * What the planner relies on in a solver. Extend this class in your own tests:
 *
 * <pre>{@code
 * class MySolverTest extends SolverContract {
 *   protected Solver solver() {
 *     return new MySolver();
 *   }
 * }
 * }</pre>
 */
public abstract class SolverContract {
  private static final double INFINITE = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-6;
  private static final Request EXACT = Request.toGap(0, 0);
  private static final Monitor PATIENT = () -> false;

  /** Returns the solver under test. */
  protected abstract Solver solver();

  @Test
  void itSaysWhatItIs() {
    Solver solver = solver();
    assertEquals(Optional.empty(), solver.whyUnavailable());
    assertEquals(solver.name().strip().toLowerCase(Locale.ROOT), solver.name());
    assertTrue(!solver.name().isEmpty() && !solver.name().equals("auto"), "A name of its own");
    assertTrue(solver.version().matches(".*\\d.*"), "A version: " + solver.version());
    assertTrue(solver.reach() > 0, "A reach");
  }

  @Test
  void freeColumnsRangesAndTheConstantAreUnderstood() {
    LinearModel model = new LinearModel();
    int x = model.addColumn("x", "", 0, -INFINITE, INFINITE);
    int y = model.addColumn("y", "", 0, -INFINITE, -1);
    int fixed = model.addColumn("fixed", "", 0, 2.5, 2.5);
    int unused = model.addColumn("unused", "", 0, 1, 4);
    model.addCost(x, 1);
    model.addCost(y, -3);
    model.addCost(unused, -1);
    model.addConstant(100);
    model.addRow("range", "", 0).plus(x, 1).plus(y, -2).plus(fixed, 2).between(0, 12);
    Result result = solver().solve(model, EXACT, PATIENT);
    assertArrayEquals(new double[] {-7, -1, 2.5, 4}, result.values(), TOLERANCE);
    assertEquals(92, result.objective(), TOLERANCE);
    assertEquals(92, result.bound(), TOLERANCE);
  }

  @Test
  void aFixedChargeIsPaidWhole() {
    LinearModel model = new LinearModel();
    int built = model.addBinary("built", "", 0);
    int made = model.addColumn("made", "", 0, 0, INFINITE);
    int bought = model.addColumn("bought", "", 0, 0, INFINITE);
    model.addCost(built, 4e6);
    model.addCost(bought, 2e3);
    model.addRow("capacity", "", 0).plus(made, 1).plus(built, -1e5).atMost(0);
    model.addRow("demand", "", 0).plus(made, 1).plus(bought, 1).equalTo(1500.5);
    Result result = solver().solve(model, EXACT, PATIENT);
    assertArrayEquals(new double[] {0, 0, 1500.5}, result.values(), TOLERANCE);
    assertEquals(3_001_000, result.bound(), 1e-3);
  }

  @Test
  void aModelWithNoColumnsCostsItsConstant() {
    LinearModel model = new LinearModel();
    model.addConstant(-3);
    assertSolved(model, -3, 0, solver().solve(model, EXACT, PATIENT));
  }

  @Test
  void theGapThatWasAskedForIsProven() {
    for (int seed = 0; seed < 5; seed++) {
      LinearModel model = Models.knapsack(seed);
      double optimum = Models.optimum(model);
      for (double gap : new double[] {0, 5, 50}) {
        assertSolved(model, optimum, gap, solver().solve(model, Request.toGap(gap, 0), PATIENT));
      }
      Result result = solver().solve(model, Request.toGap(0, 0.05), PATIENT);
      assertSolved(model, optimum, 0.05 * Math.abs(result.objective()), result);
    }
  }

  @Test
  void theBoundHoldsAtANodeLimit() {
    for (int seed = 0; seed < 5; seed++) {
      LinearModel model = Models.knapsack(seed);
      Result result = solver().solve(model, EXACT.withNodeLimit(1), PATIENT);
      assertHonest(model, Models.optimum(model), result);
    }
  }

  @Test
  void aPoorOrImpossibleStartDoesNoHarm() {
    LinearModel model = Models.knapsack(0);
    for (int taken = 0; taken <= 1; taken++) {
      double[] start = new double[model.columns()];
      Arrays.fill(start, taken);
      Result result = solver().solve(model, EXACT.withStart(start), PATIENT);
      assertSolved(model, Models.optimum(model), 0, result);
    }
  }

  @Test
  void aStartInFractionsLeadsToNoFalseBound() {
    for (int seed = 0; seed < 8; seed++) {
      LinearModel model = Models.knapsack(seed);
      // With the first items left out, the rest still take some branching to choose among.
      double[] start = new double[model.columns()];
      Arrays.fill(start, 3, start.length, 0.3);
      Result result = solver().solve(model, EXACT.withStart(start), PATIENT);
      assertSolved(model, Models.optimum(model), 0, result);
    }
  }

  @Test
  void aModelWithNoWholeSolutionIsInfeasible() {
    for (double total : new double[] {1, 5}) {
      LinearModel model = new LinearModel();
      int x = model.addBinary("x", "", 0);
      int y = model.addBinary("y", "", 0);
      model.addRow("odd", "", 0).plus(x, 2).plus(y, 2).equalTo(total);
      Result result = solver().solve(model, EXACT, PATIENT);
      assertTrue(result.isInfeasible(), "2x + 2y = " + total);
      assertNull(result.values());
    }
  }

  @Test
  void aRowWithNoTermsCanBeInfeasible() {
    LinearModel model = Models.knapsack(0);
    model.addRow("impossible", "", 0).atLeast(1);
    assertTrue(solver().solve(model, EXACT, PATIENT).isInfeasible());
  }

  @Test
  void aSolverThatIsStoppedAtOnceClaimsNothingFalse() {
    LinearModel model = Models.knapsack(0);
    assertHonest(model, Models.optimum(model), solver().solve(model, EXACT, () -> true));
  }

  @Test
  void aLongSolveCanBeWatchedAndStopped() {
    LinearModel model = Models.marketSplit();
    // The limit only keeps a solver that never stops from hanging the build.
    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          Watcher watcher = new Watcher();
          assertHonest(model, 0, solver().solve(model, EXACT, watcher));
          watcher.threads.forEach(thread -> assertSame(Thread.currentThread(), thread));
          assertTrue(watcher.highestBound <= TOLERANCE, "A bound above the optimum was reported");
        });
  }

  @Test
  void theModelIsLeftAsItWas() throws IOException {
    LinearModel model = Models.knapsack(1);
    String before = text(model);
    solver().solve(model, EXACT, PATIENT);
    assertEquals(before, text(model));
  }

  @Test
  void solvesSideBySideGiveWhatEachGivesAlone() throws InterruptedException, ExecutionException {
    Solver solver = solver();
    List<Callable<Result>> solves = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      LinearModel model = Models.knapsack(seed);
      solves.add(() -> solver.solve(model, Request.toGap(20, 0), PATIENT));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<Result>> together = threads.invokeAll(solves);
      for (int i = 0; i < solves.size(); i++) {
        Result alone = threads.submit(solves.get(i)).get();
        assertArrayEquals(alone.values(), together.get(i).get().values());
        assertEquals(alone.bound(), together.get(i).get().bound());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static void assertSolved(LinearModel model, double optimum, double gap, Result result) {
    assertNotNull(result.values(), "A solution");
    assertHonest(model, optimum, result);
    assertTrue(result.objective() <= result.bound() + gap + TOLERANCE, "The gap is not proven");
  }

  private static void assertHonest(LinearModel model, double optimum, Result result) {
    assertTrue(result.bound() <= optimum + TOLERANCE, "The bound is above the optimum");
    if (result.values() == null) {
      assertEquals(INFINITE, result.objective());
    } else {
      assertEquals(0, model.violation(result.values()), TOLERANCE, "The solution's violation");
      assertEquals(model.objective(result.values()), result.objective(), TOLERANCE);
    }
  }

  private static String text(LinearModel model) throws IOException {
    StringWriter text = new StringWriter();
    ModelFormat.MPS.write(model, text);
    return text.toString();
  }

  /** Asks for a stop after a third of a second. */
  private static final class Watcher implements Monitor {
    private final long end = System.nanoTime() + 300_000_000;
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private double highestBound = -INFINITE;

    @Override
    public boolean mustStop() {
      threads.add(Thread.currentThread());
      return System.nanoTime() - end > 0;
    }

    @Override
    public void progress(double objective, double bound) {
      threads.add(Thread.currentThread());
      highestBound = Math.max(highestBound, bound);
    }
  }
}
