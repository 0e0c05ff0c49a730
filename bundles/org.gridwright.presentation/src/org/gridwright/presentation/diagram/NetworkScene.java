package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.diagram.NetworkLayout.Bar;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/**
 * The network as a single-line diagram. A bus's mark goes on its branch if its gauge is a line, and
 * otherwise on its bar.
 */
public final class NetworkScene extends Drawing {
  private static final double GRIP = 10;
  private static final double INDENT = 16;

  /**
   * The items of one bar.
   *
   * @param branch null for the grid connection
   */
  record Parts(Bar bar, Item head, Item branch, List<Item> reinforcements, List<Item> rows) {
    Stream<Item> all() {
      return Stream.of(List.of(head), reinforcements, rows).flatMap(List::stream);
    }
  }

  final NetworkLayout places;
  private final Layout layout;
  private final List<Parts> parts = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final Map<EObject, Item> byElement = new HashMap<>();
  private final Map<Item, List<EObject>> members = new HashMap<>();
  private final Map<Item, Bar> bars = new HashMap<>();

  private NetworkScene(
      Study study, Layout layout, Reading reading, List<Finding> found, Formats formats) {
    super(study, reading, formats);
    this.layout = layout;
    places = new NetworkLayout(study, layout);
    for (Bar bar : places.bars()) {
      Parts made =
          new Parts(
              bar,
              bar.isSpur() ? spur(bar) : head(bar),
              branch(bar),
              reinforcements(bar),
              rows(bar));
      parts.add(made);
      made.all().forEach(items::add);
      made.all().forEach(item -> bars.put(item, bar));
      bars.put(made.branch, bar);
      if (bar.isSpur()) {
        for (EObject place : bar.places()) {
          places.tree.hungOn(place).forEach(hidden -> byElement.put(hidden, made.head));
        }
      }
    }
    items.forEach(item -> elementsOf(item).forEach(element -> byElement.put(element, item)));
    attach(found);
  }

  /** Returns the plain diagram. */
  public static NetworkScene of(Study study, Layout layout) {
    return of(study, layout, Reading.NONE, List.of(), Formats.of(study));
  }

  /** Returns the diagram with an overlay, and with a badge on each item that has findings. */
  public static NetworkScene of(
      Study study, Layout layout, Reading reading, List<Finding> findings, Formats formats) {
    return new NetworkScene(study, layout, reading, findings, formats);
  }

  private Item head(Bar bar) {
    Point at = bar.at();
    double size = places.enlarged();
    double top = at.y() - 8 - 10 * size;
    double grip = GRIP + 2 * size;
    Rect bounds = new Rect(at.x() - grip, top, 2 * grip, places.foot(bar) + 8 - top);
    double half = NetworkLayout.COLUMN / 2 - 4;
    Rect name =
        new Rect(
            at.x() - half,
            at.y() - places.above() + 4,
            2 * half,
            top - at.y() + places.above() - 4);
    Kind kind =
        bar.feeder() == null ? Kind.GRID : bar.places().size() > 1 ? Kind.FOLDED_BUSES : Kind.BUS;
    boolean folds =
        kind == Kind.FOLDED_BUSES
            || layout.isOpen(bar.element())
                && bar.element() instanceof Bus bus
                && places.folding.usualFoldOf(bus).size() > 1
                && places.folding.usualFoldOf(bus).get(0) == bus;
    double side = 12 + 6 * size;
    Rect handle = new Rect(bounds.x() - side - 8, at.y() - side / 2, side, side);
    Item head =
        new Item(bar.element(), kind, bounds, name, Optional.of(handle).filter(any -> folds));
    members.put(head, bar.places());
    return head;
  }

  private Item spur(Bar bar) {
    double height = places.rowHeight();
    double width = bar.feeder().at().x() + NetworkLayout.COLUMN - bar.at().x();
    Rect bounds = new Rect(bar.at().x() - GRIP, bar.at().y() - height / 2, width, height);
    Item head = new Item(bar.element(), Kind.FOLDED_BUSES, bounds, bounds, Optional.empty());
    members.put(head, bar.places());
    return head;
  }

  private Item branch(Bar bar) {
    if (bar.feeder() == null) {
      return null;
    }
    double half = 8 + 4 * places.enlarged();
    Rect line =
        new Rect(
            bar.feeder().at().x(),
            bar.at().y() - half,
            bar.at().x() - bar.feeder().at().x(),
            2 * half);
    return new Item(bar.element(), Kind.BRANCH, line, line, Optional.empty());
  }

  private List<Item> reinforcements(Bar bar) {
    List<Item> made = new ArrayList<>();
    for (Reinforcement each : bar.reinforcements()) {
      made.add(
          row(
              each,
              Kind.REINFORCEMENT,
              bar.feeder(),
              places.reinforcementTop(bar, made.size()) + 2));
    }
    return made;
  }

  private List<Item> rows(Bar bar) {
    List<Item> made = new ArrayList<>();
    for (List<EObject> row : bar.rows()) {
      EObject first = row.get(0);
      Kind kind =
          row.size() > 1
              ? Kind.FOLDED_ROWS
              : first instanceof Site
                  ? Kind.SITE
                  : first instanceof Battery ? Kind.BATTERY : Kind.CONSUMER;
      made.add(row(first, kind, bar, places.rowTop(bar, made.size())));
      members.put(made.get(made.size() - 1), row);
    }
    return made;
  }

  private Item row(EObject element, Kind kind, Bar left, double top) {
    Rect bounds =
        new Rect(
            left.at().x() + INDENT, top, NetworkLayout.COLUMN - INDENT - 8, places.rowHeight());
    Rect name = new Rect(bounds.x() + 22, bounds.centerY() - 16, bounds.width() - 22, 17);
    return new Item(element, kind, bounds, name, Optional.empty());
  }

  @Override
  public Rect bounds() {
    return places.bounds();
  }

  @Override
  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  @Override
  public Optional<Item> item(EObject element) {
    for (EObject each = element; each != null; each = each.eContainer()) {
      if (byElement.containsKey(each) && (each != study.getDso() || each == element)) {
        return Optional.of(byElement.get(each));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Item> itemAt(double x, double y) {
    return items.stream()
        .filter(
            item ->
                item.bounds().contains(x, y)
                    || item.foldHandle().filter(handle -> handle.contains(x, y)).isPresent())
        .findFirst()
        .or(
            () ->
                parts.stream()
                    .map(Parts::branch)
                    .filter(item -> item != null && item.bounds().contains(x, y))
                    .findFirst())
        .or(() -> parts.stream().map(Parts::head).filter(head -> isOnName(head, x, y)).findFirst());
  }

  /** The grid's symbol counts as its name. */
  private boolean isOnName(Item head, double x, double y) {
    double half = places.enlarged() * TextStyle.NAME.strong().width(title(head)) / 2 + GRIP;
    return head.name().contains(x, y) && Math.abs(x - head.name().centerX()) <= half
        || head.kind() == Kind.GRID
            && new Rect(0, head.bounds().y(), head.bounds().x(), 2 * places.above() - 20)
                .contains(x, y);
  }

  /** Returns the bar that an item is, feeds or hangs on. */
  public Item barOf(Item item) {
    return byElement.get(bars.get(item).element());
  }

  @Override
  public List<Item> itemsIn(Rect area) {
    return items.stream().filter(item -> item.bounds().intersects(area)).toList();
  }

  @Override
  public Optional<Item> beside(Item from, int direction) {
    Bar bar = bars.get(from);
    if (direction < 0 && !from.equals(barOf(from))) {
      return Optional.of(barOf(from));
    }
    return (direction < 0 ? Optional.ofNullable(bar.feeder()) : bar.fed().stream().findFirst())
        .map(next -> byElement.get(next.element()));
  }

  @Override
  public List<EObject> elementsOf(Item item) {
    return members.getOrDefault(item, List.of(item.element()));
  }

  /** Tells whether an item stands for several. */
  public static boolean isFolded(Item item) {
    return item.kind() == Kind.FOLDED_BUSES || item.kind() == Kind.FOLDED_ROWS;
  }

  /**
   * Returns the layout with an item unfolded if it is folded, and else with its bus free to fold.
   */
  public Layout toggled(Item item) {
    Bar bar = bars.get(item);
    if (isFolded(item)) {
      return layout.opened(bar.places(), true);
    }
    return layout.opened(
        bar.element() instanceof Bus bus ? places.folding.usualFoldOf(bus) : bar.places(), false);
  }

  /** Returns the name of an item as it is drawn. */
  public String title(Item item) {
    return item.kind() == Kind.GRID
        ? "Grid"
        : elementsOf(item).size() > 1
            ? Captions.count(elementsOf(item), formats)
            : Captions.title(item.element());
  }

  /**
   * Returns an item's mark. That of folded ones is a broken promise, or else their fullest gauge.
   */
  public Optional<Mark> mark(Item item) {
    return item.kind() == Kind.GRID ? Optional.empty() : standsOut(item).flatMap(this::mark);
  }

  private Optional<EObject> standsOut(Item item) {
    List<EObject> all = item.kind() == Kind.BRANCH ? bars.get(item).places() : elementsOf(item);
    if (bars.get(item).isSpur() && mark(item.element()).isEmpty()) {
      // An overlay with nothing to say of buses speaks of the consumers that a spur hides.
      all = all.stream().flatMap(place -> places.tree.hungOn(place).stream()).toList();
    }
    return all.size() == 1
        ? Optional.of(all.get(0))
        : all.stream()
            .filter(
                each ->
                    mark(each).filter(mark -> mark.gauge().form() != Gauge.Form.NONE).isPresent())
            .max(
                Comparator.comparing(
                        (EObject each) -> mark(each).get().gauge().form() == Gauge.Form.CROSS)
                    .thenComparingDouble(each -> mark(each).get().gauge().share())
                    .thenComparingDouble(each -> mark(each).get().value()));
  }

  @Override
  String describe(Item item) {
    if (item.kind() == Kind.GRID) {
      return "Grid connection\n" + Captions.facts(study, formats);
    }
    if (item.kind() == Kind.BRANCH) {
      return describe(barOf(item));
    }
    if (elementsOf(item).size() > 1) {
      return title(item)
          + ", from "
          + Captions.title(item.element())
          + " on"
          + standsOut(item)
              .flatMap(
                  one ->
                      mark(one)
                          .map(
                              mark ->
                                  "\n" + Captions.title(one) + " stands out:\n" + mark.detail()))
              .orElse("");
    }
    if (item.element() instanceof Bus bus) {
      return Captions.title(bus)
          + " (Bus)\n"
          + Captions.branch(bus, formats)
          + mark(bus).map(mark -> "\n" + mark.detail()).orElse("");
    }
    return super.describe(item);
  }

  @Override
  public void paint(Painter painter, Rect clip) {
    NetworkPainter network = new NetworkPainter(this, painter);
    List<Parts> seen =
        parts.stream()
            .filter(
                each -> {
                  Rect head = each.head.bounds();
                  return new Rect(
                          head.x() - NetworkLayout.COLUMN,
                          head.y() - places.above(),
                          2 * NetworkLayout.COLUMN + head.width(),
                          head.height() + places.above() + 2 * places.rowHeight())
                      .intersects(clip);
                })
            .toList();
    // Bars go over the ends of the lines.
    seen.forEach(each -> network.lines(each, clip));
    seen.forEach(network::bar);
  }
}
