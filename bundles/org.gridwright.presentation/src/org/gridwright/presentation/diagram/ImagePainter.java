package org.gridwright.presentation.diagram;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.picture.Raster;

/** Paints into an image, with Java 2D. */
final class ImagePainter implements Painter {
  private final Graphics2D graphics;

  ImagePainter(Graphics2D graphics) {
    this.graphics = graphics;
  }

  @Override
  public void fill(Shape shape, Rgb color) {
    graphics.setColor(Raster.color(color));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    graphics.setColor(Raster.color(pen.color()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            pen.hasRoundEnds() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dashed() ? new float[] {Pen.DASH} : null,
            0));
    graphics.draw(shape);
  }

  @Override
  public void text(String text, double x, double baseline, TextStyle style) {
    Font font = Raster.font(style.size(), style.bold());
    double shift =
        style.alignedRight()
            ? font.getStringBounds(text, graphics.getFontRenderContext()).getWidth()
            : 0;
    graphics.setFont(font);
    graphics.setColor(Raster.color(style.color()));
    graphics.drawString(text, (float) (x - shift), (float) baseline);
  }
}
