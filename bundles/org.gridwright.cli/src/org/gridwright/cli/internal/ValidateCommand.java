package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright validate}. */
@Command(
    name = "validate",
    description = {
      "List what is wrong with a study, with lines and remedies.",
      "Errors stop a solve and give the exit code 2; warnings do neither."
    })
final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "The .gridwright file.")
  Path file;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    List<Finding> findings = Validator.validate(StudyFiles.load(file));
    findings.forEach(finding -> Studies.print(file, finding, out));
    long errors = findings.stream().filter(Finding::isError).count();
    long warnings = findings.size() - errors;
    String remark = warnings == 0 ? "" : ", with " + Studies.count(warnings, "warning");
    if (errors > 0) {
      throw new BadInputException(file + " has " + Studies.count(errors, "error") + ".");
    }
    out.println(file + " is valid" + remark + ".");
    return ExitCode.DONE;
  }
}
