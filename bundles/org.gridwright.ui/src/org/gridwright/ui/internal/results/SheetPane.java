package org.gridwright.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Colors;
import org.gridwright.ui.FigureTable;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;

/** A table beside its chart, since a pane of results is wide and low. */
final class SheetPane extends ResultPane {
  private static final int NARROWEST_CHART = 240;
  private static final int ROOMY_CHART = 320;

  private final String noPlan;
  private final Function<Focus, Sheet> sheets;
  private final Notes notes;

  /** Null where the figures are those of whole months. */
  private final DayChoice days;

  private ResultInput shown = ResultInput.NONE;
  private final SashForm halves;
  private final FigureTable table;
  private final ChartCanvas chart;
  private int[] ownWeights;

  SheetPane(Composite parent, String noPlan, Function<Focus, Sheet> sheets, boolean byDay) {
    super(parent);
    this.noPlan = noPlan;
    this.sheets = sheets;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);

    notes = new Notes(this);
    halves = new SashForm(this, SWT.HORIZONTAL | SWT.SMOOTH);
    halves.setBackground(Colors.of(Palette.RULE));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(halves);
    Composite left = new Composite(halves, SWT.NONE);
    left.setBackground(Colors.of(Palette.PAPER));
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
    days = byDay ? new DayChoice(left, () -> refresh(shown)) : null;
    Composite holder = new Composite(left, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(holder);
    table = new FigureTable(holder);
    chart = new ChartCanvas(halves);
    ownWeights = halves.getWeights();
    addListener(SWT.Resize, event -> share());
    hint(noPlan);
  }

  @Override
  protected void refresh(ResultInput input) {
    shown = input;
    if (input.results().isEmpty()) {

      hint(noPlan);
      return;
    }
    Results results = input.results().get();
    Formats formats = Formats.of(results);
    Sheet sheet =
        sheets.apply(
            days != null
                ? days.focus(input)
                : new Focus(results, input.selection(), input.period(), formats));
    if (sheet instanceof Sheet.Filled filled) {
      notes.show(filled.notes());
      halves.setMaximizedControl(null);
      table.show(filled.table(), formats.locale());
      chart.setChart(filled.chart());
      share();
    } else {
      hint(((Sheet.Empty) sheet).hint());
    }
  }

  private void hint(String text) {
    notes.show(List.of());
    table.clear();
    chart.setHint(text);
    halves.setMaximizedControl(chart);
  }

  /** Gives the table the width that it needs, until the user moves the sash. */
  private void share() {
    int width = getClientArea().width - halves.getSashWidth();
    if (width > 1 && Arrays.equals(ownWeights, halves.getWeights())) {
      // A table that must be scrolled anyway leaves the chart more, and a day's curves most.
      int chartWidth =
          table.wantedWidth() <= width - NARROWEST_CHART
              ? NARROWEST_CHART
              : days == null ? ROOMY_CHART : width / 2;
      int left = Math.min(table.wantedWidth(), Math.max(width / 2, width - chartWidth));
      halves.setWeights(left, width - left);
      ownWeights = halves.getWeights();
    }
  }
}
