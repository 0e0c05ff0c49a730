package org.gridwright.workbench.internal.analysis;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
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
import org.gridwright.analysis.sweep.Sweep;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.presentation.Formats;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.gridwright.workbench.internal.widgets.Looks;

/** Varies one number or two of the chosen policy or the study, and charts the results. */
public final class SweepPart {
  private static final String VALUES_HELP =
      "FROM:TO:STEP, or values with commas between them. Use decimal points, and fractions for shares: 0.05 for 5%.";
  private static final String NAME_HELP =
      "A number of the policy or the study. Name one element as in units[Turbine].capacityKw."
          + " With * at the end, the values multiply the study's own.";

  private final List<Combo> names = new ArrayList<>();
  private final List<Text> values = new ArrayList<>();
  private BatchPane<SweepResult> pane;
  private Sweeping sweeping;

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
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(form);
    BooleanSupplier idle = () -> !sweeping.isRunning();

    Composite first = row(form, "Vary", "incentiveFactor", "0:3:0.25");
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
    pane.button(second, "Gather", idle, () -> start(Sweeping.Where.NOWHERE))
        .setToolTipText("Show the points that are solved, here or on a cluster, and solve no more");
    if (Slurm.isInstalled()) {
      pane.button(second, "Submit to Slurm", idle, () -> start(Sweeping.Where.SLURM));
    }
    for (Combo name : names) {
      // An edit may add a kind of number, but listing them takes too long to follow every edit.
      name.addListener(
          SWT.FocusIn,
          event ->
              plans.policy().ifPresent(policy -> offer(name, Sweep.paths(desk.study(), policy))));
      plans.policy().ifPresent(policy -> offer(name, Sweep.paths(desk.study(), policy)));
    }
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
    GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(name);
    new Label(form, SWT.NONE).setText("over");
    Text text = new Text(form, SWT.BORDER);
    text.setText(range);
    text.setMessage("from:to:step");
    text.setToolTipText(VALUES_HELP);
    text.addListener(SWT.DefaultSelection, event -> start(Sweeping.Where.HERE));
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(text);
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
              .mapToObj(row -> names.get(row).getText() + "=" + values.get(row).getText())
              .toList(),
          where);
    }
  }

  private void show(SweepResult result) {
    Formats formats = Formats.of(result.sweep().study());
    List<String> verdict = new ArrayList<>(result.verdict(formats));
    verdict.set(
        0, "Policy " + Phrases.quoted(result.sweep().policy().getName()) + ". " + verdict.get(0));
    pane.show(verdict, result.table(formats), formats, 0.4);
    pane.chart(result.best().isEmpty() ? List.of() : result.charts(formats));
  }

  @Focus
  void focus() {
    names.get(0).setFocus();
  }
}
