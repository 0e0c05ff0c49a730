package org.gridwright.planning.plan;

import java.util.List;
import org.gridwright.planning.internal.audit.Auditor;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.problem.Problem;

/**
 * A plan checked against every rule, and its figures, from the problem and the plan alone.
 *
 * <p>It cannot tell whether consumers who answer prices chose their cheapest schedule, nor whether
 * a bound is true: both take a solver.
 *
 * @param faults a sentence for each broken rule; past the first hundred they are only counted
 */
public record Audit(List<String> faults, Figures figures) {
  /** Audits a plan whose arrays have the problem's dimensions. */
  public static Audit of(Problem problem, Plan plan) {
    return Auditor.audit(problem, plan);
  }

  /** Returns just the figures that an audit would give, which is quicker. */
  public static Figures figuresOf(Problem problem, Plan plan) {
    return Auditor.figures(problem, plan);
  }

  /** Returns by how much a plan may miss a rule on a quantity of some size. */
  public static double tolerance(double size) {
    return Tolerance.of(size);
  }

  /** Tells whether the plan keeps every rule. */
  public boolean passed() {
    return faults.isEmpty();
  }
}
