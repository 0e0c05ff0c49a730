package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.report.SweepOutput;
import org.gridwright.analysis.sweep.Parameter;
import org.gridwright.analysis.sweep.Slurm;
import org.gridwright.analysis.sweep.Sweep;
import org.gridwright.analysis.sweep.SweepFolder;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.analysis.sweep.Sweeper;
import org.gridwright.analysis.sweep.Variables;
import org.gridwright.model.study.Policy;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;

/** Sweeps the chosen policy into a folder beside the study, where a later run goes on. */
public final class Sweeping extends Batch<SweepResult> {
  /** Who solves the points that have no answer yet. */
  public enum Where {
    HERE,
    SLURM,
    /** Nobody: only what is there is shown. */
    NOWHERE
  }

  private final Plans plans;
  private Path scratch;

  public Sweeping(Desk desk, Display display, Plans plans, Settings settings) {
    super(desk, display, settings, "sweep");
    this.plans = plans;
  }

  /** What is typed for one parameter. */
  public record Varied(String name, String values) {}

  public void start(List<Varied> varied, Where where) {
    if (!desk.settle("solved")) {
      return;
    }
    SolveOptions options = SolverOptionsDialog.read(settings);
    Policy policy = plans.policy().orElse(null);
    Optional<Path> file = desk.document().file();
    start(
        (copy, run) -> {
          if (policy == null || where == Where.SLURM && file.isEmpty()) {
            throw new BadValueException(
                policy == null
                    ? "There is no policy to sweep. Add one in the outline."
                    : "Save the study first, in a folder that the cluster's nodes can reach.");
          }
          Variables variables = new Variables(copy.study(), copy.copyOf(policy));
          Locale locale = Locale.getDefault(Locale.Category.FORMAT);
          Sweep sweep =
              new Sweep(
                  copy.study(),
                  copy.copyOf(policy),
                  varied.stream()
                      .map(each -> variables.typed(each.name(), each.values(), locale))
                      .toList());
          return sweep(new SweepFolder(folderOf(sweep, file), sweep, options, false), where, run);
        });
  }

  private SweepResult sweep(SweepFolder folder, Where where, Run run) throws IOException {
    Sweep sweep = folder.sweep();
    SweepResult known = folder.read();
    run.show(known);
    if (where == Where.SLURM) {
      Optional<Slurm.Submission> submission = Slurm.installed(List.of()).submit(folder, 0, 0);
      run.tell(submission.map(Slurm.Submission::sentence).orElse("Every point is solved already."));
    } else if (where == Where.HERE) {
      List<Outcome> outcomes = new ArrayList<>(known.outcomes());
      new Sweeper(
              folder,
              run.runner,
              (outcome, point) -> {
                outcomes.set(point, outcome);
                run.show(new SweepResult(sweep, List.copyOf(outcomes)));
              })
          .solve(
              sweep.shard(1, 1).stream().filter(point -> !outcomes.get(point).isAnswer()).toList());
      known = new SweepResult(sweep, outcomes);
      SweepOutput.write(known, folder);
      run.tell("The table and the charts are in " + folder.path() + ".");
    }
    return known;
  }

  private Path folderOf(Sweep sweep, Optional<Path> file) throws IOException {
    if (file.isEmpty() && scratch == null) {
      scratch = Files.createTempDirectory("gridwright-sweeps");
    }
    String name =
        sweep.parameters().stream()
            .map(Parameter::name)
            .collect(Collectors.joining("-", sweep.policy().getName() + "-by-", ""));
    return PlanFolder.defaultFor(file.orElseGet(() -> scratch.resolve("untitled")), name);
  }
}
