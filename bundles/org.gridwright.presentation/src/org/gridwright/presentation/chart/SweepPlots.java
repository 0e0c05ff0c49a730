package org.gridwright.presentation.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.picture.Raster;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;

/** Builds the plots of a figure against one parameter or two. The best point has a ring. */
final class SweepPlots {
  private static final int SHADES = 32;
  private static final double RING = 7;
  private static final double LEAST_SPAN = 0.005;
  private static final int MOST_DOTS = 60;

  private SweepPlots() {}

  static XYPlot line(Chart.Line chart) {
    double[] x = chart.across().values();
    NumberAxis foot =
        parameter(
            chart.across(),
            value -> chart.formats().significant(Math.abs(value) < 1e-12 ? 0 : value, 9));
    double margin = x.length > 1 ? 0.03 * (x[x.length - 1] - x[0]) : Math.max(1, Math.abs(x[0]));
    foot.setRange(x[0] - margin, x[x.length - 1] + margin);
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(0, new double[][] {x, chart.values()});
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, x.length <= MOST_DOTS);
    line.setSeriesPaint(0, Raster.color(Palette.DEMAND));
    line.setSeriesStroke(0, new BasicStroke(2));
    line.setSeriesShape(0, circle(2.5));
    XYPlot plot =
        new XYPlot(data, foot, figure(chart.unit(), chart.values(), chart.formats(), 0.1), line);
    plot.setRangeGridlinePaint(Plotter.RULE);
    plot.setRangeGridlineStroke(Plotter.HAIR);
    if (chart.best() >= 0) {
      ring(plot, x[chart.best()], chart.values()[chart.best()]);
    }
    return finished(plot);
  }

  /** Every cell has the same size, however far apart the values are. */
  static XYPlot heatMap(Chart.HeatMap chart) {
    int rows = chart.up().values().length;
    double[] values = chart.values();
    int[] cells =
        IntStream.range(0, values.length).filter(cell -> !Double.isNaN(values[cell])).toArray();
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        0,
        new double[][] {
          IntStream.of(cells).mapToDouble(cell -> cell / rows).toArray(),
          IntStream.of(cells).mapToDouble(cell -> cell % rows).toArray(),
          IntStream.of(cells).mapToDouble(cell -> values[cell]).toArray()
        });
    XYBlockRenderer blocks = new XYBlockRenderer();
    blocks.setPaintScale(shades(figure(chart.unit(), values, chart.formats(), 0)));
    XYPlot plot =
        new XYPlot(
            data,
            cells(chart.across(), chart.formats()),
            cells(chart.up(), chart.formats()),
            blocks);
    plot.setRangeGridlinesVisible(false);
    if (chart.best() >= 0) {
      ring(plot, chart.best() / rows, chart.best() % rows);
    }
    return finished(plot);
  }

  /** Returns the strip that tells a heat map's shades. */
  static PaintScaleLegend key(Chart.HeatMap chart) {
    NumberAxis axis = figure(chart.unit(), chart.values(), chart.formats(), 0);
    PaintScaleLegend key = new PaintScaleLegend(shades(axis), axis);
    key.setPosition(RectangleEdge.RIGHT);
    key.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    key.setStripWidth(10);
    key.setSubdivisionCount(SHADES);
    key.setMargin(9, 0, 34, 0);
    return key;
  }

  /** Even the lightest shade differs from the paper, which stands for no plan. */
  private static LookupPaintScale shades(NumberAxis axis) {
    double low = axis.getLowerBound();
    double span = axis.getUpperBound() - low;
    LookupPaintScale scale = new LookupPaintScale(low, axis.getUpperBound(), Plotter.PAPER);
    for (int shade = 0; shade < SHADES; shade++) {
      scale.add(
          low + span * shade / SHADES,
          Raster.color(Palette.DEMAND.tint(0.15 + 0.85 * shade / (SHADES - 1))));
    }
    return scale;
  }

  /** It spans the values and need not reach zero, since their differences are the point. */
  private static NumberAxis figure(String unit, double[] values, Formats formats, double room) {
    DoubleSummaryStatistics range = CurvePlot.range(Arrays.stream(values));
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    NumberAxis axis = CurvePlot.axisIn(unit, size, formats);
    double span = range.getMax() - range.getMin();
    if (size < 1e-9) {
      axis.setRange(-0.01 * room, 0.01);
    } else {
      // Differences that the default gap could explain must not fill the chart.
      double margin = Math.max(room * span, (LEAST_SPAN * size - span) / 2);
      axis.setRange(range.getMin() - margin, range.getMax() + margin);
    }
    return axis;
  }

  private static NumberAxis cells(Chart.Axis parameter, Formats formats) {
    double[] values = parameter.values();
    NumberAxis axis =
        parameter(
            parameter,
            cell ->
                cell < 0 || cell >= values.length
                    ? ""
                    : formats.significant(values[(int) cell], 9));
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setRange(-0.5, values.length - 0.5);
    return axis;
  }

  private static NumberAxis parameter(Chart.Axis parameter, DoubleFunction<String> label) {
    NumberAxis axis = Scale.axis(label);
    Plotter.style(axis);
    axis.setLabel(Labels.oneLine(parameter.name()));
    axis.setTickLabelInsets(new RectangleInsets(3, 8, 2, 8));
    return axis;
  }

  private static void ring(XYPlot plot, double x, double y) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(0, new double[][] {{x}, {y}});
    XYLineAndShapeRenderer ring = new XYLineAndShapeRenderer(false, true);
    ring.setSeriesShape(0, circle(RING));
    ring.setSeriesShapesFilled(0, false);
    ring.setSeriesPaint(0, Raster.color(Palette.SOLAR));
    ring.setSeriesOutlineStroke(0, new BasicStroke(2.5f));
    plot.setDataset(1, data);
    plot.setRenderer(1, ring);
  }

  private static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static XYPlot finished(XYPlot plot) {
    plot.setInsets(new RectangleInsets(7, 0, 0, 10));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setFixedLegendItems(new LegendItemCollection());
    return plot;
  }
}
