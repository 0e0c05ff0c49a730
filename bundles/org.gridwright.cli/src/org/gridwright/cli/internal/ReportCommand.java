package org.gridwright.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gridwright.analysis.CurrentPlan;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.ComparisonFolder;
import org.gridwright.analysis.report.Report;
import org.gridwright.analysis.report.Reports;
import org.gridwright.analysis.sweep.SweepFolder;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.explain.Explainer;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.LayoutFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright report}. */
@Command(
    name = "report",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Write a plan, a comparison and sweeps as one page or one workbook.",
      "The page needs no network and prints well."
    })
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The .gridwright file.")
  Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "DIR",
      description =
          "Folders that solve, compare or sweep have written: at most one plan and one comparison.")
  List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The file to write, ending in .html or .xlsx.")
  Path out;

  @Override
  public Integer call() throws IOException {
    Report.checkName(out);
    Study study = Studies.loadValid(file, spec.commandLine().getErr());
    report(study, LayoutFile.load(file, study), Formats.of(study)).save(out);
    spec.commandLine().getOut().println("The report is in " + out + ".");
    return ExitCode.DONE;
  }

  private Report report(Study study, Layout layout, Formats formats) throws IOException {
    List<Path> plans = new ArrayList<>();
    List<Comparison> comparisons = new ArrayList<>();
    List<SweepResult> sweeps = new ArrayList<>();
    for (Path folder : folders) {
      ComparisonFolder comparison = new ComparisonFolder(folder, study);
      if (comparison.exists()) {
        comparisons.add(comparison.read());
      } else if (Files.exists(folder.resolve(SweepFolder.TABLE))) {
        sweeps.add(sweep(study, folder));
      } else {
        plans.add(folder);
      }
    }
    if (plans.size() > 1 || comparisons.size() > 1) {
      throw new BadInputException(
          "A report holds one plan and one comparison. 'gridwright compare' sets several plans side by side.");
    }
    Optional<Comparison> comparison = comparisons.stream().findFirst();
    Report main =
        !plans.isEmpty()
            ? plan(study, layout, plans.get(0), comparison, formats)
            : comparison.isPresent()
                ? Reports.of(study, layout, comparison.get(), formats)
                : Reports.of(sweeps.remove(0), formats);
    return Reports.withSweeps(main, sweeps);
  }

  private static SweepResult sweep(Study study, Path folder) throws IOException {
    SweepResult result =
        SweepFolder.find(folder, study)
            .orElseThrow(
                () ->
                    new BadInputException(
                        folder
                            + " does not say what was swept. Run its sweep again with --gather."))
            .read();
    if (result.outcomes().stream().noneMatch(Outcome::isAnswer)) {
      throw new BadInputException(
          "The sweep in " + folder + " has no solved point for the study as it is. Sweep again.");
    }
    return result;
  }

  private Report plan(
      Study study, Layout layout, Path folder, Optional<Comparison> others, Formats formats)
      throws IOException {
    String policy = Studies.policyOf(study, folder).getName();
    Solution solution = CurrentPlan.read(study, folder, policy);
    if (solution.status().hasPlan()) {
      return Reports.of(
          study,
          layout,
          Results.of(solution),
          others.filter(all -> all.best().isPresent()),
          formats);
    }
    if (others.isPresent()) {
      throw new BadInputException(folder + " holds no plan. Report the comparison alone.");
    }
    Outcome outcome = Outcome.of(solution);
    if (solution.status() == Status.INFEASIBLE) {
      spec.commandLine().getErr().println("Finding out why there is no plan.");
      outcome =
          outcome.because(
              Explainer.explain(
                      solution.problem(), SolveOptions.defaults(), progress -> {}, () -> false)
                  .sentences(formats.locale()));
    }
    return Reports.of(
        study,
        layout,
        new Comparison(List.of(new Comparison.Entry(policy, outcome, null))),
        formats);
  }
}
