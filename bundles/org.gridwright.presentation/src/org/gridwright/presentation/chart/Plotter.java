package org.gridwright.presentation.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.TextStyle;
import org.gridwright.presentation.picture.Raster;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Draws a chart with JFreeChart, in the diagram's style. */
final class Plotter {
  static final Font SMALL = Raster.font(11, false);
  static final Color PAPER = Raster.color(Palette.PAPER);
  static final Color INK = Raster.color(Palette.INK);
  static final Color MUTED = Raster.color(Palette.MUTED);
  static final Color RULE = Raster.color(Palette.RULE);
  static final Color LINE = Raster.color(Palette.LINE);
  static final Stroke HAIR = new BasicStroke(1);
  static final Stroke DASHED =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

  private static final TextStyle TITLE = new TextStyle(12, true, Palette.INK, false);
  private static final TextStyle SCOPE = new TextStyle(11, false, Palette.MUTED, false);
  private static final String PARTS = " · ";
  private static final int PAD = 10;
  private static final int LINE_HEIGHT = 14;

  static {
    // Otherwise the unit beside an axis is saved as outlines, and not as text.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Plotter() {}

  static void draw(Chart chart, Graphics2D graphics, int width, int height) {
    graphics.addRenderingHints(Raster.hints());
    graphics.setColor(PAPER);
    graphics.fillRect(0, 0, width, height);
    int top = titleHeight(chart.title(), width);
    Title.of(chart.title(), width).draw(graphics);
    if (chart instanceof Chart.Calendar calendar) {
      CalendarPlot.draw(
          calendar, graphics, new Rectangle2D.Double(PAD, top, width - 2 * PAD, height - top - 4));
      return;
    }
    Plot plot = plot(chart, width, height - top);
    plot.setBackgroundPaint(PAPER);
    plot.setOutlineVisible(false);
    JFreeChart picture = new JFreeChart(null, SMALL, plot, false);
    picture.setBackgroundPaint(null);
    picture.setPadding(new RectangleInsets(2, PAD, 4, PAD));
    picture.setRenderingHints(Raster.hints());
    if (plot.getLegendItems().getItemCount() > 1) {
      LegendTitle legend = new LegendTitle(plot);
      legend.setPosition(RectangleEdge.BOTTOM);
      legend.setItemFont(SMALL);
      legend.setItemPaint(INK);
      legend.setItemLabelPadding(new RectangleInsets(0, 3, 0, 8));
      picture.addLegend(legend);
    }
    if (chart instanceof Chart.HeatMap map) {
      picture.addSubtitle(SweepPlots.key(map));
    }
    picture.draw(graphics, new Rectangle2D.Double(0, top, width, height - top));
  }

  private static Plot plot(Chart chart, int width, int height) {
    if (chart instanceof Chart.Curves curves) {
      return CurvePlot.of(curves, width);
    } else if (chart instanceof Chart.Line line) {
      return SweepPlots.line(line);
    } else if (chart instanceof Chart.HeatMap map) {
      return SweepPlots.heatMap(map);
    }
    return BarPlot.of((Chart.Bars) chart, width, height);
  }

  static int titleHeight(String title, int width) {
    return title.isBlank() ? 0 : Title.of(title, width).lastBaseline() + 3;
  }

  /** A title, whose last part is its lesser half and may wrap. */
  private record Title(String head, String tail, boolean wraps) {
    static Title of(String text, int width) {
      String title = Labels.oneLine(text);
      double room = width - 2 * PAD;
      int split = title.lastIndexOf(PARTS);
      String head = TITLE.fit(split < 0 ? title : title.substring(0, split), room);
      String tail = SCOPE.fit(split < 0 ? "" : title.substring(split + PARTS.length()), room);
      return new Title(
          head, tail, !tail.isEmpty() && TITLE.width(head) + PAD + SCOPE.width(tail) > room);
    }

    int lastBaseline() {
      return (wraps ? 2 : 1) * LINE_HEIGHT + 4;
    }

    void draw(Graphics2D graphics) {
      graphics.setFont(Raster.font(TITLE.size(), true));
      graphics.setColor(INK);
      if (!head.isEmpty()) {
        graphics.drawString(head, PAD, LINE_HEIGHT + 4);
      }
      int end = PAD + graphics.getFontMetrics().stringWidth(head);
      graphics.setFont(SMALL);
      graphics.setColor(MUTED);
      if (!tail.isEmpty()) {
        graphics.drawString(tail, wraps ? PAD : end + PAD, lastBaseline());
      }
    }
  }

  static void style(Axis axis) {
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(MUTED);
    axis.setLabelFont(SMALL);
    axis.setLabelPaint(MUTED);
    axis.setLabelInsets(new RectangleInsets(0, 0, 0, 2));
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
  }
}
