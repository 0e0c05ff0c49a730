package org.gridwright.presentation.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.picture.Raster;

/** Draws a calendar. Colours repeat, so each cell that has room also shows its number. */
final class CalendarPlot {
  private static final int DATES = 31;
  private static final double NAME_WIDTH = 34;
  private static final double FOOT = 14;
  private static final double LEAST_CELL = 11;

  private CalendarPlot() {}

  static void draw(Chart.Calendar calendar, Graphics2D graphics, Rectangle2D area) {
    double width = (area.getWidth() - NAME_WIDTH) / DATES;
    double height = Math.min(2 * width, (area.getHeight() - FOOT) / calendar.months().size());
    double left = area.getX() + NAME_WIDTH;
    graphics.setFont(
        Raster.font(Math.max(7, Math.min(11, Math.min(height - 1, 0.8 * width))), false));
    for (int row = 0; row < calendar.months().size(); row++) {
      double top = area.getY() + row * height;
      boolean pale = calendar.marked() >= 0 && calendar.marked() != row;
      write(
          graphics,
          calendar.months().get(row),
          Plotter.INK,
          new Rectangle2D.Double(area.getX(), top, NAME_WIDTH, height));
      int[] groups = calendar.groups()[row];
      for (int date = 0; date < groups.length; date++) {
        Rectangle2D cell = new Rectangle2D.Double(left + date * width, top, width - 1, height - 1);
        graphics.setColor(Raster.color(Palette.series(groups[date]).tint(pale ? 0.2 : 0.6)));
        graphics.fill(cell);
        if (Math.min(width, height) >= LEAST_CELL) {
          write(graphics, String.valueOf(groups[date]), pale ? Plotter.LINE : Plotter.INK, cell);
        }
      }
    }
    double foot = area.getY() + calendar.months().size() * height;
    for (int date : new int[] {1, 5, 10, 15, 20, 25, 30}) {
      write(
          graphics,
          String.valueOf(date),
          Plotter.MUTED,
          new Rectangle2D.Double(left + (date - 1) * width, foot, width - 1, FOOT));
    }
  }

  private static void write(Graphics2D graphics, String text, Color color, Rectangle2D cell) {
    graphics.setColor(color);
    graphics.drawString(
        text,
        (float) (cell.getCenterX() - graphics.getFontMetrics().stringWidth(text) / 2.0),
        (float) (cell.getCenterY() + 0.36 * graphics.getFont().getSize2D()));
  }
}
