package org.gridwright.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.diagram.Painter;
import org.gridwright.presentation.diagram.Pen;
import org.gridwright.presentation.diagram.Symbols;
import org.gridwright.presentation.diagram.TextStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sirius takes icons only as files, so they are copies, and must not drift. */
class IconFilesTest {
  private static final Path FOLDER = Fixtures.BUNDLE.resolve("icons");
  private static final Set<String> BUTTONS = Set.of("solve.svg", "stop.svg");
  private static final String REWRITE = "GRIDWRIGHT_REWRITE_ICONS";

  static Stream<String> files() {
    return Stream.of(FOLDER.toFile().list()).filter(file -> !BUTTONS.contains(file));
  }

  @Test
  void theButtonsAreTheWorkbenchs() throws IOException {
    for (String file : BUTTONS) {
      Path original = Fixtures.ROOT.resolve("bundles/org.gridwright.workbench/icons").resolve(file);
      assertEquals(Files.readString(original), Files.readString(FOLDER.resolve(file)));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void isTheDrawingOfThePresentationBundle(String file) throws IOException {
    String name = file.replace(".svg", "").replace('-', '_').toUpperCase(Locale.ROOT);
    Drawing drawing = new Drawing();
    if (name.equals("ERROR") || name.equals("WARNING")) {
      Symbols.badge(drawing, name.equals("ERROR"), 8, 8);
    } else {
      Icon.valueOf(name).paint(drawing, 0, 0, 16, Icon.valueOf(name).color());
    }
    String svg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"16\" height=\"16\" viewBox=\"0 0 16 16\""
            + " fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
            + drawing.paths
            + "</svg>\n";
    if (System.getenv(REWRITE) != null) {
      Files.writeString(FOLDER.resolve(file), svg);
    }
    assertEquals(
        svg.lines().toList(),
        Files.readAllLines(FOLDER.resolve(file)),
        "The icon has changed. Run this test once with " + REWRITE + "=1 in the environment.");
  }

  private static final class Drawing implements Painter {
    private final StringBuilder paths = new StringBuilder();

    @Override
    public void stroke(Shape shape, Pen pen) {
      paths.append(
          "  <path d=\"%s\" stroke=\"%s\" stroke-width=\"%s\"/>\n"
              .formatted(outline(shape), pen.color().hex(), number(pen.width())));
    }

    @Override
    public void fill(Shape shape, Rgb color) {
      paths.append("  <path d=\"%s\" fill=\"%s\"/>\n".formatted(outline(shape), color.hex()));
    }

    @Override
    public void text(String text, double x, double baseline, TextStyle style) {
      throw new AssertionError("An icon has no text");
    }

    private static String outline(Shape shape) {
      StringJoiner words = new StringJoiner(" ");
      double[] points = new double[6];
      for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
        int kind = it.currentSegment(points);
        words.add("MLQCZ".substring(kind, kind + 1));
        for (int i = 0; i < new int[] {2, 2, 4, 6, 0}[kind]; i++) {
          words.add(number(points[i]));
        }
      }
      return words.toString();
    }

    private static String number(double value) {
      return BigDecimal.valueOf(value)
          .setScale(2, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
  }
}
