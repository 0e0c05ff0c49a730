package org.gridwright.presentation.figures;

import java.util.Optional;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.presentation.Formats;

/** Says how good a plan is known to be, in the same words wherever it is shown. */
public final class Proof {
  private Proof() {}

  /** Tells whether the solve was stopped, or ran out of time, before it had proven its gap. */
  public static boolean isProvisional(Solution solution) {
    return solution.status() == Status.FEASIBLE;
  }

  /** Returns "within 0.08% of the best possible", or says that no bound is known. */
  public static String distance(Solution solution, Formats formats) {
    return Double.isFinite(solution.gap())
        ? "within " + formats.percent(Math.max(0, solution.gap())) + " of the best possible"
        : "with no bound on the best possible";
  }

  /** Returns the sentence that stands over a provisional plan. */
  public static Optional<String> caveat(Solution solution, Formats formats) {
    return isProvisional(solution)
        ? Optional.of("Provisional: the solve stopped early, " + distance(solution, formats) + ".")
        : Optional.empty();
  }

  /** Marks the title or the scope of something that shows a provisional plan. */
  public static String marked(String title, Solution solution) {
    return isProvisional(solution) ? title + ", provisional" : title;
  }
}
