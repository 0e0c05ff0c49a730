package org.gridwright.ui.importing;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.DecimalMark;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.sheets.SheetImport;

/** Lists what a spreadsheet of consumers and units would change, before it does. */
final class SheetPage extends ImportPage<SheetPage.Trial> {
  /** How far one try got. */
  static final class Trial {
    private boolean prune;
    private List<String> sheets = List.of();
    private SheetImport change;
  }

  private final Study study;
  private final Path path;
  private Button prune;

  SheetPage(Study study, Path path) {
    super("Import Consumers and Units", String.valueOf(path.getFileName()).replace("&", "&&"));
    this.study = study;
    this.path = path;
  }

  @Override
  Point preferredSize() {
    return new Point(105, 30);
  }

  @Override
  boolean createContent(Composite parent) {
    Composite group = ChoiceFields.group(parent, "Spreadsheet");
    fields.add(group, Setting.SHEET, "All", SWT.READ_ONLY);
    fields.addList(group, Setting.DECIMAL, "Automatic", DecimalMark.class);
    prune = new Button(group, SWT.CHECK);
    prune.setText("&Remove what a sheet has no row for");
    prune.addListener(SWT.Selection, event -> changed());
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 4).applyTo(prune);
    return false;
  }

  @Override
  Trial newTrial() {
    Trial trial = new Trial();
    trial.prune = prune.getSelection();
    return trial;
  }

  @Override
  void run(Trial trial, Choices choices, Account account) throws ImportException {
    TableFile file = TableFile.read(path, choices);
    trial.sheets = file.sheets();
    trial.change = new SheetImport(file, study, trial.prune, choices, account);
    if (!trial.change.changesAnything()) {
      account.note("Every row agrees with the study.");
    }
  }

  @Override
  String show(Trial trial) {
    fields.offer(Setting.SHEET, trial.sheets);
    fields.enable(Setting.SHEET, !trial.sheets.isEmpty());
    setMessage("There is nothing to change.");
    return trial.change != null && trial.change.changesAnything()
        ? "Makes the changes listed below."
        : null;
  }

  @Override
  EObject apply(Trial trial) {
    trial.change.apply();
    return study.getDso();
  }
}
