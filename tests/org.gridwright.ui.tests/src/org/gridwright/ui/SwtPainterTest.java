package org.gridwright.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.diagram.Painter;
import org.gridwright.presentation.diagram.Pen;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.diagram.TextStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwtPainterTest {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 120;

  @ParameterizedTest
  @ValueSource(floats = {0.55f, 1, 1.3f, 3})
  void textStaysInTheRoomThatTheSceneGivesIt(float zoom) {
    String text = "Family homes north ×260";
    for (boolean bold : new boolean[] {false, true}) {
      TextStyle style = new TextStyle(12, bold, Palette.INK, true);
      Rect ink = ink(zoom, painter -> painter.text(text, 250, 20, style));
      double room = style.width(text) * zoom;
      assertEquals(10 + 250 * zoom, ink.right(), 3);
      assertTrue(ink.width() <= 1.05 * room && ink.width() > 0.6 * room, ink + " in " + room);
      assertEquals(5 + 20 * zoom, ink.centerY(), 5 * zoom);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,10.5,15", "1,2,11,15", "2,1.5,10.75,25", "3,1,10.5,35"})
  void aLineCoversJustThePixelsThatItLiesOn(float zoom, double width, double y, int top) {
    Shape line = new Line2D.Double(10, y, 100, y);
    Rect ink = ink(zoom, painter -> painter.stroke(line, new Pen(Palette.INK, width)));
    assertEquals(top, ink.y());
    assertEquals(width * zoom, ink.height());
  }

  @Test
  void anIconIsDrawnAnewForADenseScreen() {
    ImageData dense = Icons.descriptor(Icon.PROGRAM).getImageData(200);
    assertEquals(32, dense.width);
    assertEquals(0, dense.getAlpha(0, 0));
    // On the clock's rim.
    assertEquals(255, dense.getAlpha(16, 4));
  }

  /** Returns the area that some painting darkens, in pixels. */
  private static Rect ink(float zoom, Consumer<Painter> painting) {
    Display display = Display.getDefault();
    Image image = new Image(display, WIDTH, HEIGHT);
    GC gc = new GC(image);
    Transform transform = new Transform(display, zoom, 0, 0, zoom, 10, 5);
    gc.setTransform(transform);
    try (SwtPainter painter = new SwtPainter(gc)) {
      painting.accept(painter);
    }
    transform.dispose();
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return IntStream.range(0, WIDTH * HEIGHT)
        .filter(i -> data.palette.getRGB(data.getPixel(i % WIDTH, i / WIDTH)).green < 200)
        .mapToObj(i -> new Rect(i % WIDTH, i / WIDTH, 1, 1))
        .reduce(Rect::union)
        .orElseThrow();
  }
}
