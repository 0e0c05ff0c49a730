package org.gridwright.ui.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.model.io.FileErrors;
import org.gridwright.model.study.Study;
import org.gridwright.network.files.NetworkFiles;
import org.gridwright.series.sheets.SheetExport;

/** The ways into the import wizards. Each returns the element to select, if one was imported. */
public final class Imports {
  /** Makes a change of the study one step to undo. It is called once, on the UI thread. */
  @FunctionalInterface
  public interface Edit {
    /** Runs the change. */
    void edit(String label, Runnable change);
  }

  private Imports() {}

  /**
   * Imports whatever a file holds: a time series, a building, consumers and units, or a network.
   *
   * @param path a file, a folder of building files, or null to ask for a file
   */
  public static Optional<EObject> open(Shell shell, Study study, Path path, Edit edit) {
    List<Path> paths =
        path == null ? askForFiles(shell, "Import Time Series", SWT.SINGLE) : List.of(path);
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    Path file = paths.get(0);
    ImportPage<?> page =
        Files.isDirectory(file)
            ? new BuildingsPage(study, paths)
            : NetworkFiles.knows(file)
                ? new NetworkPage(study, file)
                : new SeriesPage(study, file, true);
    return new ImportWizard(page, edit).open(shell);
  }

  /** Imports building files, which the wizard asks for. */
  public static Optional<EObject> openBuildings(Shell shell, Study study, Edit edit) {
    return new ImportWizard(new BuildingsPage(study, List.of()), edit).open(shell);
  }

  /** Asks for a spreadsheet of consumers and units, and imports it. */
  public static Optional<EObject> openSpreadsheet(Shell shell, Study study, Edit edit) {
    return askForFiles(shell, "Import Consumers and Units", SWT.SINGLE).stream()
        .findFirst()
        .flatMap(file -> new ImportWizard(new SheetPage(study, file), edit).open(shell));
  }

  /** Asks for a network file, and imports it. */
  public static Optional<EObject> openNetwork(Shell shell, Study study, Edit edit) {
    return askForFiles(
            shell,
            NetworkPage.NAME,
            SWT.SINGLE,
            "Networks (MATPOWER, pandapower)",
            "*.m;*.M;*.json;*.JSON")
        .stream()
        .findFirst()
        .flatMap(file -> new ImportWizard(new NetworkPage(study, file), edit).open(shell));
  }

  /** Asks where to, and writes the study's consumers and units as a workbook. */
  public static void saveSpreadsheet(Shell shell, Study study) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export Consumers and Units");
    dialog.setFilterExtensions(new String[] {"*.xlsx"});
    dialog.setFileName("consumers-and-units.xlsx");
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    boolean bare = !name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    Path file = Path.of(bare ? name + ".xlsx" : name);
    if (bare
        && Files.exists(file)
        && !MessageDialog.openConfirm(shell, dialog.getText(), "Replace " + file + "?")) {
      return;
    }
    try {
      SheetExport.write(study, file);
    } catch (IOException e) {
      MessageDialog.openError(shell, "The workbook was not saved", FileErrors.describe(e));
    }
  }

  static List<Path> askForFiles(Shell shell, String title, int style) {
    return askForFiles(
        shell,
        title,
        style,
        "Tables (CSV, Excel, Green Button, EPW)",
        "*.csv;*.CSV;*.tsv;*.txt;*.xlsx;*.XLSX;*.xml;*.XML;*.epw");
  }

  private static List<Path> askForFiles(
      Shell shell, String title, int style, String kind, String patterns) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    if (dialog.open() == null) {
      return List.of();
    }
    return List.of(dialog.getFileNames()).stream()
        .map(Path.of(dialog.getFilterPath())::resolve)
        .toList();
  }
}
