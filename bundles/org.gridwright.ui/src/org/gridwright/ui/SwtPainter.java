package org.gridwright.ui;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.diagram.Painter;
import org.gridwright.presentation.diagram.Pen;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.TextStyle;

/** Paints a scene on a graphics context, under the zoom and the shift that it has. */
public final class SwtPainter implements Painter, AutoCloseable {
  private static final String SAMPLE = "Industrial roofs 1,250 MW";

  private record Face(Font font, int ascent) {}

  private final GC gc;
  private final Font originalFont;
  private final LineAttributes originalLine;
  private final Transform transform;
  private final double zoom;
  private final Point origin;
  private final Map<TextStyle, Face> faces = new HashMap<>();

  /** Starts painting. Closing gives the context back with the font and the line that it had. */
  public SwtPainter(GC gc) {
    this.gc = gc;
    originalFont = gc.getFont();
    originalLine = gc.getLineAttributes();
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    transform = new Transform(gc.getDevice());
    gc.getTransform(transform);
    float[] elements = new float[6];
    transform.getElements(elements);
    zoom = elements[0];
    origin = new Point(elements[4], elements[5]);
  }

  @Override
  public double zoom() {
    return zoom;
  }

  @Override
  public void fill(Shape shape, Rgb color) {
    gc.setBackground(Colors.of(color));
    withPath(shape, 0, gc::fillPath);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    gc.setForeground(Colors.of(pen.color()));
    gc.setLineAttributes(
        new LineAttributes(
            (float) pen.width(),
            pen.hasRoundEnds() ? SWT.CAP_ROUND : SWT.CAP_FLAT,
            SWT.JOIN_ROUND,
            pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
            pen.dashed() ? new float[] {Pen.DASH, Pen.DASH} : null,
            0,
            1));
    // SWT moves a line of odd width by half a pixel, to suit whole coordinates. Ours are exact.
    boolean odd = Math.max(1, Math.round(pen.width())) % 2 == 1;
    withPath(shape, odd ? (float) (-0.5 / zoom) : 0, gc::drawPath);
  }

  @Override
  public void text(String text, double x, double baseline, TextStyle style) {
    // Letters are evenly spaced only in a font of the size that they have on the screen.
    gc.setTransform(null);
    TextStyle zoomed = new TextStyle(style.size() * zoom, style.bold(), Palette.INK, false);
    Face face = faces.computeIfAbsent(zoomed, this::face);
    gc.setFont(face.font());
    gc.setForeground(Colors.of(style.color()));
    int left =
        (int) Math.round(origin.x() + x * zoom)
            - (style.alignedRight() ? gc.stringExtent(text).x : 0);
    gc.drawString(text, left, (int) Math.round(origin.y() + baseline * zoom) - face.ascent(), true);
    gc.setTransform(transform);
  }

  @Override
  public void close() {
    gc.setFont(originalFont);
    gc.setLineAttributes(originalLine);
    faces.values().forEach(face -> face.font().dispose());
    transform.dispose();
  }

  /** Takes the system's font, smaller if it or a desktop's text scale would overflow its room. */
  private Face face(TextStyle style) {
    String name = gc.getDevice().getSystemFont().getFontData()[0].getName();
    double points = style.size() * (SWT.getPlatform().equals("cocoa") ? 1 : 0.75);
    while (true) {
      // Only the text form of a FontData takes a fraction of a point.
      String data =
          "1|%s|%s|%s|".formatted(name, (float) points, style.bold() ? SWT.BOLD : SWT.NORMAL);
      Font font = new Font(gc.getDevice(), new FontData(data));
      gc.setFont(font);
      if (points < 2 || gc.stringExtent(SAMPLE).x <= 1.02 * style.width(SAMPLE)) {
        return new Face(font, gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading());
      }
      gc.setFont(originalFont);
      font.dispose();
      points *= 0.96;
    }
  }

  private void withPath(Shape shape, float shift, Consumer<Path> use) {
    Path path = new Path(gc.getDevice());
    try {
      float[] p = new float[6];
      PathIterator at = shape.getPathIterator(AffineTransform.getTranslateInstance(shift, shift));
      for (; !at.isDone(); at.next()) {
        switch (at.currentSegment(p)) {
          case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
          case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
          case PathIterator.SEG_QUADTO -> path.quadTo(p[0], p[1], p[2], p[3]);
          case PathIterator.SEG_CUBICTO -> path.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
          default -> path.close();
        }
      }
      use.accept(path);
    } finally {
      path.dispose();
    }
  }
}
