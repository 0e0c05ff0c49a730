package org.gridwright.presentation.diagram;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.diagram.Captions.Total;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;

/** Paints boxes and those of their rows that lie in the clip. */
final class BoxPainter {
  private static final double CORNER = 8;
  private static final double ROW_BAR = 30;
  private static final double FULLY_LEGIBLE_ZOOM = 0.8;
  private static final double MOST_ENLARGED = 1.4;

  /** Below this zoom a row's text is less than three pixels high, and costs time for nothing. */
  private static final double LEAST_LEGIBLE_ZOOM = 0.25;

  private final Scene scene;
  private final Formats formats;
  private final Painter painter;
  private final Rect clip;

  BoxPainter(Scene scene, Formats formats, Painter painter, Rect clip) {
    this.scene = scene;
    this.formats = formats;
    this.painter = painter;
    this.clip = clip;
  }

  static void card(Painter painter, Rect bounds) {
    painter.fill(Shapes.rounded(bounds.at(bounds.x(), bounds.y() + 2), CORNER), Palette.RULE);
    painter.fill(Shapes.rounded(bounds, CORNER), Palette.PAPER);
    painter.stroke(Shapes.rounded(bounds.grown(-0.5), CORNER), new Pen(Palette.BORDER, 1));
  }

  void paint(Box box, Item item, List<Item> rows) {
    painter.group(
        () -> scene.tooltip(item),
        () -> {
          card(painter, box.bounds());
          header(box, item);
          body(box);
          badge(item, box.bounds().x() + 38, box.bounds().y() + 13);
        });
    for (Item row : rows) {
      if (row.bounds().intersects(clip)) {
        painter.group(() -> scene.tooltip(row), () -> row(row));
      }
    }
  }

  private void header(Box box, Item item) {
    Rect b = box.bounds();
    Icon icon = box.kind() == Kind.GRID ? Icon.GRID : Icon.of(box.element());
    boolean hub = box.kind() == Kind.DSO;
    Rect tile = new Rect(b.x() + Box.PAD, b.y() + 11, 30, 30);
    painter.fill(Shapes.rounded(tile, 7), hub ? icon.color() : icon.color().tint(0.13));
    icon.paint(painter, tile.x() + 5, tile.y() + 5, 20, hub ? Palette.PAPER : icon.color());
    TextStyle title = enlarged(TextStyle.TITLE, Captions.title(box.element()), item.name().width());
    name(box.element(), item.name().x(), b.y() + 23, item.name().width(), title);

    Optional<Mark> mark = scene.mark(box.element());
    Gauge gauge = mark.map(Mark::gauge).orElse(Gauge.NONE);
    double width = b.width() - Box.TITLE_INDENT - Box.PAD;
    double room = width - (Symbols.isSign(gauge) ? Box.SYMBOL : 0);
    TextStyle note = enlarged(TextStyle.NOTE, words(box.element(), mark), room);
    figure(box.element(), mark, item.name().x(), b.y() + 40, room, note);
    Symbols.sign(painter, gauge, b.right() - Box.PAD - 5.5, b.y() + 35);
    if (gauge.form() == Gauge.Form.BAR) {
      Symbols.bar(painter, gauge, new Rect(item.name().x(), b.y() + 44, width, 6));
    }
    item.foldHandle().ifPresent(handle -> chevron(handle, box.folded()));
  }

  /** Keeps a header readable when the diagram is seen from afar, as far as its room allows. */
  private TextStyle enlarged(TextStyle style, String text, double room) {
    double wanted = Math.min(MOST_ENLARGED, FULLY_LEGIBLE_ZOOM / painter.zoom());
    // In tenths, so that a painter needs few fonts.
    return style.times(
        Math.max(1, Math.floor(10 * Math.min(wanted, room / style.width(text))) / 10));
  }

  private String words(EObject element, Optional<Mark> mark) {
    return Labels.oneLine(mark.map(Mark::text).orElseGet(() -> Captions.facts(element, formats)));
  }

  private void body(Box box) {
    if (box.bounds().height() <= Box.HEADER) {
      return;
    }
    rule(box, box.bounds().y() + Box.HEADER, 1);
    if (box.kind() == Kind.DSO) {
      totals(box.bounds());
    } else if (box.groups().isEmpty()) {
      String hint = box.kind() == Kind.SITE ? "No units yet" : "No consumers yet";
      painter.text(hint, box.bounds().x() + Box.PAD, box.line(0).y() + 15, TextStyle.NOTE);
    } else if (box.folded()) {
      for (int i = 0; i < box.groups().size(); i++) {
        summary(box.groups().get(i), box.line(i));
      }
    } else if (box.groups().size() > 1) {
      rule(box, box.line(box.groups().get(0).size()).y(), Box.PAD);
    }
  }

  private void totals(Rect box) {
    double baseline = box.y() + Box.HEADER + Box.TOTAL_ROW;
    TextStyle style = TextStyle.NOTE.in(Palette.INK).right();
    // A plan that is out of date may have a line for which the study has no room any more.
    for (Total total : scene.totals().stream().limit(Captions.totalRows(scene.study)).toList()) {
      double room = box.width() - 2 * Box.PAD - Box.GAP - TextStyle.NOTE.width(total.label());
      painter.text(total.label(), box.x() + Box.PAD, baseline, TextStyle.NOTE);
      painter.text(style.fit(total.figure(), room), box.right() - Box.PAD, baseline, style);
      baseline += Box.TOTAL_ROW;
    }
  }

  private void row(Item row) {
    Rect line = row.bounds();
    if (painter.zoom() < LEAST_LEGIBLE_ZOOM) {
      Rect name = row.name();
      painter.fill(Shapes.plain(new Rect(name.x(), line.y() + 7, name.width(), 8)), Palette.BORDER);
      badge(row, line.x() + Box.PAD + 7, line.centerY());
      return;
    }
    Optional<Mark> mark = scene.mark(row.element());
    Gauge gauge = mark.map(Mark::gauge).orElse(Gauge.NONE);
    boolean absent = gauge.form() == Gauge.Form.DASH;
    if (scene.findings(row).isEmpty()) {
      Icon icon = Icon.of(row.element());
      icon.paint(
          painter, line.x() + Box.PAD, line.y() + 4, 14, absent ? Palette.BORDER : icon.color());
    }
    badge(row, line.x() + Box.PAD + 7, line.centerY());

    double right = line.right() - Box.PAD;
    if (gauge.form() == Gauge.Form.BAR) {
      Symbols.bar(painter, gauge, new Rect(right - ROW_BAR, line.centerY() - 2, ROW_BAR, 5));
      right -= ROW_BAR + 6;
    } else if (Symbols.isSign(gauge)) {
      Symbols.sign(painter, gauge, right - 5.5, line.centerY());
      right -= Box.SYMBOL;
    }
    // A figure that is longer than usual takes its room from the name.
    double room = right - row.name().x() - Box.GAP;
    double used =
        figure(row.element(), mark, right, line.y() + 15, room - 40, TextStyle.NOTE.right());
    TextStyle style = absent ? TextStyle.NAME.in(Palette.MUTED) : TextStyle.NAME;
    name(row.element(), row.name().x(), line.y() + 15, room - used, style);
  }

  /** Stands for the hidden rows: how many they are, and their gauges from highest to lowest. */
  private void summary(List<EObject> group, Rect line) {
    Icon icon = Icon.of(group.get(0));
    String text = Captions.count(group, formats);
    icon.paint(painter, line.x() + Box.PAD, line.y() + 4, 14, icon.color());
    painter.text(text, line.x() + Box.NAME_INDENT, line.y() + 15, TextStyle.NAME.in(Palette.MUTED));
    List<Gauge> gauges = scene.ranked(group);
    if (group.size() < 3 || gauges.isEmpty() || gauges.get(0).share() == 0) {
      return;
    }
    double width = Math.min(100, line.width() - Box.NAME_INDENT - TextStyle.NAME.width(text) - 24);
    Rect area = new Rect(line.right() - Box.PAD - width, line.y() + 4, width, 14);
    Path2D skyline = Shapes.polyline(area.x(), area.bottom(), 0, 0);
    int columns = Math.min(gauges.size(), 50);
    for (int i = 0; i < columns; i++) {
      double share = gauges.get(i * gauges.size() / columns).share() / gauges.get(0).share();
      skyline.lineTo(area.x() + width * i / columns, area.bottom() - share * area.height());
      skyline.lineTo(area.x() + width * (i + 1) / columns, area.bottom() - share * area.height());
    }
    skyline.lineTo(area.right(), area.bottom());
    painter.fill(Shapes.plain(area), Palette.CANVAS);
    painter.fill(skyline, gauges.get(0).color().tint(0.7));
  }

  private void name(EObject element, double x, double baseline, double room, TextStyle style) {
    String multiple = Box.multiple(element);
    String name = style.fit(Box.title(element), room - style.width(multiple) + 1e-6);
    painter.text(name + multiple, x, baseline, style);
  }

  /** Writes the overlay's figure, or else the element's facts, and returns the width. */
  private double figure(
      EObject element,
      Optional<Mark> mark,
      double x,
      double baseline,
      double room,
      TextStyle style) {
    Rgb ink =
        mark.filter(m -> m.gauge().form() != Gauge.Form.DASH).isPresent()
            ? Palette.INK
            : Palette.MUTED;
    String fitted = style.fit(words(element, mark), room);
    painter.text(fitted, x, baseline, style.in(ink));
    return style.width(fitted);
  }

  private void badge(Item item, double x, double y) {
    List<Finding> findings = scene.findings(item);
    if (!findings.isEmpty()) {
      Symbols.badge(painter, findings.stream().anyMatch(Finding::isError), x, y);
    }
  }

  private void chevron(Rect handle, boolean folded) {
    double x = handle.centerX();
    double y = handle.centerY();
    painter.stroke(
        folded
            ? Shapes.polyline(x, y, -2, -4, 2, 0, -2, 4)
            : Shapes.polyline(x, y, -4, -2, 0, 2, 4, -2),
        new Pen(Palette.LINE, 1.5));
  }

  private void rule(Box box, double y, double inset) {
    Rect b = box.bounds();
    painter.fill(Shapes.plain(new Rect(b.x() + inset, y, b.width() - 2 * inset, 1)), Palette.RULE);
  }
}
