package org.gridwright.ui.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.chart.Charts;
import org.gridwright.series.buildings.Building;
import org.gridwright.series.buildings.BuildingFiles;
import org.gridwright.series.buildings.BuildingImport;
import org.gridwright.series.buildings.EndUse;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Fill;
import org.gridwright.series.profile.Profiles;
import org.gridwright.ui.ChartCanvas;

/** Turns building files into consumers. */
final class BuildingsPage extends ImportPage<BuildingsPage.Trial> {
  private static final String ASK = "Choose OpenEI building files, or a folder of them.";

  /** The buildings as read. They are read again only for other files or another filling. */
  record Read(List<Path> paths, Choices choices, List<Building> buildings, Account account) {}

  /** How far one try got. */
  static final class Trial {
    private List<Path> paths;
    private Read read;
    private BuildingImport addition;
  }

  private final Study study;
  private final Conversion.Target target;
  private List<Path> paths;
  private Read last;
  private ChartCanvas chart;
  private Button oneColumn;

  BuildingsPage(Study study, List<Path> paths) {
    super("Import Buildings", "Buildings");
    this.study = study;
    this.paths = paths;
    target = Conversion.Target.of(study);
  }

  @Override
  Point preferredSize() {
    return new Point(135, 38);
  }

  @Override
  boolean createContent(Composite parent) {
    Composite top = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    Composite group = ChoiceFields.group(top, "Consumers");
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(48), SWT.DEFAULT)
        .applyTo(group);
    fields.add(group, Setting.AGGREGATOR, "Choose or type one", SWT.NONE);
    fields.offer(Setting.AGGREGATOR, BuildingImport.aggregators(study));
    fields.add(group, Setting.TARIFF, "Automatic", SWT.READ_ONLY);
    fields.offer(Setting.TARIFF, Profiles.ids(study));
    fields.add(group, Setting.NAME, "From the file's name", SWT.NONE);
    fields.add(group, Setting.COUNT, "1", SWT.NONE);
    fields.addList(group, Setting.FILL, "Stop at a gap", Fill.class);
    button(
        group,
        "Choose &Files…",
        () -> choose(Imports.askForFiles(getShell(), getName(), SWT.MULTI)));
    button(
        group,
        "Choose a Fol&der…",
        () -> {
          String folder = new DirectoryDialog(getShell()).open();
          choose(folder == null ? List.of() : List.of(Path.of(folder)));
        });
    oneColumn =
        button(
            group,
            "Import &One Column Instead…",
            () -> handOver(new SeriesPage(study, paths.get(0), false)));
    oneColumn.setEnabled(false);
    chart = new ChartCanvas(top);
    chart.setHint(paths.isEmpty() ? ASK : "Reading…");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    return false;
  }

  private static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
    return button;
  }

  private void choose(List<Path> chosen) {
    if (!chosen.isEmpty()) {
      paths = chosen;
      chart.setHint("Reading…");
      changed();
    }
  }

  @Override
  Trial newTrial() {
    Trial trial = new Trial();
    trial.paths = paths;
    trial.read = last;
    fields.enable(Setting.NAME, isOneFile());
    oneColumn.setEnabled(isOneFile());
    return trial;
  }

  private boolean isOneFile() {
    return paths.size() == 1 && !Files.isDirectory(paths.get(0));
  }

  @Override
  void run(Trial trial, Choices choices, Account account) throws ImportException {
    if (trial.paths.isEmpty()) {
      return;
    }
    Choices reading = Choices.NONE.with(Setting.FILL, choices.all(Setting.FILL));
    if (trial.read == null
        || !trial.read.paths.equals(trial.paths)
        || !trial.read.choices.equals(reading)) {
      trial.read = null;
      Account told = new Account();
      trial.read =
          new Read(
              trial.paths, reading, BuildingFiles.read(trial.paths, target, reading, told), told);
    }
    account.addAll(trial.read.account);
    trial.addition =
        new BuildingImport(
            study, trial.read.buildings, BuildingFiles.folderName(trial.paths), choices, account);
  }

  @Override
  String show(Trial trial) {
    last = trial.read;
    if (trial.paths.isEmpty()) {
      setMessage(ASK);
      return null;
    }
    setTitle(
        trial.paths.size() == 1
            ? String.valueOf(trial.paths.get(0).getFileName()).replace("&", "&&")
            : Words.count(trial.paths.size(), "file"));
    if (last == null) {
      chart.setHint("The end uses appear once the files can be read.");
    } else {
      chart.setChart(Charts.day("Mean day by end use", "kW", meanDays(last.buildings)));
    }
    return trial.addition == null ? null : "Adds " + trial.addition.summary() + ".";
  }

  @Override
  EObject apply(Trial trial) {
    return trial.addition.apply();
  }

  private Map<String, double[]> meanDays(List<Building> buildings) {
    int steps = Timestamp.DAY / target.stepMinutes();
    Map<String, double[]> days = new LinkedHashMap<>();
    for (EndUse use : EndUse.values()) {
      for (Building building : buildings) {
        double[] curve = building.uses().getOrDefault(use, new double[0]);
        for (int i = 0; i < curve.length; i++) {
          days.computeIfAbsent(use.label(), label -> new double[steps])[i % steps] +=
              curve[i] * steps / curve.length;
        }
      }
    }
    return days;
  }
}
