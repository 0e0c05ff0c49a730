package org.gridwright.presentation.diagram;

import java.awt.Shape;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Site;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.diagram.NetworkScene.Parts;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;

/**
 * Paints the bars, branches and rows of a single-line diagram. From afar, letters and symbols keep
 * a size that can be read, and of each text only the main figure is left.
 */
final class NetworkPainter {
  private static final double FULLY_LEGIBLE_ZOOM = 0.85;

  /** Below this zoom, the two lines of a row cannot be read. */
  private static final double LEAST_DETAILED_ZOOM = 0.6;

  /** Letters of fewer pixels are not written. */
  private static final double SMALLEST_LETTERS = 4.5;

  private static final TextStyle BUS = TextStyle.NAME.strong();
  private static final TextStyle FIGURE = TextStyle.NOTE.in(Palette.INK);
  private static final Pattern AFTER_MAIN_FIGURE =
      Pattern.compile("( · | of | ≥ | < | pu| used| generated).*");

  private final NetworkScene scene;
  private final Painter painter;
  private final double size;
  private final boolean detailed;

  NetworkPainter(NetworkScene scene, Painter painter) {
    this.scene = scene;
    this.painter = painter;
    // In tenths, so that a painter needs few fonts.
    size =
        Math.max(
            1,
            Math.min(
                scene.places.enlarged(),
                Math.floor(10 * FULLY_LEGIBLE_ZOOM / painter.zoom()) / 10));
    detailed = painter.zoom() >= LEAST_DETAILED_ZOOM;
  }

  void lines(Parts parts, Rect clip) {
    if (parts.branch() != null) {
      group(parts.branch(), () -> branch(parts));
    }
    parts.reinforcements().forEach(item -> group(item, () -> reinforcement(item, parts)));
    parts.rows().stream()
        .filter(row -> row.bounds().grown(20).intersects(clip))
        .forEach(row -> group(row, () -> row(row, parts.bar().at().x())));
  }

  void bar(Parts parts) {
    Item head = parts.head();
    Point at = parts.bar().at();
    Optional<Mark> mark = scene.mark(head).filter(found -> !isOfBranch(found));
    Rgb color =
        mark.map(Mark::gauge)
            .filter(gauge -> gauge.form() == Gauge.Form.DISC)
            .map(Gauge::color)
            .orElse(Palette.NETWORK);
    if (parts.bar().isSpur()) {
      group(head, () -> spur(head, at, color));
      return;
    }
    group(
        head,
        () -> {
          if (head.kind() == Kind.GRID) {
            grid(at);
          }
          double width = 3.5 + 1.7 * size;
          double top = at.y() - 8 - 8 * size;
          painter.fill(
              Shapes.rounded(
                  new Rect(at.x() - width / 2, top, width, head.bounds().bottom() - top), 1),
              color);
          for (int i = 1; i <= 2 && head.kind() == Kind.FOLDED_BUSES; i++) {
            painter.fill(
                Shapes.plain(
                    new Rect(
                        at.x() - i * width * 1.1 - width / 4,
                        at.y() - 4 - 3 * size,
                        width / 2,
                        8 + 6 * size)),
                color);
          }
          name(head, at.x(), top - 1 - 3 * size);
          mark.ifPresent(
              found ->
                  write(
                      wording(found.text()),
                      at.x() + width + 2,
                      at.y() - 4 - 2 * size,
                      NetworkLayout.COLUMN - 30,
                      FIGURE,
                      false));
          head.foldHandle().ifPresent(handle -> handle(handle, NetworkScene.isFolded(head)));
          badge(head, at.x(), at.y());
        });
  }

  /** From afar its name gives way to its figure. */
  private void spur(Item head, Point at, Rgb color) {
    double half = 4 + 3 * size;
    painter.fill(
        Shapes.plain(new Rect(at.x() - 1 - size, at.y() - half, 2 + 1.5 * size, 2 * half)), color);
    Optional<String> figure = scene.mark(head).map(mark -> main(mark.text()));
    double room = head.bounds().right() - at.x() - 12;
    String both = scene.title(head) + figure.map(" · "::concat).orElse("");
    String text = 0.75 * size * FIGURE.width(both) <= room ? both : figure.orElse(both);
    write(
        text,
        at.x() + 10,
        at.y() + 4 * size,
        room,
        figure.isPresent() ? FIGURE : TextStyle.NOTE,
        false);
    badge(head, at.x(), at.y());
  }

  private void name(Item head, double x, double baseline) {
    String name = scene.title(head);
    if (detailed
        && head.kind() == Kind.BUS
        && head.element() instanceof Bus bus
        && bus.getKv() > 0
        && !(scene.places.tree.feederOf(bus) instanceof Bus feeder
            && feeder.getKv() == bus.getKv())) {
      name += " · " + scene.formats.significant(bus.getKv(), 4) + " kV";
    }
    write(
        name,
        x,
        baseline,
        head.name().width(),
        NetworkScene.isFolded(head) ? TextStyle.NOTE : BUS,
        true);
  }

  private void grid(Point bar) {
    double radius = Math.min(28, 18 * size);
    painter.stroke(
        Shapes.polyline(radius, bar.y(), 0, 0, bar.x() - radius, 0),
        new Pen(Palette.NETWORK, 1 + size));
    painter.fill(Shapes.circle(radius, bar.y(), radius), Palette.NETWORK);
    Icon.GRID.paint(painter, 0.35 * radius, bar.y() - 0.68 * radius, 1.3 * radius, Palette.PAPER);
  }

  private void branch(Parts parts) {
    Rect line = parts.branch().bounds();
    Optional<Mark> mark = scene.mark(parts.branch());
    Pen pen =
        mark.filter(NetworkPainter::isOfBranch)
            .map(Mark::gauge)
            .map(gauge -> new Pen(gauge.color(), (1.5 + 3 * gauge.share()) * Math.sqrt(size)))
            .orElse(new Pen(Palette.NETWORK, 0.7 + 0.8 * size));
    painter.stroke(Shapes.polyline(line.x(), line.centerY(), 0, 0, line.width(), 0), pen);
    if (parts.bar().isSpur()) {
      return;
    }
    double end = line.right() - 6;
    Bus bus = (Bus) parts.head().element();
    if (scene.places.tree.isTransformer(bus)) {
      end = transformer(bus, line, pen.color());
    }
    // A figure on the bar takes the room.
    if (mark.isEmpty() ? detailed && parts.head().kind() == Kind.BUS : isOfBranch(mark.get())) {
      // The flow of a branch with no rating is of lesser weight.
      boolean rated = mark.filter(found -> found.gauge().share() > 0).isPresent();
      String text =
          mark.map(found -> wording(found.text()))
              .orElseGet(() -> Labels.facts(bus, scene.formats));
      write(
          text,
          (line.x() + end) / 2,
          line.centerY() - 4 - 2 * size - (parts.head().foldHandle().isPresent() ? size : 0),
          end - line.x() - 8,
          rated ? FIGURE : TextStyle.NOTE.times(detailed ? 1 : 0.8),
          true);
    }
  }

  /** Paints two windings, with an arrow for a tap changer, and returns their left edge. */
  private double transformer(Bus bus, Rect line, Rgb color) {
    double radius = 6 + 3 * size;
    double middle = line.right() - 14 - 1.6 * radius;
    double y = line.centerY();
    Pen pen = new Pen(color, 0.9 + 0.7 * size);
    List<Shape> windings =
        List.of(
            Shapes.circle(middle - 0.6 * radius, y, radius),
            Shapes.circle(middle + 0.6 * radius, y, radius));
    windings.forEach(winding -> painter.fill(winding, Palette.PAPER));
    windings.forEach(winding -> painter.stroke(winding, pen));
    if (bus.getHeldVoltage() != null) {
      Painter tip = new Magnified(painter, middle + 1.5 * radius, y - 1.4 * radius, radius / 9);
      tip.stroke(Shapes.polyline(0, 0, -26, 24, 0, 0), new Pen(color, 1.2));
      tip.stroke(Shapes.polyline(0, 0, -5, 1, 0, 0, -1.4, 5), new Pen(color, 1.2));
    }
    return middle - 1.6 * radius;
  }

  /** A second circuit under the branch, which is broken until it is in service. */
  private void reinforcement(Item item, Parts parts) {
    Optional<Mark> mark = scene.mark(item);
    Gauge gauge = mark.map(Mark::gauge).orElse(Gauge.NONE);
    boolean ordered = gauge.form() == Gauge.Form.DISC;
    Rect line = parts.branch().bounds();
    painter.stroke(
        Shapes.polyline(line.x(), item.bounds().y() - 2, 0, 0, line.width(), 0),
        new Pen(
            ordered ? gauge.color() : Palette.LINE,
            (ordered ? 1.6 : 1) * size,
            !ordered || gauge.share() == 0));
    if (detailed) {
      details(item, Icon.REINFORCEMENT, mark);
    } else if (ordered) {
      String when = mark.get().text().replaceFirst(".* · ", "");
      write(
          when,
          line.centerX(),
          item.bounds().y() + 10 * size,
          line.width() - 16,
          FIGURE.in(gauge.color()),
          true);
    }
    badge(item, item.bounds().x() + 10, item.bounds().centerY());
  }

  private void row(Item row, double barX) {
    Rect area = row.bounds();
    Optional<Mark> mark = scene.mark(row);
    painter.stroke(
        Shapes.polyline(barX, area.centerY(), 0, 0, area.x() - barX, 0),
        new Pen(Palette.LINE, 0.5 + 0.6 * size));
    Icon icon =
        row.element() instanceof Site site && row.kind() == Kind.SITE && !site.getUnits().isEmpty()
            ? Icon.of(site.getUnits().get(0))
            : Icon.of(row.element());
    if (detailed) {
      details(row, icon, mark);
    } else {
      double side = Math.min(area.height() - 4, 14 * size);
      icon.paint(
          painter,
          area.x() + 2,
          area.centerY() - side / 2,
          side,
          isAbsent(mark) ? Palette.BORDER : icon.color());
      String text =
          mark.filter(found -> !isAbsent(mark))
              .map(found -> wording(found.text()))
              .orElse(
                  NetworkScene.isFolded(row)
                      ? "×" + scene.elementsOf(row).size()
                      : scene.reading.legend().isEmpty() && size < 2 ? scene.title(row) : "");
      write(
          text,
          area.x() + side + 6,
          area.centerY() + 4 * size,
          area.width() - side - 2,
          TextStyle.NOTE.in(
              mark.isPresent()
                  ? icon == Icon.SOLAR || icon == Icon.WIND ? Palette.GENERATION : icon.color()
                  : Palette.MUTED),
          false);
    }
    badge(row, area.x() + 10, area.centerY());
  }

  private void details(Item row, Icon icon, Optional<Mark> mark) {
    Rect name = row.name();
    double y = row.bounds().centerY();
    icon.paint(
        painter, row.bounds().x() + 2, y - 8, 16, isAbsent(mark) ? Palette.BORDER : icon.color());
    TextStyle title = isAbsent(mark) ? TextStyle.NOTE : FIGURE;
    Gauge gauge = mark.map(Mark::gauge).orElse(Gauge.NONE);
    String text =
        title.fit(scene.title(row), name.width() - (Symbols.isSign(gauge) ? Box.SYMBOL : 0));
    painter.text(text, name.x(), y - 2, title);
    Symbols.sign(painter, gauge, name.x() + title.width(text) + 10, y - 6);
    String figure =
        NetworkScene.isFolded(row)
            ? mark.map(
                    found ->
                        (gauge.form() == Gauge.Form.CROSS ? "" : "up to ") + main(found.text()))
                .orElse("")
            : mark.map(Mark::text).orElseGet(() -> Labels.facts(row.element(), scene.formats));
    TextStyle note = fitting(figure, name.width(), TextStyle.NOTE.times(0.95), 0.8);
    painter.text(note.fit(Labels.oneLine(figure), name.width()), name.x(), y + 11, note);
  }

  private void handle(Rect area, boolean folded) {
    Painter small = new Magnified(painter, area.centerX(), area.centerY(), 0.7 + 0.3 * size);
    Pen pen = new Pen(Palette.MUTED, 1.2);
    small.fill(Shapes.circle(0, 0, 6), Palette.PAPER);
    small.stroke(Shapes.circle(0, 0, 6), pen);
    small.stroke(Shapes.polyline(0, 0, -3, 0, 3, 0), pen);
    if (folded) {
      small.stroke(Shapes.polyline(0, 0, 0, -3, 0, 3), pen);
    }
  }

  private void badge(Item item, double x, double y) {
    List<Finding> findings = scene.findings(item);
    if (!findings.isEmpty()) {
      Symbols.badge(
          new Magnified(painter, x, y, size), findings.stream().anyMatch(Finding::isError), 0, 0);
    }
  }

  private void group(Item item, Runnable parts) {
    painter.group(() -> scene.tooltip(item), parts);
  }

  private String wording(String text) {
    return detailed ? text : main(text);
  }

  /** Of "104% → 62%" it is the second, and of "17% · 12% · 9%" the first. */
  private static String main(String text) {
    return AFTER_MAIN_FIGURE.matcher(text.replaceFirst(".* → ", "")).replaceFirst("");
  }

  /** Writes in enlarged letters, which shrink somewhat before the text is cut. */
  private void write(
      String words, double x, double baseline, double room, TextStyle usual, boolean centred) {
    String text = Labels.oneLine(words);
    TextStyle style = fitting(text, room, usual.times(size), 0.7);
    if (!text.isEmpty() && style.size() * painter.zoom() >= SMALLEST_LETTERS) {
      String fitted = style.fit(text, room + 1e-6);
      painter.text(fitted, centred ? x - style.width(fitted) / 2 : x, baseline, style);
    }
  }

  private static TextStyle fitting(String text, double room, TextStyle style, double least) {
    return style.times(
        Math.max(least, Math.min(1, Math.floor(20 * room / style.width(text)) / 20)));
  }

  private static boolean isOfBranch(Mark mark) {
    return mark.gauge().form() == Gauge.Form.LINE;
  }

  private static boolean isAbsent(Optional<Mark> mark) {
    return mark.filter(found -> found.gauge().form() == Gauge.Form.DASH).isPresent();
  }
}
