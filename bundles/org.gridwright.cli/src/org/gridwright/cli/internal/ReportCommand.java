package org.gridwright.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.analysis.CurrentPlan;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.ComparisonFolder;
import org.gridwright.analysis.report.Report;
import org.gridwright.analysis.report.Reports;
import org.gridwright.analysis.sweep.SweepFolder;
import org.gridwright.analysis.sweep.SweepOutput;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.explain.Explainer;
import org.gridwright.planning.plan.PlanFolder;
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
      "Write a plan or a comparison as one page or one workbook.",
      "The page needs no network and prints well."
    })
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The .gridwright file.")
  Path file;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A folder that solve or compare has written.")
  Path folder;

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
    ComparisonFolder comparison = new ComparisonFolder(folder, study);
    if (comparison.exists()) {
      return Reports.of(study, layout, comparison.read(), formats);
    }
    if (Files.exists(folder.resolve(SweepFolder.TABLE))) {
      throw new BadInputException(
          folder + " holds a sweep, whose report is " + folder.resolve(SweepOutput.PAGE) + ".");
    }
    String policy = PlanFolder.policyOf(folder);
    Solution solution = CurrentPlan.read(study, folder, policy);
    if (solution.status().hasPlan()) {
      return Reports.of(study, layout, Results.of(solution), formats);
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
