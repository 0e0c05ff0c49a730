package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.study.Study;
import org.gridwright.planning.margin.BreakEven;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.sheet.BuildOut;
import org.gridwright.presentation.sheet.Energy;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Money;
import org.gridwright.presentation.sheet.NotBuilt;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code gridwright money}. */
@Command(
    name = "money",
    description = {
      "Show a plan as an investment, and why each candidate is not built.",
      "It gives the yearly cash flow, NPV, IRR, payback, levelised costs, cycles and CO2."
    })
final class MoneyCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin PlanArguments arguments;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Study study = arguments.study(err);
    Solution solution = arguments.soundPlan(study, err);
    Formats formats = RunDisplay.formatsOf(study);
    Focus all = new Focus(Results.of(solution), List.of(), Period.HORIZON, formats);
    out.println(PlanSummary.heading(solution.problem()));
    out.println();
    out.println("Cash flow against the base case, not discounted");
    TextTable.of(Money.years(all), 1).print(out);
    Paragraphs.print(PlanSummary.investment(all), out);
    Table use = BuildOut.use(all);
    if (use.rows() > 0) {
      TextTable.of(use, 1).print(out);
    }
    Sheet.Filled energy = Energy.of(all);
    TextTable.of(energy.table(), 1).print(out);
    energy.notes().forEach(note -> Paragraphs.print(note, out));
    out.println();
    Paragraphs.print(
        NotBuilt.of(solution.problem(), BreakEven.of(solution, () -> false), formats), out);
    return ExitCode.DONE;
  }
}
