package org.gridwright.presentation.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;

/**
 * Paints one box from afar: its name and figure in letters that can be read, and its rows as icons.
 */
final class SummaryPainter {
  private static final double LEAST_ZOOM = 0.2;
  private static final double MOST_ZOOM = 0.58;

  /** A longer box would stand mostly empty, and its rows could not be picked in bulk. */
  private static final int MOST_ROWS = 12;

  private static final double PAD = 4;
  private static final double BAND = 16;
  private static final double LINE = 13;
  private static final double BAR = 8;
  private static final double ICON = 12;
  private static final double SMALLEST_LETTERS = 7;
  private static final TextStyle TITLE = TextStyle.NOTE.in(Palette.INK).strong();

  /** A space that does not part a number from its unit. */
  private static final Pattern BREAK = Pattern.compile(" · |(?<![\\d,])(?<!\\d[kMGB]) ");

  private final Scene scene;
  private final Box box;
  private final Painter painter;
  private final double width;
  private final double height;

  /** Works in the screen's pixels, or in smaller units if two lines would not fit the box. */
  SummaryPainter(Scene scene, Box box, Painter target) {
    this.scene = scene;
    this.box = box;
    Rect bounds = box.bounds();
    double factor = Math.min(1 / target.zoom(), bounds.height() / (BAND + LINE + 1));
    painter = new Magnified(target, bounds.x(), bounds.y(), factor);
    width = bounds.width() / factor;
    height = bounds.height() / factor;
  }

  static boolean suits(int rows, double zoom) {
    return zoom >= LEAST_ZOOM && zoom < MOST_ZOOM && rows <= MOST_ROWS;
  }

  void paint(List<Item> rows, Formats formats) {
    EObject element = box.element();
    Optional<Mark> mark = scene.mark(element);
    Gauge gauge = mark.map(Mark::gauge).orElse(Gauge.NONE);
    card();
    double sign = Symbols.isSign(gauge) ? ICON : 0;
    write(Captions.title(element), BAND - 4, width - 2 * PAD - sign, TITLE);
    Symbols.sign(painter, gauge, width - PAD - 5, BAND / 2);

    double bottom = height;
    if (gauge.form() == Gauge.Form.BAR && height >= BAND + LINE + BAR) {
      bottom -= BAR;
      Symbols.bar(painter, gauge, new Rect(PAD, bottom + 1, width - 2 * PAD, 4));
    }
    String figure =
        Labels.oneLine(mark.map(Mark::text).orElseGet(() -> Captions.facts(element, formats)));
    TextStyle style = TextStyle.NOTE.in(mark.isPresent() ? Palette.INK : Palette.MUTED);
    double y = BAND;
    for (String line : bottom >= BAND + 2 * LINE ? broken(figure) : List.of(figure)) {
      y += LINE;
      write(line, y - 2.5, width - 2 * PAD, style);
    }
    if (box.kind() == Kind.DSO) {
      totals(y + 2, bottom);
    } else if (y + ICON + 3 <= bottom) {
      icons(rows, bottom - ICON - 2);
    }
    badge(rows);
  }

  private void card() {
    Icon icon = box.kind() == Kind.GRID ? Icon.GRID : Icon.of(box.element());
    Rect all = new Rect(0, 0, width, height);
    painter.fill(Shapes.rounded(all, PAD), Palette.PAPER);
    painter.fill(Shapes.rounded(new Rect(0, 0, width, BAND), PAD), icon.color().tint(0.15));
    painter.stroke(Shapes.rounded(all, PAD), new Pen(Palette.BORDER, 1));
  }

  /** Breaks a text that is too wide at its dot, or else near its middle. */
  private List<String> broken(String text) {
    if (0.9 * TextStyle.NOTE.width(text) <= width - 2 * PAD) {
      return List.of(text);
    }
    return BREAK
        .matcher(text)
        .results()
        .min(
            Comparator.comparing((MatchResult at) -> at.group().isBlank())
                .thenComparing(at -> Math.abs(2 * at.start() - text.length())))
        .map(at -> List.of(text.substring(0, at.start()), text.substring(at.end())))
        .orElse(List.of(text));
  }

  /** Writes those of the totals that fit. */
  private void totals(double top, double bottom) {
    TextStyle small = TextStyle.NOTE.times(0.82);
    double y = top;
    for (Captions.Total total : scene.totals()) {
      if (y + LINE <= bottom
          && small.width(total.label() + "  " + total.figure()) <= width - 2 * PAD) {
        y += LINE;
        painter.text(total.label(), PAD, y - 3, small);
        painter.text(total.figure(), width - PAD, y - 3, small.in(Palette.INK).right());
      }
    }
  }

  private void icons(List<Item> rows, double top) {
    double step = Math.min(ICON + 2, (width - 2 * PAD) / Math.max(1, rows.size()));
    for (int i = 0; i < rows.size(); i++) {
      EObject row = rows.get(i).element();
      boolean absent =
          scene.mark(row).filter(mark -> mark.gauge().form() == Gauge.Form.DASH).isPresent();
      Icon icon = Icon.of(row);
      icon.paint(
          painter,
          PAD + i * step,
          top,
          Math.min(ICON, step),
          absent ? Palette.BORDER : icon.color());
    }
  }

  private void badge(List<Item> rows) {
    List<Finding> findings =
        Stream.concat(Stream.of(box.item()), rows.stream())
            .flatMap(item -> scene.findings(item).stream())
            .toList();
    if (!findings.isEmpty()) {
      Symbols.badge(painter, findings.stream().anyMatch(Finding::isError), width, 0);
    }
  }

  /** Writes smaller rather than cut. The sizes are few, so that a painter needs few fonts. */
  private void write(String text, double baseline, double room, TextStyle usual) {
    double fitting = Math.floor(2 * usual.size() * room / usual.width(text)) / 2;
    TextStyle style =
        usual.times(Math.max(SMALLEST_LETTERS, Math.min(usual.size(), fitting)) / usual.size());
    painter.text(style.fit(text, room + 1e-6), PAD, baseline, style);
  }
}
