package org.gridwright.workbench.internal.solving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.gridwright.analysis.compare.Comparer;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.report.Report;
import org.gridwright.analysis.report.Reports;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;

/** Compares all policies. Their plans become the workbench's own, as if each had been solved. */
public final class Comparing extends Batch<Comparing.Compared> {
  private final Plans plans;
  private boolean gathering;
  private long gatheredAt = -1;

  /**
   * A comparison, with the study as it was then.
   *
   * @param layout as the layout file has it
   */
  public record Compared(Study study, String layout, Comparison comparison) {
    public Report report() {
      return Reports.of(study, LayoutFile.fromText(study, layout), comparison, Formats.of(study));
    }
  }

  public Comparing(Desk desk, Display display, Plans plans, Settings settings) {
    super(desk, display, settings, "comparison");
    this.plans = plans;
  }

  /** Tells whether policies are being solved, and not only looked up. */
  public boolean isSolving() {
    return isRunning() && !gathering;
  }

  /** Shows the plans that the policies have, unless that has been done since they last changed. */
  public void gather() {
    if (isRunning() || !desk.isOpen() || plans.revision() == gatheredAt) {
      return;
    }
    String layout = LayoutFile.toText(desk.study(), desk.document().layout());
    KnownPlans known = plans.known();
    gathering = true;
    gatheredAt = plans.revision();
    start(
        (copy, run) -> {
          Comparison comparison = known.compare(copy.study());
          return comparison.best().isEmpty()
              ? null
              : new Compared(copy.study(), layout, comparison);
        });
  }

  public void start() {
    if (!desk.settle("solved") || !plans.mayWrite(desk.study().getPolicies())) {
      return;
    }
    gathering = false;
    gatheredAt = plans.revision();
    SolveOptions options = SolverOptionsDialog.read(settings);
    String layout = LayoutFile.toText(desk.study(), desk.document().layout());
    List<Policy> policies = List.copyOf(desk.study().getPolicies());
    List<Optional<Path>> folders = policies.stream().map(plans::writableFolder).toList();
    KnownPlans known = plans.known();
    start(
        (copy, run) -> {
          List<Policy> copies = copy.study().getPolicies();
          // Which files the plans will have is known only now.
          for (int i = 0; i < copies.size(); i++) {
            if (folders.get(i).isPresent()) {
              PlanFolder.checkWritable(
                  folders.get(i).get(), Problem.of(copy.study(), copies.get(i)));
            }
          }
          Comparer.Shelf shelf =
              new Comparer.Shelf() {
                private Optional<Solution> earlier = Optional.empty();

                @Override
                public Optional<Solution> find(Problem problem) {
                  earlier = known.find(problem).filter(each -> each.status().hasPlan());
                  return earlier.filter(each -> each.gap() <= options.gap());
                }

                @Override
                public Solution better(Policy policy, Solution solution) {
                  return earlier
                      .map(old -> PlanStore.better(solution, old).solution())
                      .orElse(solution);
                }

                @Override
                public Optional<Results> keep(Policy policy, Solution solution) {
                  HeldPlan plan = solution.status().hasPlan() ? HeldPlan.of(solution) : null;
                  if (solution != earlier.orElse(null)) {
                    run.onWindow(
                        () -> plans.adopt(policies.get(copies.indexOf(policy)), solution, plan));
                  }
                  return Optional.ofNullable(plan).map(HeldPlan::results);
                }
              };
          return new Compared(
              copy.study(),
              layout,
              new Comparer(run.runner, options, Formats.of(copy.study()).locale())
                  .compare(copy.study(), copies, shelf));
        });
  }
}
