package org.gridwright.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.sheet.Days;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Colors;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The tab "Days": the typical days beside the real ones that they stand for. */
public final class DaysView implements ResultView {
  @Override
  public String id() {
    return "days";
  }

  @Override
  public String title() {
    return "Days";
  }

  @Override
  public int rank() {
    return 75;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new Pane(parent);
  }

  private static final class Pane extends RealDaysPane<Days> {
    private final Composite page = new Composite(this, SWT.NONE);
    private final Combo quantity;
    private final DayChoice day;
    private final Label sentence;
    private final List<ChartCanvas> charts = new ArrayList<>();

    Pane(Composite parent) {
      super(
          parent,
          "Solve the study to see which dates each typical day stands for.",
          "Reading the real days…");
      page.setBackground(Colors.of(Palette.PAPER));
      GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(0, 0).applyTo(page);
      Composite bar = new Composite(page, SWT.NONE);
      bar.setBackground(page.getBackground());
      GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(bar);
      GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(bar);
      quantity = new Combo(bar, SWT.READ_ONLY);
      quantity.setItems(
          Stream.of(Days.Quantity.values()).map(Days.Quantity::title).toArray(String[]::new));
      quantity.select(0);
      quantity.addListener(SWT.Selection, event -> presentAgain());
      GridDataFactory.swtDefaults().indent(6, 2).applyTo(quantity);
      day = new DayChoice(bar, this::presentAgain);
      sentence = new Label(bar, SWT.WRAP);
      sentence.setBackground(page.getBackground());
      sentence.setForeground(Colors.of(Palette.INK));
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .indent(10, 0)
          .hint(0, SWT.DEFAULT)
          .applyTo(sentence);
      while (charts.size() < 3) {
        ChartCanvas chart = new ChartCanvas(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(chart);
        charts.add(chart);
      }
    }

    @Override
    Days ask(Results results, RealDays days, BooleanSupplier cancelled) {
      return new Days(results, days, cancelled);
    }

    @Override
    void present(Days days, ResultInput shown) {
      Focus focus = day.focus(shown);
      Days.Quantity chosen = Days.Quantity.values()[quantity.getSelectionIndex()];
      sentence.setText(days.sentence(focus));
      charts.get(0).setChart(days.calendar(focus));
      charts.get(1).setChart(days.members(focus, chosen));
      charts.get(2).setChart(days.durations(focus, chosen));
      bringUp(page);
      page.layout(true, true);
    }
  }
}
