package org.gridwright.milp.interior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridwright.milp.interior.Variables.Sums;

/**
 * Mehrotra's predictor–corrector method, from a point that need not be feasible. The parts are
 * factored side by side, and the root takes their Schur complements.
 */
public final class InteriorPoint {

  private static final int MOST_ITERATIONS = 80;

  /** A step may hold back this share of the bounds and their duals; see {@link StepLength}. */
  private static final double HOLDING = 0.01;

  /** Holding back leaves about this share of the rows' first residuals, however long it goes on. */
  private static final double ROUGH = 0.01;

  /** It ends after this many iterations that gain nothing: rounding then outweighs the step. */
  private static final int PATIENCE = 8;

  private final NewtonSystem root;
  private final List<NewtonSystem> parts;
  private final Threads threads;

  private InteriorPoint(NewtonSystem root, List<NewtonSystem> parts, Threads threads) {
    this.root = root;
    this.parts = parts;
    this.threads = threads;
  }

  /** Prepares to solve a whole program. Its soft rows must be known. */
  public static InteriorPoint of(BlockAngular program, Threads threads) {
    NewtonSystem[] parts = new NewtonSystem[program.parts.size()];
    threads.runAll(parts.length, i -> parts[i] = system(program, i, false));
    BitSet shared = new BitSet();
    for (NewtonSystem system : parts) {
      boundaryKeys(system).forEach(shared::set);
    }
    Part root =
        new Part(
            program,
            program.rootRows.stream().toArray(),
            program.rootColumns.stream().toArray(),
            List.of(),
            shared,
            false);
    for (NewtonSystem system : parts) {
      system.boundary = boundaryKeys(system).map(root::node).toArray();
    }
    List<int[]> boundaries = Arrays.stream(parts).map(system -> system.boundary).toList();
    return new InteriorPoint(new NewtonSystem(program, root, boundaries), List.of(parts), threads);
  }

  /** Prepares to solve one part, with the root's prices held and its columns fixed. */
  public static InteriorPoint ofPart(BlockAngular program, int part, Threads threads) {
    return new InteriorPoint(system(program, part, true), List.of(), threads);
  }

  private static NewtonSystem system(BlockAngular program, int part, boolean alone) {
    BlockAngular.Range range = program.parts.get(part);
    int[] rows = IntStream.range(range.firstRow(), range.endRow()).toArray();
    int[] columns = IntStream.range(range.firstColumn(), range.endColumn()).toArray();
    return new NewtonSystem(
        program, new Part(program, rows, columns, range.hulls(), new BitSet(), alone), List.of());
  }

  private static IntStream boundaryKeys(NewtonSystem system) {
    return Arrays.stream(system.part.keys, system.part.own, system.part.keys.length);
  }

  /**
   * Moves the program's point towards the optimum, and returns the money that still lies between.
   *
   * @param distance about the money that lies between at the start
   * @param tolerance the money that may be left
   * @param infeasibility the share of the rows' first residuals that may be left
   */
  public double solve(double distance, double tolerance, double infeasibility) {
    double error = iterate(distance, tolerance, infeasibility, HOLDING);
    // Only steps that hold nothing back are sure to converge.
    if (!(error <= Math.max(tolerance, ROUGH * distance))) {
      error = iterate(distance, tolerance, infeasibility, 0);
    }
    eachPart(NewtonSystem::store);
    root.store();
    return error;
  }

  private double iterate(double distance, double tolerance, double infeasibility, double holding) {
    int[] counts = new int[parts.size()];
    threads.runAll(counts.length, i -> counts[i] = parts.get(i).load());
    int count = root.load() + Arrays.stream(counts).sum();
    double mu = Math.max(distance, tolerance) / Math.max(1, count);
    price(0, 0);
    eachPart(system -> system.start(mu));
    root.start(mu);
    Sums point = price(0, 0);
    double left = 1;
    double least = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int i = 0; i < MOST_ITERATIONS && idle < PATIENCE && count > 0; i++) {
      if (point.error <= tolerance && left <= infeasibility) {
        break;
      }
      Sums predicted = direction(0, 0);
      double primal = predicted.primal.toNearestBound();
      double dual = predicted.dual.toNearestBound();
      double shrink = predicted.complementarityAfter(primal, dual) / predicted.complementarity;
      // No further than it must, since central prices make the better columns.
      double aim =
          Math.max(
              Math.min(0.3 * tolerance, 0.5 * predicted.complementarity),
              predicted.complementarity * Math.min(1, shrink * shrink));
      Sums corrected = direction(aim / point.pairs, Math.sqrt(primal * dual));
      if (!Double.isFinite(corrected.complementarityAfter(1, 1))) {
        break;
      }
      double held = left > ROUGH || infeasibility > ROUGH ? holding * point.pairs : 0;
      primal = corrected.primal.holdingBack(held);
      dual = corrected.dual.holdingBack(held);
      left *= 1 - primal;
      double before = point.error;
      point = price(primal, dual);
      holding /= point.error > before ? 3 : 1;
      idle = point.error < least || primal < 0.5 ? 0 : idle + 1;
      least = Math.min(least, point.error);
    }
    return point.error;
  }

  /** Goes some way along the last direction, and prices the point there. */
  private Sums price(double primal, double dual) {
    if (primal > 0) {
      root.step(primal, dual);
    }
    eachPart(
        system -> {
          if (primal > 0) {
            system.step(primal, dual);
          }
          system.price(root, List.of());
          system.weigh();
        });
    root.price(null, parts);
    root.weigh();
    return sums();
  }

  /** Finds the direction towards a μ. The predictor, whose μ is 0, factors the equations. */
  private Sums direction(double mu, double correction) {
    threads.checkpoint();
    eachPart(
        system -> {
          if (mu == 0) {
            system.factor(List.of());
          }
          system.forward(mu, correction, List.of());
        });
    if (mu == 0) {
      root.factor(parts);
    }
    root.forward(mu, correction, parts);
    root.backward(null);
    eachPart(system -> system.backward(root));
    return sums();
  }

  private void eachPart(Consumer<NewtonSystem> action) {
    threads.runAll(parts.size(), i -> action.accept(parts.get(i)));
  }

  private Sums sums() {
    Sums total = new Sums();
    total.add(root.sums);
    parts.forEach(system -> total.add(system.sums));
    return total;
  }
}
