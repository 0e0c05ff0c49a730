package org.gridwright.planning.internal.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;

/**
 * Solves one {@link DayProgram} after another: its linear relaxation, or in whole numbers by branch
 * and bound. Each worker has its own.
 */
public final class DaySearch {
  /**
   * What a search found.
   *
   * @param column the best one, or null if none was found
   * @param bound a limit on every schedule's objective, which holds however the solve went;
   *     infinite if there is no schedule
   * @param basis where the relaxation ended
   */
  public record Answer(Column column, double bound, SavedBasis basis) {}

  /** The schedules in which some column has a value, within those of a parent. */
  private record Node(Node parent, int column, int value, double bound) {}

  private static final double WHOLE = 1e-7;

  private static final int RESCUE_NODES = 30;

  // Costs are raised by a share of the largest. That breaks ties, and nothing moves for nothing.
  private static final double LEAST_PERTURBATION = 1e-8;
  private static final double MOST_PERTURBATION = 1e-3;

  /** A perturbation costs a bound about this many times its share of the largest cost. */
  private static final double LOST_TO_PERTURBATION = 20;

  private final Problem problem;
  private final int dive;
  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private DayProgram program;
  private double perturbation;
  private int[] shifts;
  private int[] calls;
  private Column best;
  private double bestValue;

  /** The last solve's values, or null if it failed. */
  private double[] values;

  /**
   * Makes one, which calls a checkpoint often. A dive that has a column rounds so many more times.
   */
  public DaySearch(Problem problem, int dive, Runnable checkpoint) {
    this.dive = dive;
    this.problem = problem;
    simplex.watch(checkpoint);
  }

  /** Returns the bound of the linear relaxation, to within about a tolerance, and no column. */
  public Answer relax(DayProgram day, double tolerance) {
    return new Answer(null, load(day, tolerance), basis());
  }

  /**
   * Solves in whole numbers, until the best column is within a tolerance of the bound. It dives for
   * a good column, and then spends at most some nodes on branch and bound.
   */
  public Answer branch(DayProgram day, double tolerance, int nodes) {
    double root = load(day, tolerance);
    SavedBasis basis = basis();
    calls = day.member.calls();
    best = null;
    bestValue = Double.POSITIVE_INFINITY;
    dive(root, tolerance);
    // A dive can run into a dead end, and a day with a promise to itself may have no other column.
    int most = day.choices != null ? 0 : best == null ? Math.max(nodes, RESCUE_NODES) : nodes;
    double bound =
        most > 0 && root < bestValue - tolerance ? branchAndBound(root, tolerance, most) : root;
    return new Answer(best, bound, basis);
  }

  /** Rounds up the largest fraction and all above a half, shifts first, and solves again. */
  private void dive(double root, double tolerance) {
    double bound = root;
    for (int rounded = 0; values != null; ) {
      int column = examine();
      boolean isShift = Arrays.binarySearch(shifts, column) >= 0;
      if (column < 0 || bound >= bestValue - tolerance || best != null && ++rounded > dive) {
        return;
      }
      int[] up =
          Arrays.stream(isShift ? shifts : calls)
              .filter(other -> other == column || values[other] > 0.5 + WHOLE)
              .toArray();
      Arrays.stream(up).forEach(other -> simplex.setBounds(other, 1, 1));
      bound = solve();
      if (values == null) {
        Arrays.stream(up).forEach(other -> simplex.setBounds(other, 0, other == column ? 0 : 1));
        bound = solve();
        if (++rounded > calls.length + shifts.length) {
          return;
        }
      }
    }
  }

  /** Goes down from the open node with the lowest bound, again and again. Returns the bound. */
  private double branchAndBound(double root, double tolerance, int nodes) {
    IntStream.concat(Arrays.stream(shifts), Arrays.stream(calls))
        .forEach(column -> simplex.setBounds(column, 0, 1));
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    Node node = null;
    double closed = Double.POSITIVE_INFINITY;
    for (int spent = 0; ; spent++) {
      double bound = Math.max(node == null ? root : node.bound, solve());
      int column = values == null ? -1 : examine();
      if (column >= 0 && bound < bestValue - tolerance && spent < nodes) {
        open.add(new Node(node, column, 0, bound));
        node = new Node(node, column, 1, bound);
        simplex.setBounds(column, 1, 1);
      } else {
        closed = Math.min(closed, bound);
        if (spent >= nodes || open.isEmpty() || open.peek().bound >= bestValue - tolerance) {
          return open.isEmpty() ? closed : Math.min(closed, open.peek().bound);
        }
        node = jump(node, open.poll());
      }
    }
  }

  private Node jump(Node from, Node to) {
    for (Node node = from; node != null; node = node.parent) {
      simplex.setBounds(node.column, 0, 1);
    }
    for (Node node = to; node != null; node = node.parent) {
      simplex.setBounds(node.column, node.value, node.value);
    }
    return to;
  }

  /** Keeps the last solution if it makes a better column. Returns a column to branch on, or -1. */
  private int examine() {
    int column = largestFraction(shifts);
    if (column >= 0) {
      return column;
    }
    Column found = wholeColumn();
    consider(found);
    if (program.choices == null && program.rates.owes) {
      consider(program.rates.paidMost(found));
    }
    return largestFraction(calls);
  }

  private void consider(Column found) {
    if (program.rates.isKeptBy(found) && program.value(found) < bestValue) {
      best = found;
      bestValue = program.value(found);
    }
  }

  private int largestFraction(int[] columns) {
    int largest = -1;
    for (int column : columns) {
      if (values[column] > WHOLE
          && values[column] < 1 - WHOLE
          && (largest < 0 || values[column] > values[largest])) {
        largest = column;
      }
    }
    return largest;
  }

  private Column wholeColumn() {
    double[][] changes = program.member.changesIn(values);
    return program.rates.column(
        new Schedule(changes, List.of()).totalChange(program.member.steps()),
        program.choices == null ? null : program.choices.events(),
        Arrays.stream(shifts).filter(column -> values[column] > 0.5).toArray(),
        Column.loads(changes));
  }

  private double load(DayProgram day, double tolerance) {
    program = day;
    day.build(model, problem, tolerance);
    shifts = day.member.shifts();
    simplex.load(model);
    double share = tolerance / LOST_TO_PERTURBATION / simplex.loadCosts(model);
    perturbation =
        day.isExact() ? 0 : Math.max(LEAST_PERTURBATION, Math.min(MOST_PERTURBATION, share));
    if (day.start != null) {
      day.start.restore(simplex, model, day.member.layout());
    }
    double bound = solve();
    // Doing nothing often just keeps a promise, which rounding must not turn into no schedule.
    boolean doubtful =
        bound == Double.POSITIVE_INFINITY && day.rates.isKeptBy(day.rates.unchanged());
    return doubtful ? simplex.bound() : bound;
  }

  private double solve() {
    DualSimplex.Outcome outcome = simplex.solve(perturbation);
    values = outcome == DualSimplex.Outcome.OPTIMAL ? simplex.values() : null;
    return outcome == DualSimplex.Outcome.INFEASIBLE ? Double.POSITIVE_INFINITY : simplex.bound();
  }

  private SavedBasis basis() {
    return values == null ? program.start : new SavedBasis(simplex, model, program.member.layout());
  }
}
