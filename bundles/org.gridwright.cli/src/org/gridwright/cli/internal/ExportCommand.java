package org.gridwright.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.planning.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gridwright export}. */
@Command(
    name = "export",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Write the optimisation model for another solver.",
      "Its optimum is the objective that solve reports."
    })
final class ExportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin StudyUnderPolicy study;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The file to write, ending in .mps or .lp.")
  Path file;

  @Override
  public Integer call() throws IOException {
    Planner.installed().export(study.load(spec.commandLine().getErr()), file);
    spec.commandLine().getOut().println("The model is in " + file + ".");
    return ExitCode.DONE;
  }
}
