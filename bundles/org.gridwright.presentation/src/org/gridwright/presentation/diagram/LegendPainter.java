package org.gridwright.presentation.diagram;

import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Legend;

/** Paints a legend as a strip of two lines, which hides little of a small pane. */
final class LegendPainter {
  private static final double HEIGHT = 48;
  private static final double PAD = 12;
  private static final double BETWEEN_ENTRIES = 16;
  private static final double LONGEST_SCOPE = 420;
  private static final TextStyle HEADING = TextStyle.NAME.strong();
  private static final TextStyle MEANING = TextStyle.NOTE.in(Palette.INK);

  private LegendPainter() {}

  static Rect size(Legend legend) {
    double heading = HEADING.width(legend.title()) + PAD + TextStyle.NOTE.width(scope(legend));
    double entries = legend.entries().stream().mapToDouble(LegendPainter::width).sum();
    return new Rect(
        0, 0, Math.ceil(2 * PAD + Math.max(heading, entries - BETWEEN_ENTRIES)), HEIGHT);
  }

  static void paint(Painter painter, Legend legend, Point at) {
    Rect card = size(legend).at(at.x(), at.y());
    BoxPainter.card(painter, card);
    double x = at.x() + PAD;
    painter.text(legend.title(), x, at.y() + 19, HEADING);
    painter.text(scope(legend), card.right() - PAD, at.y() + 19, TextStyle.NOTE.right());
    double y = at.y() + 34;
    for (Legend.Entry entry : legend.entries()) {
      Gauge sample = entry.sample();
      Symbols.gauge(painter, sample, x, y, 26);
      painter.text(entry.meaning(), x + room(sample), y + 4, MEANING);
      x += Math.floor(width(entry));
    }
  }

  private static String scope(Legend legend) {
    return TextStyle.NOTE.fit(Labels.oneLine(legend.scope()), LONGEST_SCOPE);
  }

  private static double width(Legend.Entry entry) {
    return room(entry.sample()) + MEANING.width(entry.meaning()) + BETWEEN_ENTRIES;
  }

  private static double room(Gauge sample) {
    return sample.form() == Gauge.Form.NONE ? 0 : Symbols.isSign(sample) ? Box.SYMBOL : 32;
  }
}
