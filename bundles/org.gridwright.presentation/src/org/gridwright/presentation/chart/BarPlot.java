package org.gridwright.presentation.chart;

import java.awt.Paint;
import java.util.List;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.TextStyle;
import org.gridwright.presentation.picture.Raster;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;

/** Builds the plot of a chart of bars: names on the left, and figures on the right. */
final class BarPlot {
  private static final TextStyle NAME = new TextStyle(11, false, Palette.INK, false);
  private static final double WIDEST_BAND = 34;
  private static final int NARROWEST_BAND = 13;
  private static final int MARGINS = 10;

  /** The width that the margins and the shortest bars take. */
  private static final int LEAST_BESIDE_TEXT = 50;

  /** A category that may have the same text as another. */
  private record Key(int index, String text) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private BarPlot() {}

  static int leastHeight(Chart.Bars chart) {
    return MARGINS + chart.bars().size() * NARROWEST_BAND;
  }

  static CategoryPlot of(Chart.Bars chart, int width, int height) {
    List<Bar> bars = chart.bars();
    DefaultCategoryDataset names = new DefaultCategoryDataset();
    DefaultCategoryDataset figures = new DefaultCategoryDataset();
    double low = Math.min(0, chart.target().orElse(0));
    double high = Math.max(0, chart.target().orElse(0));
    double widestName = 0;
    double widestFigure = 0;
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      String name = NAME.fit(Labels.oneLine(bar.name()), 0.36 * width);
      widestName = Math.max(widestName, NAME.width(name));
      widestFigure = Math.max(widestFigure, NAME.width(bar.figure()));
      names.addValue(bar.value(), "", new Key(i, name));
      figures.addValue(null, "", new Key(i, bar.figure()));
      low = Math.min(low, bar.value());
      high = Math.max(high, bar.value());
    }
    double margin = high - low < 1e-9 ? 1 : 0.02 * (high - low);
    NumberAxis values = new NumberAxis();
    values.setRange(low - margin, high + margin);
    values.setVisible(false);

    CategoryPlot plot = new CategoryPlot(names, labels(), values, renderer(bars));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    // A few bars stay together at the top, rather than spread over a high pane.
    plot.setInsets(
        new RectangleInsets(4, 0, Math.max(0, height - MARGINS - bars.size() * WIDEST_BAND), 0));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDataset(1, figures);
    plot.setDomainAxis(1, labels());
    plot.setDomainAxisLocation(1, AxisLocation.BOTTOM_OR_RIGHT);
    plot.mapDatasetToDomainAxis(1, 1);
    // With no room for the bars, nothing at all would be drawn.
    plot.getDomainAxis(1).setVisible(widestName + widestFigure + LEAST_BESIDE_TEXT <= width);
    plot.setRangeGridlinesVisible(false);
    plot.addRangeMarker(new ValueMarker(0, Plotter.LINE, Plotter.HAIR));
    chart
        .target()
        .ifPresent(x -> plot.addRangeMarker(new ValueMarker(x, Plotter.INK, Plotter.DASHED)));
    plot.setFixedLegendItems(new LegendItemCollection());
    return plot;
  }

  private static CategoryAxis labels() {
    CategoryAxis axis = new CategoryAxis();
    Plotter.style(axis);
    axis.setTickLabelPaint(Plotter.INK);
    axis.setTickLabelInsets(new RectangleInsets(0, 2, 0, 2));
    axis.setMaximumCategoryLabelWidthRatio(1);
    axis.setLowerMargin(0.02);
    axis.setUpperMargin(0.02);
    axis.setCategoryMargin(0.3);
    return axis;
  }

  private static BarRenderer renderer(List<Bar> bars) {
    BarRenderer renderer =
        new BarRenderer() {
          private static final long serialVersionUID = 1;

          @Override
          public Paint getItemPaint(int row, int column) {
            return Raster.color(bars.get(column).color());
          }
        };
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);

    return renderer;
  }
}
