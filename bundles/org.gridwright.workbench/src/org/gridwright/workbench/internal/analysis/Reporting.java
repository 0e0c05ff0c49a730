package org.gridwright.workbench.internal.analysis;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.report.Report;
import org.gridwright.analysis.report.Reports;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.solving.KnownPlans;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Asks where a report goes, and writes it in the background. */
public final class Reporting {
  private static final String OUT_OF_DATE =
      "The study has changed since it was solved. Solve it again.";

  private final Desk desk;
  private final Dialogs dialogs;
  private final FileActions files;
  private final Plans plans;
  private final Sweeping sweeping;
  private final Background background;

  @Inject
  public Reporting(
      Desk desk,
      Display display,
      Dialogs dialogs,
      FileActions files,
      Plans plans,
      Sweeping sweeping) {
    this.sweeping = sweeping;
    this.desk = desk;
    this.dialogs = dialogs;
    this.files = files;
    this.plans = plans;
    background = new Background(display, "report");
  }

  /** Reports the chosen policy's plan, the other policies' if they have any, and the last sweep. */
  public void exportPlan() {
    if (!desk.settle("exported")) {
      return;
    }
    if (plans.isOutOfDate()) {
      dialogs.inform("The plan is out of date", OUT_OF_DATE);
      return;
    }
    Results results = plans.results().orElseThrow();
    StudyCopy copy = new StudyCopy(desk.study());
    Policy policy = copy.copyOf(plans.policy().orElseThrow());
    String layout = LayoutFile.toText(desk.study(), desk.document().layout());
    KnownPlans known = plans.known();
    List<SweepResult> sweeps =
        sweeping.result().filter(any -> !sweeping.isOutOfDate()).stream().toList();
    export(
        "report",
        () -> {
          // The last edit may not have been checked yet.
          Study study = copy.study();
          if (copy.validate().stream().anyMatch(Finding::isError)
              || !PlanStore.isFor(Problem.of(study, policy), results.solution())) {
            throw new BadValueException(OUT_OF_DATE);
          }
          Optional<Comparison> others =
              Optional.of(known.compare(study))
                  .filter(all -> all.outcomes().stream().filter(Outcome::isAnswer).count() > 1);
          return Reports.withSweeps(
              Reports.of(
                  study, LayoutFile.fromText(study, layout), results, others, Formats.of(study)),
              sweeps);
        });
  }

  void export(String kind, Supplier<Report> report) {
    dialogs
        .chooseFile(
            SWT.SAVE,
            "Export the " + kind,
            files.folder(),
            files.baseName() + "-" + kind,
            "html",
            "xlsx")
        .ifPresent(
            file -> {
              desk.say("Writing " + file + "…");
              background.run(
                  () -> {
                    report.get().save(file);
                    return file;
                  },
                  written -> desk.say("Exported " + written),
                  fault -> {
                    desk.say("");
                    dialogs.error("The " + kind + " could not be exported", fault);
                  });
            });
  }
}
