package org.gridwright.presentation.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.chart.Curve.Style;

/** The best plan and the bound over the course of one solve. */
public final class SolveTrace {
  private record Report(double seconds, double objective, double bound) {
    boolean hasSameFigures(Report other) {
      return objective == other.objective && bound == other.bound;
    }
  }

  private final List<Report> reports = new ArrayList<>();

  /** Adds a report. A figure that is not known yet is infinite. */
  public void add(double seconds, double objective, double bound) {
    Report report = new Report(seconds, objective, bound);
    int last = reports.size() - 1;
    if (last > 0
        && report.hasSameFigures(reports.get(last))
        && report.hasSameFigures(reports.get(last - 1))) {
      reports.set(last, report);
    } else {
      reports.add(report);
    }
  }

  /**
   * Returns the chart, once there is a figure to show. It shows the objective with its sign turned,
   * which is the net income less the penalties: the plan climbs, and the bound comes down.
   */
  public Optional<Chart> chart(Formats formats) {
    if (reports.stream()
        .noneMatch(r -> Double.isFinite(r.objective()) || Double.isFinite(r.bound()))) {
      return Optional.empty();
    }
    return Optional.of(
        new Chart.Curves(
            "Net income less penalties",
            formats.currency(),
            Scale.SECONDS,
            List.of(
                curve("Best plan", Style.STEPS, Palette.DEMAND, Report::objective),
                curve("No plan can do better", Style.DASHED_STEPS, Palette.ERROR, Report::bound)),
            formats));
  }

  /** Runs from the start to a little past the last report, so that the last figure is seen. */
  private Curve curve(String name, Style style, Rgb color, ToDoubleFunction<Report> figure) {
    int count = reports.size();
    double[] x = new double[count + 2];
    double[] y = new double[count + 2];
    y[0] = Double.NaN;
    for (int i = 0; i < count; i++) {
      x[i + 1] = reports.get(i).seconds();
      y[i + 1] = -figure.applyAsDouble(reports.get(i));
    }
    x[count + 1] = Math.max(0.1, 1.08 * x[count]);
    y[count + 1] = y[count];
    return new Curve(name, style, color, x, y);
  }
}
