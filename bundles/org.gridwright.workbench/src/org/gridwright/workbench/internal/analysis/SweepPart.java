package org.gridwright.workbench.internal.analysis;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gridwright.analysis.Phrases;
import org.gridwright.analysis.report.Reports;
import org.gridwright.analysis.sweep.Slurm;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.analysis.sweep.Variables;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.NumberText;
import org.gridwright.ui.Colors;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.gridwright.workbench.internal.widgets.Looks;

/** Varies one number or two of the chosen policy or the study, and charts the results. */
public final class SweepPart {
  private static final String VALUES_HELP =
      "FROM:TO:STEP, or values with semicolons between them, written as in Properties: 4%:8%:2%, or 500 kW; 2 MW.";
  private static final String NAME_HELP =
      "A number of the policy or the study. Name one element as in “Turbine: Capacity”."
          + " With * at the end, the values multiply the study's own.";

  private final List<Combo> names = new ArrayList<>();
  private final List<Text> values = new ArrayList<>();
  private BatchPane<SweepResult> pane;
  private Sweeping sweeping;
  private Optional<Variables> variables = Optional.empty();

  @PostConstruct
  void create(Composite parent, Desk desk, Plans plans, Sweeping batch, Reporting reporting) {
    sweeping = batch;
    pane =
        new BatchPane<>(
            parent,
            sweeping,
            "Solves the chosen policy for each value. A second number gives a heat map.",
            2);
    Composite form = pane.controls();
    GridLayoutFactory.fillDefaults().numColumns(6).applyTo(form);
    BooleanSupplier idle = () -> !sweeping.isRunning();

    Composite first =
        row(
            form,
            "Vary",
            FeatureInfo.labelOf(StudyPackage.Literals.POLICY__INCENTIVE_FACTOR),
            "0:3:" + new NumberText(Locale.getDefault(Locale.Category.FORMAT)).format(0.25, 0));
    pane.button(first, "Sweep", idle, () -> start(Sweeping.Where.HERE));
    pane.button(first, "Stop", sweeping::isRunning, sweeping::stop);
    pane.button(
        first,
        "Export Sweep…",
        () -> sweeping.result().isPresent(),
        () -> {
          SweepResult result = sweeping.result().orElseThrow();
          reporting.export("sweep", () -> Reports.of(result, Formats.of(result.sweep().study())));
        });
    Composite second = row(form, "and", "", "");
    pane.button(second, "Collect Results", idle, () -> start(Sweeping.Where.NOWHERE))
        .setToolTipText("Show the points that are solved, here or on a cluster, and solve no more");
    if (Slurm.isInstalled()) {
      pane.button(second, "Submit to Slurm", idle, () -> start(Sweeping.Where.SLURM));
    }
    Runnable list =
        () -> {
          variables = plans.policy().map(policy -> new Variables(desk.study(), policy));
          names.forEach(name -> variables.ifPresent(all -> offer(name, all.labels())));
        };
    // An edit may add a kind of number, but listing them takes too long to follow every edit.
    names.forEach(name -> name.addListener(SWT.FocusIn, event -> list.run()));
    desk.follow(form, list);
    pane.follow(desk, this::show);
  }

  private static void offer(Combo name, List<String> paths) {
    if (!paths.equals(List.of(name.getItems()))) {
      String typed = name.getText();
      name.setItems(paths.toArray(String[]::new));
      name.setText(typed);
    }
  }

  /** Adds a parameter's fields, and returns the place for buttons beside them. */
  private Composite row(Composite form, String label, String path, String range) {
    new Label(form, SWT.NONE).setText(label);
    Combo name = new Combo(form, SWT.DROP_DOWN);
    name.setText(path);
    name.setToolTipText(NAME_HELP);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(name);
    new Label(form, SWT.NONE).setText("over");
    Text text = new Text(form, SWT.BORDER);
    text.setText(range);
    text.setMessage("from:to:step");
    text.setToolTipText(VALUES_HELP);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(SWT.DefaultSelection, event -> start(Sweeping.Where.HERE));
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(text);
    Label unit = new Label(form, SWT.NONE);
    unit.setForeground(Colors.of(Palette.MUTED));
    name.addListener(
        SWT.Modify,
        event -> {
          unit.setText(Looks.plain(variables.map(all -> all.unitOf(name.getText())).orElse("")));
          form.layout();
        });
    names.add(name);
    values.add(text);
    Composite buttons = Looks.paper(form);
    RowLayoutFactory.fillDefaults().wrap(false).applyTo(buttons);
    return buttons;
  }

  private void start(Sweeping.Where where) {
    if (!sweeping.isRunning()) {
      sweeping.start(
          IntStream.range(0, names.size())
              .filter(row -> !names.get(row).getText().isBlank())
              .mapToObj(
                  row -> new Sweeping.Varied(names.get(row).getText(), values.get(row).getText()))
              .toList(),
          where);
    }
  }

  private void show(SweepResult result) {
    Formats formats = Formats.of(result.sweep().study());
    List<String> verdict = new ArrayList<>(result.verdict(formats));
    verdict.set(
        0, "Policy " + Phrases.quoted(result.sweep().policy().getName()) + ". " + verdict.get(0));
    pane.show(verdict, result.table(formats), formats, 2 + result.sweep().parameters().size());
    pane.chart(result.best().isEmpty() ? List.of() : result.charts(formats));
  }

  @Focus
  void focus() {
    names.get(0).setFocus();
  }
}
