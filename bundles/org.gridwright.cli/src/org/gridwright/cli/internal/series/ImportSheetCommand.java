package org.gridwright.cli.internal.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.sheets.SheetImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright import-sheet}. */
@Command(
    name = "import-sheet",
    sortOptions = false,
    customSynopsis = "gridwright import-sheet FILE --into STUDY [--prune] [OPTIONS]",
    description = {
      "Take consumers, loads, units, batteries and buses from a spreadsheet.",
      "A row changes the element of its name, or adds one. export-sheet writes the form."
    })
public final class ImportSheetCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A workbook, or one of its sheets as CSV.")
  Path file;

  @Option(
      names = "--into",
      paramLabel = "STUDY",
      required = true,
      order = 1,
      description = "The study to change.")
  Path into;

  @Option(names = "--prune", order = 2, description = "Remove the elements that have no row.")
  boolean prune;

  @Mixin FileOptions fileOptions;

  @Override
  public Integer call() throws IOException {
    Study study = StudyFiles.load(into);
    Choices choices = fileOptions.choices();
    Account account = new Account();
    SheetImport sheets;
    try {
      sheets = new SheetImport(TableFile.read(file, choices), study, prune, choices, account);
    } catch (ImportException e) {
      throw e.in(file);
    }
    if (sheets.changesAnything()) {
      sheets.apply();
      StudyFiles.save(study, into);
    }
    account.note(
        sheets.changesAnything() ? "Saved " + into + "." : "Nothing to change in " + into + ".");
    Reports.print(account, spec.commandLine());
    return ExitCode.DONE;
  }
}
