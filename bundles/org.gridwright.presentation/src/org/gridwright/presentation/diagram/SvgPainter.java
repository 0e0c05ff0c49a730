package org.gridwright.presentation.diagram;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Rgb;

/** Writes SVG whose text stays text, with a tooltip on each element. It needs no fonts. */
final class SvgPainter implements Painter {
  /** Without spaces after the commas, which some viewers take as part of a name. */
  private static final String FONTS = "'Segoe UI','Helvetica Neue',Arial,sans-serif";

  /** By PathIterator's type of segment. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final StringBuilder svg = new StringBuilder();

  private final double zoom;

  SvgPainter(Rect page, String title, double zoom) {
    this.zoom = zoom;
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg");
    set("xmlns", "http://www.w3.org/2000/svg");
    set("width", number(page.width() * zoom));
    set("height", number(page.height() * zoom));
    set(
        "viewBox",
        String.join(
            " ", number(page.x()), number(page.y()), number(page.width()), number(page.height())));
    set("font-family", FONTS);
    set("stroke-linejoin", "round");
    svg.append(">\n<title>").append(escape(title)).append("</title>\n");
  }

  @Override
  public double zoom() {
    return zoom;
  }

  String finish() {
    return svg + "</svg>\n";
  }

  @Override
  public void fill(Shape shape, Rgb color) {
    path(shape);
    set("fill", color.hex());
    svg.append("/>\n");
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    path(shape);
    set("fill", "none");
    set("stroke", pen.color().hex());
    set("stroke-width", number(pen.width()));
    if (pen.hasRoundEnds()) {
      set("stroke-linecap", "round");
    }
    if (pen.dashed()) {
      set("stroke-dasharray", number(Pen.DASH));
    }
    svg.append("/>\n");
  }

  @Override
  public void text(String text, double x, double baseline, TextStyle style) {
    svg.append("<text");
    set("x", number(x));
    set("y", number(baseline));
    set("font-size", number(style.size()));
    set("fill", style.color().hex());
    if (style.bold()) {
      set("font-weight", "bold");
    }
    if (style.alignedRight()) {
      set("text-anchor", "end");
    }
    svg.append('>').append(escape(text)).append("</text>\n");
  }

  @Override
  public void group(Supplier<String> tooltip, Runnable parts) {
    svg.append("<g><title>").append(escape(tooltip.get())).append("</title>\n");
    parts.run();
    svg.append("</g>\n");
  }

  private void path(Shape shape) {
    svg.append("<path d=\"");
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(point);
      svg.append(COMMANDS.charAt(type));
      for (int i = 0; i < COORDINATES[type]; i++) {
        svg.append(i == 0 ? "" : " ").append(number(point[i]));
      }
    }
    svg.append('"');
  }

  /** For our own values only: users' text never goes into an attribute. */
  private void set(String attribute, String value) {
    svg.append(' ').append(attribute).append("=\"").append(value).append('"');
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return text.lines()
        .map(Labels::oneLine)
        .collect(Collectors.joining("\n"))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
