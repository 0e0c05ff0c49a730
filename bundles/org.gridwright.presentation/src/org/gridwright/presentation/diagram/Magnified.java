package org.gridwright.presentation.diagram;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import org.gridwright.presentation.Rgb;

/** Paints on another painter from a new origin, so many times larger. */
record Magnified(Painter target, double left, double top, double factor) implements Painter {
  @Override
  public void fill(Shape shape, Rgb color) {
    target.fill(placed(shape), color);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    target.stroke(placed(shape), new Pen(pen.color(), factor * pen.width(), pen.dashed()));
  }

  @Override
  public void text(String text, double x, double baseline, TextStyle style) {
    target.text(text, left + factor * x, top + factor * baseline, style.times(factor));
  }

  private Shape placed(Shape shape) {
    return new AffineTransform(factor, 0, 0, factor, left, top).createTransformedShape(shape);
  }
}
