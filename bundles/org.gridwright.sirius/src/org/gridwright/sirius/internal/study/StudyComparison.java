package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.gridwright.analysis.Runner;
import org.gridwright.analysis.compare.Comparer;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.report.Reports;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.LayoutFile;

/** Solves every policy into its plan folder, and writes the page that compares them. */
public final class StudyComparison extends StudyJob {
  private final Map<String, Policy> policies = new HashMap<>();
  private final Map<String, Outcome> outcomes = new HashMap<>();
  private final SolveOptions options;
  private final BiConsumer<Policy, Outcome> show;
  private volatile Path page;

  /** Prepares a comparison. The best plan goes to {@code show} on the job's thread. */
  public StudyComparison(Study study, SolveOptions options, BiConsumer<Policy, Outcome> show) {
    super("Comparing the policies of " + Labels.name(study), study);
    study.getPolicies().forEach(policy -> policies.put(policy.getName(), policy));
    this.options = options;
    this.show = show;
  }

  /** Returns where the page has been written: beside the study, under its name. */
  public Path page() {
    return page;
  }

  @Override
  IStatus solve(Runner runner) throws IOException {
    Study study = copy.study();
    for (Policy policy : study.getPolicies()) {
      folders.prepare(study, Problem.of(study, policy));
    }
    Comparison comparison =
        new Comparer(runner, options, Formats.of(study).locale())
            .compare(study, study.getPolicies(), new Folders());
    if (outcomes.isEmpty() && runner.isStopped()) {
      return Status.CANCEL_STATUS;
    }
    comparison
        .best()
        .ifPresent(best -> show.accept(policies.get(best.policy()), outcomes.get(best.policy())));
    Path file = folders.studyFile();
    String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    page = file.resolveSibling(stem + "-comparison.html");
    Reports.of(study, LayoutFile.load(file, study), comparison, Formats.of(study)).save(page);
    return Status.OK_STATUS;
  }

  private final class Folders implements Comparer.Shelf {
    @Override
    public Solution better(Policy policy, Solution solution) throws IOException {
      // A solve that was stopped with nothing must not take the place of an older plan.
      if (solution.status() == org.gridwright.planning.plan.Status.UNKNOWN) {
        return solution;
      }
      String name = policy.getName();
      return save(policies.get(name), solution, (any, it) -> outcomes.put(name, it)).solution();
    }

    @Override
    public Optional<Results> keep(Policy policy, Solution solution) {
      return Optional.ofNullable(outcomes.get(policy.getName())).flatMap(Outcome::results);
    }
  }
}
