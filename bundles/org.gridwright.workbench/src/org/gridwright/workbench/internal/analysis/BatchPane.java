package org.gridwright.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.sheet.Table;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Colors;
import org.gridwright.ui.FigureTable;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.solving.Batch;
import org.gridwright.workbench.internal.widgets.Looks;

/** The frame of a comparison or a sweep: controls, what was found, and a table beside charts. */
final class BatchPane<T> {
  private static final int VERDICT_LINES = 3;
  private static final int ROOMY_CHART = 320;
  private static final int LEAST_CHART_WIDTH = 240;
  private static final int LEAST_CHART_HEIGHT = 150;

  private final Composite pane;
  private final Batch<T> batch;
  private final Composite controls;
  private final Label status;
  private final Text verdict;
  private final SashForm halves;
  private final FigureTable table;
  private final Composite chartArea;
  private final List<ChartCanvas> charts = new ArrayList<>();
  private final List<Runnable> enablers = new ArrayList<>();
  private final String invitation;
  private final Combo chartChoice;
  private final int chartColumns;
  private int keyColumns;
  private int[] ownWeights;
  private T shown;

  BatchPane(Composite parent, Batch<T> batch, String invitation, int chartColumns) {
    this.batch = batch;
    this.chartColumns = chartColumns;
    this.invitation = invitation;
    pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 8, 0).spacing(0, 6).applyTo(pane);
    new EditTarget.OwnKeys(pane.getDisplay()).attachTo(pane);
    controls = Looks.paper(pane);
    status = Looks.note(pane, "");
    verdict = new Text(pane, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    verdict.setBackground(Colors.of(Palette.PAPER));
    verdict.setForeground(Colors.of(Palette.INK));
    GridDataFactory line =
        GridDataFactory.fillDefaults().grab(true, false).indent(10, 0).hint(0, SWT.DEFAULT);
    line.applyTo(controls);
    line.applyTo(status);
    line.hint(0, VERDICT_LINES * verdict.getLineHeight()).applyTo(verdict);
    halves = new SashForm(pane, SWT.HORIZONTAL | SWT.SMOOTH);
    halves.setBackground(Colors.of(Palette.RULE));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(halves);
    table = new FigureTable(halves);
    chartArea = Looks.paper(halves);
    GridLayoutFactory.fillDefaults()
        .numColumns(chartColumns)
        .equalWidth(true)
        .spacing(0, 0)
        .applyTo(chartArea);
    chartChoice = new Combo(chartArea, SWT.READ_ONLY);
    chartChoice.setToolTipText("The chart to show. Ctrl+M makes room for all of them.");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(0, SWT.DEFAULT)
        .applyTo(chartChoice);
    chartChoice.addListener(SWT.Selection, event -> arrangeCharts());
    chartArea.addListener(SWT.Resize, event -> arrangeCharts());
    ownWeights = halves.getWeights();
    halves.addListener(SWT.Resize, event -> share());
    makeCharts(2 * chartColumns);
  }

  private void makeCharts(int count) {
    while (charts.size() > count) {
      charts.remove(count).dispose();
    }
    while (charts.size() < count) {
      ChartCanvas chart = new ChartCanvas(chartArea);
      GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(chart);
      charts.add(chart);
    }
  }

  /** Holds the pane's own fields and buttons. */
  Composite controls() {
    return controls;
  }

  Button button(Composite parent, String text, BooleanSupplier possible, Runnable action) {
    Button button = Looks.button(parent, text, action);
    enablers.add(() -> button.setEnabled(possible.getAsBoolean()));
    return button;
  }

  /** Keeps up with the batch, and has each new result shown. */
  void follow(Desk desk, Consumer<T> show) {
    desk.follow(
        pane,
        () -> {
          enablers.forEach(Runnable::run);
          T result = batch.result().orElse(null);
          String text =
              Looks.plain(batch.status().isEmpty() && result == null ? invitation : batch.status());
          if (result == shown && text.equals(status.getText())) {
            return;
          }
          status.setText(text);
          status.setBackground(batch.isOutOfDate() ? Looks.NOTICE : null);
          Looks.setShown(status, !text.isEmpty());
          Looks.setShown(verdict, result != null);
          Looks.setShown(halves, result != null);
          pane.layout();
          if (result != shown && result != null) {
            show.accept(result);
          }
          shown = result;
        },
        Topic.BATCH,
        Topic.STUDY);
  }

  /** Shows words and figures. However narrow the pane, the table's first columns are seen. */
  void show(List<String> sentences, Table figures, Formats formats, int keyColumns) {
    verdict.setText(String.join("\n", sentences));
    table.show(figures, formats.locale());
    this.keyColumns = keyColumns;
    share();
  }

  /** Divides the width, until the user moves the sash. Charts that lack room give way to one. */
  private void share() {
    int width = halves.getClientArea().width - halves.getSashWidth();
    if (width > 1 && Arrays.equals(ownWeights, halves.getWeights())) {
      int spare = width - chartColumns * ROOMY_CHART;
      int left = Math.max(table.widthOf(keyColumns), Math.min(table.wantedWidth(), spare));
      left = Math.min(left, width - 1);
      halves.setWeights(left, width - left);
      ownWeights = halves.getWeights();
    }
  }

  private void arrangeCharts() {
    Rectangle area = chartArea.getClientArea();
    boolean all =
        area.width >= chartColumns * LEAST_CHART_WIDTH
            && area.height
                >= (charts.size() + chartColumns - 1) / chartColumns * LEAST_CHART_HEIGHT;
    Looks.setShown(chartChoice, !all && chartChoice.getItemCount() > 0);
    ((GridLayout) chartArea.getLayout()).numColumns = all ? chartColumns : 1;
    for (int index = 0; index < charts.size(); index++) {
      Looks.setShown(charts.get(index), all || index == chartChoice.getSelectionIndex());
    }
    chartArea.layout();
  }

  /** Fills every chart, or empties them for an empty list. */
  void chart(List<Chart> drawn) {
    makeCharts(Math.max(2 * chartColumns, drawn.size()));
    Looks.setChoices(
        chartChoice,
        drawn.stream().map(chart -> chart.title().split(" · ")[0]).toList(),
        Math.max(0, Math.min(drawn.size() - 1, chartChoice.getSelectionIndex())));
    arrangeCharts();
    for (int index = 0; index < charts.size(); index++) {
      if (drawn.isEmpty()) {
        charts.get(index).setHint("");
      } else {
        charts.get(index).setChart(drawn.get(index));
      }
    }
  }
}
