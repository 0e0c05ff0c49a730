package org.gridwright.ui.results;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.chart.SolveTrace;
import org.gridwright.ui.ChartCanvas;

/** The live chart of a solve: the best plan and the bound, closing in on each other. */
public final class ProgressChart extends Composite {
  private final ChartCanvas canvas;
  private SolveTrace trace;
  private Formats formats;

  /** Makes an empty chart. */
  public ProgressChart(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    canvas = new ChartCanvas(this);
    setCurrency("");
    clear();
  }

  /** Names the currency of the reports to come. */
  public void setCurrency(String currency) {
    formats = Formats.of(Locale.getDefault(Locale.Category.FORMAT), currency);
  }

  /** Forgets the last solve. */
  public void clear() {
    trace = new SolveTrace();
    canvas.setHint("While a study is solved, its best plan and the proven bound are charted here.");
  }

  /** Adds a report. A figure that is not known yet is infinite. */
  public void add(double seconds, double objective, double bound) {
    trace.add(seconds, objective, bound);
    trace
        .chart(formats)
        .ifPresentOrElse(
            canvas::setChart, () -> canvas.setHint("No plan and no bound have been found."));
  }
}
