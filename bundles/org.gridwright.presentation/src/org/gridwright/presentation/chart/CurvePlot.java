package org.gridwright.presentation.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.picture.Raster;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Builds the plot of a chart of curves. */
final class CurvePlot {
  private static final double AREA_TINT = 0.5;
  private static final Set<Style> STRAIGHT = EnumSet.of(Style.LINE, Style.HEAVY_LINE, Style.STORED);

  private CurvePlot() {}

  static XYPlot of(Chart.Curves chart, int width) {
    List<Curve> curves =
        chart.curves().stream().map(curve -> curve.thinned(Math.max(1, width))).toList();
    DoubleSummaryStatistics xs = range(curves, Curve::x);
    double span = xs.getMax() - xs.getMin();
    ValueAxis foot = chart.scale().axis(chart.formats(), span);
    foot.setRange(xs.getMin(), xs.getMin() + (span > 0 ? span : 1));
    Plotter.style(foot);
    foot.setTickMarksVisible(true);
    foot.setTickMarkPaint(Plotter.LINE);
    foot.setTickLabelInsets(new RectangleInsets(3, 6, 2, 6));

    Map<Boolean, List<Curve>> stored =
        curves.stream().collect(Collectors.partitioningBy(curve -> curve.style() == Style.STORED));
    XYPlot plot = new XYPlot(null, foot, side(chart, range(stored.get(false), Curve::y)), null);
    if (!stored.get(true).isEmpty()) {
      plot.setRangeAxis(
          1,
          otherSide(
              plot.getRangeAxis(), range(stored.get(true), Curve::y).getMax(), chart.formats()));
    }
    // Half of the last label along the foot stands out beyond the plot.
    boolean dated = chart.scale() == Scale.MONTHS || chart.scale() == Scale.DATES;
    plot.setInsets(new RectangleInsets(7, 0, 0, dated ? 20 : 10));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Plotter.RULE);
    plot.setRangeGridlineStroke(Plotter.HAIR);
    plot.setRangeZeroBaselineVisible(true);
    plot.setRangeZeroBaselinePaint(Plotter.LINE);
    LegendItemCollection legend = new LegendItemCollection();
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      DefaultXYDataset data = new DefaultXYDataset();
      data.addSeries(i, points(curve));
      plot.setDataset(i, data);
      plot.setRenderer(i, renderer(curve));
      plot.mapDatasetToRangeAxis(i, curve.style() == Style.STORED ? 1 : 0);
      if (!curve.name().isEmpty()) {
        legend.add(legendItem(curve));
      }
    }
    plot.setFixedLegendItems(legend);
    chart
        .marker()
        .ifPresent(x -> plot.addDomainMarker(new ValueMarker(x, Plotter.INK, Plotter.DASHED)));
    return plot;
  }

  private static NumberAxis side(Chart.Curves chart, DoubleSummaryStatistics ys) {
    // A solve's progress and a voltage vary little beside their size; all else starts at zero.
    boolean fromZero = chart.scale() != Scale.SECONDS && !chart.unit().equals("pu");
    double low = fromZero ? Math.min(0, ys.getMin()) : ys.getMin();
    double high = fromZero ? Math.max(0, ys.getMax()) : ys.getMax();
    double size = Math.max(-low, high);
    double margin = Math.max(0.06 * (high - low), 1e-4 * size);
    NumberAxis axis = axisIn(chart.unit(), size, chart.formats());
    if (size < 1e-9) {
      axis.setRange(0, chart.unit().equals("%") ? 0.01 : 1);
    } else {
      axis.setRange(low == 0 ? 0 : low - margin, high + margin);
    }
    return axis;
  }

  /** Its zero is level with the first axis's. */
  private static NumberAxis otherSide(ValueAxis first, double most, Formats formats) {
    NumberAxis axis = axisIn("kWh", most, formats);
    double high = Math.max(1e-3, 1.06 * most);
    axis.setRange(high * first.getLowerBound() / first.getUpperBound(), high);
    axis.setNumberFormatOverride(
        Scale.axis(y -> y < 0 ? "" : formats.significant(y, 9)).getNumberFormatOverride());
    axis.setLabel("kWh stored");
    axis.setTickLabelInsets(new RectangleInsets(4, 5, 4, 2));
    return axis;
  }

  /** Makes an axis whose unit suits the size of its largest value. */
  static NumberAxis axisIn(String someUnit, double size, Formats formats) {
    String unit = Labels.oneLine(someUnit);
    NumberAxis axis;
    if (unit.equals("%")) {
      axis = Scale.axis(y -> formats.significant(Math.abs(y) < 1e-12 ? 0 : 100 * y, 9) + "%");
    } else {
      boolean megawatts = unit.equals("kW") && size >= 5000;
      boolean millions = !megawatts && size >= 5e6;
      double factor = megawatts ? 1e3 : millions ? 1e6 : 1;
      axis = Scale.axis(y -> formats.significant(Math.abs(y) < 1e-9 * size ? 0 : y / factor, 9));
      axis.setLabel(megawatts ? "MW" : millions ? "million " + unit : unit);
    }
    Plotter.style(axis);
    axis.setTickLabelInsets(new RectangleInsets(4, 2, 4, 5));
    return axis;
  }

  private static DoubleSummaryStatistics range(
      List<Curve> curves, Function<Curve, double[]> values) {
    return range(curves.stream().map(values).flatMapToDouble(Arrays::stream));
  }

  static DoubleSummaryStatistics range(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(CurvePlot::isDrawable).summaryStatistics();
    if (range.getCount() == 0) {
      range.accept(0);
    }
    return range;
  }

  /** JFreeChart's axes overflow well before a double does. */
  private static boolean isDrawable(double value) {
    return Math.abs(value) < 1e100;
  }

  /** Spells out the corners of steps, so that a curve is one path and its dashes run on. */
  private static double[][] points(Curve curve) {
    double[] x = curve.x();
    double[] y = Arrays.stream(curve.y()).map(v -> isDrawable(v) ? v : Double.NaN).toArray();
    if (STRAIGHT.contains(curve.style()) || x.length == 0) {
      return new double[][] {x, y};
    }
    double[][] corners = new double[2][2 * x.length - 1];
    Arrays.setAll(corners[0], i -> x[(i + 1) / 2]);
    Arrays.setAll(corners[1], i -> y[i / 2]);
    return corners;
  }

  private static XYItemRenderer renderer(Curve curve) {
    if (curve.style() == Style.AREA) {
      XYAreaRenderer area = new XYAreaRenderer(XYAreaRenderer.AREA);
      area.setSeriesPaint(0, color(curve));
      area.setOutline(true);
      area.setSeriesOutlinePaint(0, Raster.color(curve.color()));
      area.setSeriesOutlineStroke(0, Plotter.HAIR);
      return area;
    }
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setDrawSeriesLineAsPath(true);
    line.setSeriesPaint(0, color(curve));
    line.setSeriesStroke(0, stroke(curve));
    return line;
  }

  private static LegendItem legendItem(Curve curve) {
    String name = Labels.oneLine(curve.name());
    return curve.style() == Style.AREA
        ? new LegendItem(
            name,
            null,
            null,
            null,
            new Rectangle2D.Double(-5, -5, 10, 10),
            color(curve),
            Plotter.HAIR,
            Raster.color(curve.color()))
        : new LegendItem(
            name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke(curve), color(curve));
  }

  private static Color color(Curve curve) {
    return Raster.color(
        curve.style() == Style.AREA ? curve.color().tint(AREA_TINT) : curve.color());
  }

  private static Stroke stroke(Curve curve) {
    if (curve.style() == Style.DASHED_STEPS) {
      return Plotter.DASHED;
    }
    boolean fine =
        curve.style() != Style.HEAVY_LINE && (curve.name().isEmpty() || curve.x().length > 600);
    return new BasicStroke(fine ? 1 : 2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }
}
