package org.gridwright.presentation.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridwright.presentation.Rgb;

/** The way into Java 2D, which must never look for a display of its own. */
public final class Raster {
  static {
    // A stale DISPLAY would stop it on Linux, and on macOS it would fight SWT for the main thread.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Raster() {}

  /** Makes sure that this class has chosen the headless mode before another one starts Java 2D. */
  public static void prepare() {}

  /** Says what to install if Java cannot write text, as on a server with no fonts. */
  public static Optional<String> missingFonts() {
    try {
      font(12, false).getStringBounds("A", new FontRenderContext(null, true, true));
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.of(
          "Java finds no font to write with. Install one (Debian: apt-get install fontconfig fonts-dejavu-core libharfbuzz0b).");
    }
  }

  /** Paints an image, with some of its pixels for each unit of length. */
  public static BufferedImage paint(
      double width, double height, double scale, Consumer<Graphics2D> painting) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * scale)),
            (int) Math.max(1, Math.round(height * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setRenderingHints(hints());
      graphics.scale(scale, scale);
      painting.accept(graphics);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  /** Returns the hints that keep shapes and text the same at every scale. */
  public static RenderingHints hints() {
    return new RenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
  }

  /** Returns a painted image's pixels as {@code 0xRRGGBB}, row by row. */
  public static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Returns Java 2D's form of a colour. */
  public static Color color(Rgb color) {
    return new Color(color.red(), color.green(), color.blue());
  }

  /** Returns the machine's sans-serif font. */
  public static Font font(double size, boolean bold) {
    return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) size);
  }
}
