package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.diagram.Item.Kind;

/**
 * The geometry of a box. Its size depends on the study alone, so no overlay disturbs a layout.
 *
 * @param groups its rows, by kind; none is empty
 */
record Box(EObject element, Kind kind, List<List<EObject>> groups, boolean folded, Rect bounds) {
  static final double PAD = 10;
  static final double HEADER = 56;
  static final double ROW = 22;
  static final double TITLE_INDENT = 48;
  static final double NAME_INDENT = 31;
  static final double SYMBOL = 17;
  static final double GAP = 8;

  static final double TOTAL_ROW = 18;

  private static final double FOOT = 4;
  private static final double HANDLE = 22;
  private static final double LONGEST_NAME = 280;
  private static final double WIDEST_COMMON = 340;

  /** Returns a study's boxes in reading order, all at the origin. */
  static List<Box> all(Study study, Layout layout) {
    List<Box> boxes = new ArrayList<>();
    Dso dso = study.getDso();
    if (dso != null) {
      boxes.add(of(study, Kind.GRID, layout));
      boxes.add(of(dso, Kind.DSO, layout));
      boxes.addAll(evened(dso.getSites().stream().map(site -> of(site, Kind.SITE, layout))));
      boxes.addAll(
          evened(dso.getAggregators().stream().map(each -> of(each, Kind.AGGREGATOR, layout))));
      boxes.addAll(
          evened(
              dso.getLargeConsumers().stream().map(each -> of(each, Kind.LARGE_CONSUMER, layout))));
    }
    return boxes;
  }

  static Box dso(List<Box> boxes) {
    return boxes.get(1);
  }

  static List<List<EObject>> groupsOf(EObject element) {
    List<List<EObject>> groups = new ArrayList<>();
    if (element instanceof Site site) {
      groups.add(List.copyOf(site.getUnits()));
      groups.add(List.copyOf(site.getBatteries()));
    } else if (element instanceof Aggregator aggregator) {
      groups.add(List.copyOf(aggregator.getPrograms()));
      groups.add(List.copyOf(aggregator.getConsumers()));
    }
    groups.removeIf(List::isEmpty);
    return groups;
  }

  /** Returns the name as it is drawn. */
  static String title(EObject element) {
    return element instanceof Study ? "Grid" : Labels.name(element);
  }

  /** Returns what follows the name of a consumer that stands for several. */
  static String multiple(EObject element) {
    return element instanceof Consumer consumer && consumer.getCount() != 1
        ? " ×" + consumer.getCount()
        : "";
  }

  boolean isLoad() {
    return kind == Kind.AGGREGATOR || kind == Kind.LARGE_CONSUMER;
  }

  Box at(double x, double y) {
    return new Box(element, kind, groups, folded, bounds.at(x, y));
  }

  /** Returns the area of one line under the header. */
  Rect line(int index) {
    return new Rect(bounds.x(), bounds.y() + HEADER + FOOT / 2 + index * ROW, bounds.width(), ROW);
  }

  Item item() {
    double room = bounds.width() - TITLE_INDENT - (groups.isEmpty() ? PAD : HANDLE + FOOT);
    Rect name = new Rect(bounds.x() + TITLE_INDENT, bounds.y() + 8, room, 20);
    Rect handle = new Rect(bounds.right() - HANDLE - FOOT, bounds.y() + 7, HANDLE, HANDLE);
    return new Item(
        element, kind, bounds, name, groups.isEmpty() ? Optional.empty() : Optional.of(handle));
  }

  /** Returns the rows that can be seen. */
  List<Item> rows() {
    List<Item> rows = new ArrayList<>();
    for (List<EObject> group : folded ? List.<List<EObject>>of() : groups) {
      for (EObject child : group) {
        Rect line = line(rows.size());
        double room = line.width() - NAME_INDENT - GAP - figureRoom(child) - PAD;
        Rect name = new Rect(line.x() + NAME_INDENT, line.y() + 1, room, ROW - 2);
        rows.add(new Item(child, kindOfRow(child), line, name, Optional.empty()));
      }
    }
    return rows;
  }

  /** Gives boxes that stand together one width, but lets one long name widen only its own box. */
  private static List<Box> evened(Stream<Box> together) {
    List<Box> boxes = together.toList();
    double common =
        boxes.stream()
            .mapToDouble(box -> box.bounds.width())
            .filter(width -> width <= WIDEST_COMMON)
            .max()
            .orElse(0);
    return boxes.stream().map(box -> box.widened(common)).toList();
  }

  private Box widened(double width) {
    Rect wide = new Rect(bounds.x(), bounds.y(), Math.max(width, bounds.width()), bounds.height());
    return new Box(element, kind, groups, folded, wide);
  }

  private static Box of(EObject element, Kind kind, Layout layout) {
    List<List<EObject>> groups = groupsOf(element);
    boolean folded = !groups.isEmpty() && layout.isFolded(element);
    double width = TITLE_INDENT + nameWidth(element, TextStyle.TITLE) + HANDLE + FOOT;
    int rows = 0;
    for (List<EObject> group : groups) {
      rows += folded ? 1 : group.size();
      for (EObject child : group) {
        double name = nameWidth(child, TextStyle.NAME);
        width = Math.max(width, NAME_INDENT + name + GAP + figureRoom(child) + PAD);
      }
    }
    double body =
        switch (kind) {
          case DSO -> Captions.totalRows((Study) element.eContainer()) * TOTAL_ROW + PAD;
          case SITE, AGGREGATOR -> Math.max(1, rows) * ROW + FOOT + 1;
          default -> -FOOT;
        };
    double least = kind == Kind.DSO || kind == Kind.AGGREGATOR ? 296 : 216;
    Rect bounds = new Rect(0, 0, 2 * Math.ceil(Math.max(least, width) / 2), HEADER + body);
    return new Box(element, kind, groups, folded, bounds);
  }

  private static double nameWidth(EObject element, TextStyle style) {
    return Math.min(LONGEST_NAME, style.width(title(element))) + style.width(multiple(element));
  }

  private static double figureRoom(EObject row) {
    if (row instanceof Battery) {
      return SYMBOL + 176;
    }
    return SYMBOL + (row instanceof Unit ? 116 : row instanceof Consumer ? 138 : 98);
  }

  private static Kind kindOfRow(EObject row) {
    if (row instanceof Battery) {
      return Kind.BATTERY;
    }
    return row instanceof Unit ? Kind.UNIT : row instanceof Program ? Kind.PROGRAM : Kind.CONSUMER;
  }
}
