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
import picocli.CommandLine.Parameters;

/** The study and the plan folder of a command that reads a plan. */
final class PlanArguments {
  @Parameters(index = "0", paramLabel = "STUDY", description = "The .gridwright file.")
  Path file;

  @Parameters(index = "1", paramLabel = "PLAN", description = "The folder that solve wrote.")
  Path folder;

  Study study(PrintWriter err) throws IOException {
    return Studies.loadValid(file, err);
  }

  /**
   * Reads a plan that keeps every rule of the study as it is now. Refuses any other, and warns of
   * one that is provisional or older than the study.
   */
  Solution soundPlan(Study study, PrintWriter err) throws IOException {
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
