package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.presentation.figures.Proof;

/** Reads a plan that keeps every rule of the study as it is now. */
final class SoundPlan {
  private SoundPlan() {}

  /** Refuses any other, and warns of one that is provisional or older than the study. */
  static Solution read(Study study, Path folder, PrintWriter err) throws IOException {
    StoredPlan stored = Studies.readPlan(study, folder);
    if (!stored.faults().isEmpty()) {
      throw new BadInputException(
          "The plan in "
              + folder
              + (stored.outdated()
                  ? " was made for another study, or the study has changed since. Solve it again."
                  : " fails the audit. 'gridwright verify' says how."));
    }
    if (stored.outdated()) {
      err.println("The study has changed since the solve, but the plan still keeps every rule.");
    }
    Proof.caveat(stored.solution(), RunDisplay.formatsOf(study)).ifPresent(err::println);
    return stored.solution();
  }
}
