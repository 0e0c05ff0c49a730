package org.gridwright.presentation.diagram;

import java.text.BreakIterator;
import java.text.Normalizer;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;

/**
 * How text is written, in the toolkit's own sans-serif font.
 *
 * @param size the height of the font's em square
 */
public record TextStyle(double size, boolean bold, Rgb color, boolean alignedRight) {
  static final TextStyle TITLE = new TextStyle(13.5, true, Palette.INK, false);
  static final TextStyle NAME = new TextStyle(12, false, Palette.INK, false);
  static final TextStyle NOTE = new TextStyle(11, false, Palette.MUTED, false);

  /** Widths of the printable ASCII characters in DejaVu Sans, in hundredths of the size. */
  private static final int[] WIDTHS = {
    32, 41, 46, 84, 64, 96, 78, 28, 40, 40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64,
    64, 64, 34, 34, 84, 84, 84, 54, 100, 69, 69, 70, 78, 64, 58, 78, 76, 30, 30, 66, 56, 87, 75, 79,
    61, 79, 70, 64, 62, 74, 69, 99, 69, 62, 69, 40, 34, 40, 84, 50, 50, 62, 64, 55, 64, 62, 36, 64,
    64, 28, 28, 58, 28, 98, 64, 62, 64, 64, 42, 53, 40, 64, 60, 82, 60, 60, 53, 64, 34, 64, 84
  };

  private static final double BOLD_WIDTH = 1.15;

  /**
   * Returns the room that a text is given. It is measured by the widest of the usual fonts and not
   * by the machine's own, so that a layout is the same everywhere.
   */
  public double width(String text) {
    int hundredths = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      hundredths += width(text.codePointAt(i));
    }
    return hundredths / 100.0 * size * (bold ? BOLD_WIDTH : 1);
  }

  /** Returns a text that fits a width. What is cut is its middle: names often end in a number. */
  public String fit(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    double room = width - width("…");
    BreakIterator letters = BreakIterator.getCharacterInstance();
    letters.setText(text);
    int tail = letters.last();
    for (int at = letters.previous();
        at > 0 && width(text.substring(at)) <= room / 3;
        at = letters.previous()) {
      tail = at;
    }
    room -= width(text.substring(tail));
    int head = letters.first();
    for (int at = letters.next();
        at > 0 && width(text.substring(0, at)) <= room;
        at = letters.next()) {
      head = at;
    }
    return room < 0 ? "" : text.substring(0, head) + "…" + text.substring(tail);
  }

  TextStyle in(Rgb other) {
    return new TextStyle(size, bold, other, alignedRight);
  }

  TextStyle times(double factor) {
    return new TextStyle(size * factor, bold, color, alignedRight);
  }

  TextStyle strong() {
    return new TextStyle(size, true, color, alignedRight);
  }

  TextStyle right() {
    return new TextStyle(size, bold, color, true);
  }

  private static int width(int c) {
    if (c >= ' ' && c <= '~') {
      return WIDTHS[c - ' '];
    }
    if (c == '·' || Character.isSpaceChar(c) && c != 0x3000) {
      return WIDTHS[0];
    }
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    char plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).charAt(0);
    if (plain >= ' ' && plain <= '~') {
      return WIDTHS[plain - ' '];
    }
    if (c > 0xFFFF) {
      return 130;
    }
    return c >= 0x2E80 || c == '…' || Character.isUpperCase(c)
        ? 100
        : Character.isLetter(c) ? 74 : 84;
  }
}
