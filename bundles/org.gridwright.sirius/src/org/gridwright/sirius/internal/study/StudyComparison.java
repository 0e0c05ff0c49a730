package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.gridwright.analysis.Runner;
import org.gridwright.analysis.compare.Comparer;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.report.Reports;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.LayoutFile;

/** Solves every policy into its plan folder, and writes the page that compares them. */
public final class StudyComparison extends StudyJob {
  private final Map<String, Outcome> outcomes = new HashMap<>();
  private final Path studyFile;
  private final SolveOptions options;
  private final Consumer<Outcome> show;

  /** Prepares a comparison. The best plan goes to {@code show} on the job's thread. */
  public StudyComparison(
      Study study, Path studyFile, SolveOptions options, Consumer<Outcome> show) {
    super("Comparing the policies of " + Labels.name(study), study);
    this.studyFile = studyFile;
    this.options = options;
    this.show = show;
  }

  /** Returns where the page is written: beside the study, under its name. */
  public Path page() {
    String stem = studyFile.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return studyFile.resolveSibling(stem + "-comparison.html");
  }

  @Override
  IStatus solve(Runner runner) throws IOException {
    Study study = copy.study();
    Comparison comparison =
        new Comparer(runner, options, Formats.of(study).locale())
            .compare(study, study.getPolicies(), this::keep);
    if (outcomes.isEmpty() && runner.isStopped()) {
      return Status.CANCEL_STATUS;
    }
    comparison.best().map(best -> outcomes.get(best.policy())).ifPresent(show);
    Reports.of(study, LayoutFile.load(studyFile, study), comparison, Formats.of(study))
        .save(page());
    return Status.OK_STATUS;
  }

  private Optional<Results> keep(Policy policy, Solution solution) throws IOException {
    Outcome outcome = Outcome.of(solution, notices);
    // A solve that was stopped with nothing must not take the place of an older plan.
    if (outcome.results().isPresent() || outcome.infeasible().isPresent()) {
      PlanFolder.write(solution, PlanFolder.defaultFor(studyFile, policy.getName()));
      outcomes.put(policy.getName(), outcome);
    }
    return outcome.results();
  }
}
