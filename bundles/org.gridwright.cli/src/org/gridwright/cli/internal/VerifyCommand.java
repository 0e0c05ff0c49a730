package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.text.Words;
import org.gridwright.planning.plan.StoredPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code gridwright verify}. */
@Command(
    name = "verify",
    description = {
      "Check a plan against every rule of its study, without a solver.",
      "It also computes the figures of summary.json again. A plan that fails gives the exit code 1."
    })
final class VerifyCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin PlanArguments arguments;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Path folder = arguments.folder;
    StoredPlan stored = Studies.readPlan(arguments.study(err), folder);
    if (stored.outdated()) {
      err.println("The plan was made for another study, or the study has changed since.");
    }
    if (stored.faults().isEmpty()) {
      new PlanSummary(stored.solution(), out).print();
      out.println("The plan in " + folder + " keeps every rule, and its figures are right.");
      return ExitCode.DONE;
    }
    stored.faults().forEach(fault -> out.println(Words.printable(fault)));
    err.println("gridwright: The plan in " + folder + " fails the audit.");
    return ExitCode.FAILED;
  }
}
