package org.gridwright.ui.importing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.gridwright.model.MeanDays;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.ZoneNames;
import org.gridwright.presentation.chart.Charts;
import org.gridwright.series.buildings.Building;
import org.gridwright.series.cells.DecimalMark;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Accumulation;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.DateOrder;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Repeats;
import org.gridwright.series.choices.Separator;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.Table;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Fill;
import org.gridwright.series.profile.Placement;
import org.gridwright.series.profile.Profiles;
import org.gridwright.series.sheets.SheetImport;
import org.gridwright.ui.ChartCanvas;

/** Turns a column of a file into a profile, showing the table, the curve and every guess. */
final class SeriesPage extends ImportPage<SeriesTrial> {
  private static final String AUTOMATIC = "Automatic";
  private static final String NOT_YET = "The curve appears once the questions below are answered.";

  private final Study study;
  private final Conversion.Target target;
  private final Path path;
  private final boolean anyKind;
  private TablePreview table;
  private ChartCanvas fileChart;
  private ChartCanvas profileChart;
  private ChartCanvas dayChart;
  private SeriesTrial last;

  /**
   * Makes the page.
   *
   * @param anyKind whether to hand a building or a list of consumers over to its own wizard
   */
  SeriesPage(Study study, Path path, boolean anyKind) {
    super("Import Time Series", String.valueOf(path.getFileName()).replace("&", "&&"));
    this.study = study;
    this.path = path;
    this.anyKind = anyKind;
    target = Conversion.Target.of(study);
  }

  @Override
  Point preferredSize() {
    return new Point(170, 52);
  }

  @Override
  boolean createContent(Composite parent) {
    Composite groups = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(10, 0).applyTo(groups);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(groups);
    createFields(groups);
    SashForm previews = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(previews);
    table = new TablePreview(previews);
    TabFolder charts = new TabFolder(previews, SWT.NONE);
    fileChart = chart(charts, "As in the file");
    profileChart = chart(charts, "As a profile");
    dayChart = chart(charts, "Mean day");
    previews.setSashWidth(10);
    return true;
  }

  private void createFields(Composite groups) {
    Composite file = ChoiceFields.group(groups, "File");
    fields.add(file, Setting.COLUMN, AUTOMATIC, SWT.READ_ONLY);
    fields.add(file, Setting.WHERE, "All rows", SWT.NONE);
    fields.add(file, Setting.SHEET, AUTOMATIC, SWT.READ_ONLY);
    fields.add(file, Setting.TABLE, AUTOMATIC, SWT.READ_ONLY);
    fields.addList(file, Setting.DECIMAL, AUTOMATIC, DecimalMark.class);
    fields.addList(file, Setting.SEPARATOR, AUTOMATIC, Separator.class);
    fields.add(file, Setting.ENCODING, AUTOMATIC, SWT.NONE);
    fields.offer(
        Setting.ENCODING,
        List.of(
            "UTF-8", "UTF-16", "windows-1252", "windows-1250", "windows-1251", "GBK", "Shift_JIS"));
    Composite time = ChoiceFields.group(groups, "Time");
    fields.add(time, Setting.TIME, "None", SWT.NONE);
    fields.addList(time, Setting.STAMPS, AUTOMATIC, Side.class);
    fields.addList(time, Setting.DATES, AUTOMATIC, DateOrder.class);
    fields.addList(time, Setting.REPEATS, "Stop if they differ", Repeats.class);
    fields.add(time, Setting.ZONE, "Not stated", SWT.NONE);
    fields.add(
        time,
        Setting.STUDY_ZONE,
        Objects.requireNonNullElse(target.timeZone(), "None yet"),
        SWT.NONE);
    fields.enable(Setting.STUDY_ZONE, target.timeZone() == null);
    List<String> zones =
        Stream.concat(
                Stream.of(target.timeZone(), "UTC").filter(Objects::nonNull), ZoneNames.cities())
            .distinct()
            .toList();
    fields.offer(Setting.ZONE, zones);
    fields.offer(Setting.STUDY_ZONE, target.timeZone() == null ? zones : List.of());
    Composite profile = ChoiceFields.group(groups, "Profile");
    fields.add(profile, Setting.USE, "Choose…", SWT.READ_ONLY);
    fields.add(profile, Setting.ID, AUTOMATIC, SWT.NONE);
    fields.offer(Setting.ID, Profiles.ids(study));
    fields.add(profile, Setting.UNIT, "Not stated", SWT.NONE);
    fields.offer(Setting.UNIT, List.of((Unit.EXAMPLES + "|W/m2").split("\\|")));
    fields.addList(profile, Setting.VALUES, AUTOMATIC, Accumulation.class);
    fields.add(profile, Setting.PER, "None", SWT.NONE);
    fields.add(profile, Setting.YEAR, AUTOMATIC, SWT.READ_ONLY);
    fields.addList(profile, Setting.FILL, "Stop at a gap", Fill.class);
  }

  private static ChartCanvas chart(TabFolder folder, String title) {
    TabItem tab = new TabItem(folder, SWT.NONE);
    tab.setText(title);
    ChartCanvas chart = new ChartCanvas(folder);
    chart.setHint("Reading…");
    tab.setControl(chart);
    return chart;
  }

  @Override
  SeriesTrial newTrial() {
    return new SeriesTrial(last);
  }

  @Override
  void run(SeriesTrial trial, Choices choices, Account account) throws ImportException {
    trial.readFile(path, choices);
    if (otherPage(trial) != null) {
      return;
    }
    trial.findColumn(choices, account);
    trial.convert(study, target, choices, account);
  }

  @Override
  String show(SeriesTrial trial) {
    last = trial;
    ImportPage<?> other = otherPage(trial);
    if (other != null) {
      handOver(other);
      return null;
    }
    offerChoices(trial);
    table.show(trial);
    drawCharts(trial.series, trial.profile);
    if (trial.id == null) {
      return null;
    }
    return "%s the profile %s: %s."
        .formatted(
            Profiles.find(study, trial.id).isPresent() ? "Replaces" : "Adds",
            Words.quote(trial.id),
            Profiles.describe(trial.profile, target.stepMinutes()));
  }

  @Override
  EObject apply(SeriesTrial trial) {
    return Objects.requireNonNullElse(trial.placement, Placement.NOWHERE)
        .apply(trial.profile, study, trial.id);
  }

  private ImportPage<?> otherPage(SeriesTrial trial) {
    if (!anyKind || trial.file == null) {
      return null;
    } else if (Building.isIn(trial.file)) {
      return new BuildingsPage(study, List.of(path));
    }
    return SheetImport.isIn(trial.file) ? new SheetPage(study, path) : null;
  }

  private void offerChoices(SeriesTrial trial) {
    if (trial.file != null) {
      boolean workbook = !trial.file.sheets().isEmpty();
      fields.enable(Setting.SHEET, workbook);
      fields.enable(Setting.SEPARATOR, !workbook);
      fields.enable(Setting.ENCODING, !workbook);
      fields.offer(
          Setting.SHEET,
          workbook ? trial.file.tables().stream().map(Table::sheet).toList() : List.of());
    }
    if (trial.table != null) {
      fields.offer(
          Setting.COLUMN,
          trial.tables.stream()
              .flatMap(one -> one.series().stream())
              .map(Column::name)
              .distinct()
              .toList());
      fields.enable(Setting.TABLE, trial.tables.size() > 1);
      fields.offer(
          Setting.TABLE,
          trial.tables.stream().map(one -> String.valueOf(Math.max(1, one.number()))).toList());
      fields.offer(Setting.TIME, trial.table.columns().stream().map(Column::name).toList());
      fields.offer(Setting.WHERE, trial.conditions);
    }
    if (!trial.placements.isEmpty()) {
      fields.offer(Setting.USE, trial.placements.stream().map(Placement::label).toList());
      fields.enable(Setting.ID, trial.placement == null || trial.placement.replacedId().isEmpty());
    }
    Series series = trial.series;
    if (series != null) {
      IntStream years =
          IntStream.rangeClosed(
              series.localStart(0).getYear(),
              series.localStart(series.values().length - 1).getYear());
      fields.offer(
          Setting.YEAR, series.typical() ? List.of() : years.mapToObj(String::valueOf).toList());
      fields.enable(Setting.YEAR, !series.typical());
    }
  }

  private void drawCharts(Series series, Conversion.Result profile) {
    if (series == null) {
      fileChart.setHint(NOT_YET);
    } else {
      String unit = series.unit() == null ? "" : series.unit().symbol();
      fileChart.setChart(
          series.typical()
              ? Charts.profile(series.values(), series.stepMinutes(), unit)
              : Charts.timeSeries(
                  series.values(), series.localStart(0), series.stepMinutes(), unit));
    }
    if (profile == null) {
      profileChart.setHint(NOT_YET);
      dayChart.setHint(NOT_YET);
      return;
    }
    profileChart.setChart(Charts.profile(profile.values(), target.stepMinutes(), profile.unit()));
    double[][] months = MeanDays.of(profile.values(), Timestamp.DAY / target.stepMinutes());
    Map<String, double[]> days = new LinkedHashMap<>();
    days.put("January", months[0]);
    days.put("July", months[6]);
    dayChart.setChart(Charts.day("", profile.unit(), days));
  }
}
