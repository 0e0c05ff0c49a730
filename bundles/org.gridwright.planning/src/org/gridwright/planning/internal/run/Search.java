package org.gridwright.planning.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gridwright.milp.Monitor;
import org.gridwright.model.study.Response;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveListener;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.PolicyData;
import org.gridwright.planning.problem.Problem;

/** What a solve has so far: its best audited plan, its best proven bound, and the time left. */
public final class Search implements Monitor {
  /** Ends the work at the time limit or on cancelling. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped(String message) {
      super(message, null, false, false);
    }
  }

  /** Sums of millions of terms differ by about this share, so no gap is finer. */
  private static final double ROUNDING = 1e-9;

  /** A bound further above an audited plan than this share is a fault, not a solver's tolerance. */
  private static final double CONTRADICTION = 1e-6;

  /** Missing a promise within the audit's tolerance may gain a plan this many times as much. */
  private static final double LEVERAGE = 100;

  /** Fewer consumers than this are dealt with too soon to be worth counting. */
  private static final int COUNTED_FROM = 200;

  private final Problem problem;
  private final SolveOptions options;
  private final SolveListener listener;
  private final long began = System.nanoTime();
  private final double originalNetIncome;
  private volatile BooleanSupplier cancelled = () -> false;
  private String phase = "Starting";
  private String counted = "";
  private Plan plan;
  private Figures figures;
  private double bound = Double.NEGATIVE_INFINITY;
  private double unaudited = Double.POSITIVE_INFINITY;
  private List<String> lastFaults = List.of();

  /** Starts the clock. */
  public Search(Problem problem, SolveOptions options, SolveListener listener) {
    this.problem = problem;
    this.options = options;
    this.listener = listener;
    originalNetIncome = Money.originalNetIncome(problem);
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns the gap that was asked for. */
  public double gap() {
    return options.gap();
  }

  /** Returns what was asked for. */
  public SolveOptions options() {
    return options;
  }

  /** Has the work stop. */
  public void cancel() {
    cancelWhen(() -> true);
  }

  /** Has the work stop once a condition holds, which any thread may then ask. */
  public void cancelWhen(BooleanSupplier condition) {
    cancelled = condition;
  }

  /** Tells whether the solve was cancelled or its time is up. Any thread may ask. */
  @Override
  public boolean mustStop() {
    return cancelled.getAsBoolean() || elapsed().compareTo(options.timeLimit()) >= 0;
  }

  @Override
  public double secondsLeft() {
    Duration left = options.timeLimit().minus(elapsed());
    return left.getSeconds() + left.getNano() / 1e9;
  }

  /** Throws {@link Stopped} if the solve must stop. Any thread may call it. */
  public void checkpoint() {
    if (mustStop()) {
      throw new Stopped(
          cancelled.getAsBoolean() ? "Stopped on request." : "Stopped at the time limit.");
    }
  }

  /** Tells the user something. */
  public void notice(String message) {
    listener.notice(message);
  }

  /** Says what the solve does next. */
  public void enter(String next) {
    checkpoint();
    phase = next;
    counted = "";
    report();
  }

  /** Takes note of a round of column generation, and of the largest residual of its master. */
  public void round(double residual) {
    if (bound < Double.POSITIVE_INFINITY) {
      listener.round(progress(), residual);
    }
  }

  /** Tells how many of some consumers the phase has dealt with. */
  public void count(int done, int all) {
    checkpoint();
    String share = " (" + 10 * (10L * done / all) + "% of the consumers)";
    if (!share.equals(counted) && all >= COUNTED_FROM && 10L * done >= all) {
      counted = share;
      report();
    }
  }

  /**
   * Audits a plan, and keeps it if it is sound and no worse than the best. Returns whether it is
   * sound.
   */
  public boolean offer(Plan candidate) {
    Audit audit = Audit.of(problem, candidate);
    lastFaults = audit.faults();
    // Among equals the later plan wins, since it is the tidier one.
    if (lastFaults.isEmpty() && audit.figures().objective() <= objective() + ROUNDING * scale()) {
      plan = candidate;
      figures = audit.figures();
      report();
    }
    return lastFaults.isEmpty();
  }

  /** Returns the faults of the plan that was offered last. */
  public List<String> lastFaults() {
    return lastFaults;
  }

  /** Shows the objective of a solution that a solver holds and has yet to hand over. */
  public void expect(double objective) {
    unaudited = objective;
    report();
  }

  /**
   * Takes a bound that is proven for the whole model; positive infinity says that no plan exists.
   */
  public void prove(double proven) {
    if (proven > bound) {
      bound = proven;
      report();
    }
  }

  /** Returns the best plan, or null. */
  public Plan plan() {
    return plan;
  }

  /** Returns the best plan's objective, or positive infinity. */
  public double objective() {
    return figures == null ? Double.POSITIVE_INFINITY : figures.objective();
  }

  /** Returns the best proven bound. */
  public double bound() {
    return bound;
  }

  /**
   * Returns the money that a gap is a share of, or a little less while the best plan is not known.
   */
  public double scale() {
    double atLeast = Math.max(0, Math.max(-objective(), Double.isFinite(bound) ? bound : 0));
    return Math.max(atLeast, Math.max(1, Math.abs(originalNetIncome)));
  }

  /** Tells whether the gap that was asked for is proven, or that no plan exists. */
  public boolean isDone() {
    return bound == Double.POSITIVE_INFINITY
        || Solution.gap(objective(), bound, originalNetIncome) <= options.gap() + 2 * ROUNDING;
  }

  /** Returns the outcome. */
  public Solution solution(String solver, String method) {
    if (plan == null) {
      Status status = bound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
      return new Solution(
          problem,
          status,
          null,
          null,
          status == Status.UNKNOWN ? bound : Double.NEGATIVE_INFINITY,
          solver,
          method);
    }
    if (bound > objective() + CONTRADICTION * scale() + LEVERAGE * missed()) {
      throw PlanningException.failure(
          "The bound " + bound + " is above an audited plan of " + objective() + ".", null);
    }
    return new Solution(
        problem,
        isDone() ? Status.OPTIMAL : Status.FEASIBLE,
        plan,
        figures,
        Math.min(bound, objective()),
        solver,
        method);
  }

  /** Returns the money by which the best plan misses its promises. A bound holds for exact ones. */
  private double missed() {
    PolicyData policy = problem.policy();
    if (policy.response() != Response.INCENTIVE) {
      return 0;
    }
    double missed =
        figures.aggregators().stream()
            .mapToDouble(party -> missed(party, policy.aggregatorGain()))
            .sum();
    for (ConsumerData consumer : problem.consumers()) {
      missed +=
          consumer.count()
              * missed(figures.consumers().get(consumer.index()), policy.consumerSaving());
    }
    return missed;
  }

  private static double missed(Figures.Stakeholder party, double promised) {
    return Math.max(0, promised - party.achieved()) * Math.abs(party.before());
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  private void report() {
    if (bound < Double.POSITIVE_INFINITY) {
      listener.progress(progress());
    }
  }

  private Progress progress() {
    double best = Math.min(objective(), unaudited);
    double proven = Math.min(bound, best);
    return new Progress(
        elapsed(), phase + counted, best, proven, Solution.gap(best, proven, originalNetIncome));
  }
}
