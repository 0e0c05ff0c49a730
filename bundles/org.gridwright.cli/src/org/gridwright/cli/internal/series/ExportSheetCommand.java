package org.gridwright.cli.internal.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.StudyFiles;
import org.gridwright.series.sheets.SheetExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright export-sheet}. */
@Command(
    name = "export-sheet",
    description = {
      "Write consumers, loads, units, batteries and buses to a spreadsheet.",
      "Edit it, and bring it back with import-sheet."
    })
public final class ExportSheetCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "The .gridwright file.")
  Path study;

  @Option(
      names = "--out",
      paramLabel = "FILE.xlsx",
      required = true,
      description = "The workbook to write.")
  Path out;

  @Override
  public Integer call() throws IOException {
    String content = SheetExport.write(StudyFiles.load(study), out);
    spec.commandLine().getOut().println("Wrote " + content + " to " + out + ".");
    return ExitCode.DONE;
  }
}
