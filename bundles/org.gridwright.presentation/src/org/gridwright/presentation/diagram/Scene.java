package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/** The system diagram: who generates, buys and sells, as boxes around the DSO. */
public final class Scene extends Drawing {
  private final List<Box> boxes;
  private final PowerLines lines;
  private final List<Item> items = new ArrayList<>();
  private final List<List<Item>> rows = new ArrayList<>();
  private final Map<EObject, Item> byElement = new HashMap<>();

  private final Map<List<EObject>, List<Gauge>> rankings = new IdentityHashMap<>();

  private Scene(Study study, Layout layout, Reading reading, List<Finding> found, Formats formats) {
    super(study, reading, formats);
    boxes = Placer.place(Box.all(study, layout), layout);
    lines = new PowerLines(boxes, reading);
    for (Box box : boxes) {
      List<Item> itsRows = box.rows();
      rows.add(itsRows);
      items.add(box.item());
      items.addAll(itsRows);
    }
    items.forEach(item -> byElement.put(item.element(), item));
    attach(found);
  }

  /** Returns the plain diagram. */
  public static Scene of(Study study, Layout layout) {
    return of(study, layout, Reading.NONE, List.of(), Formats.of(study));
  }

  /** Returns the diagram with an overlay, and with a badge on each item that has findings. */
  public static Scene of(
      Study study, Layout layout, Reading reading, List<Finding> findings, Formats formats) {
    return new Scene(study, layout, reading, findings, formats);
  }

  @Override
  public Rect bounds() {
    return boxes.stream().map(Box::bounds).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
  }

  @Override
  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  @Override
  public Optional<Item> item(EObject element) {
    for (EObject each = element; each != null; each = each.eContainer()) {
      if (byElement.containsKey(each) && (each != study || element == study)) {
        return Optional.of(byElement.get(each));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Item> itemAt(double x, double y) {
    for (int i = items.size() - 1; i >= 0; i--) {
      if (items.get(i).bounds().contains(x, y)) {
        return Optional.of(items.get(i));
      }
    }
    return Optional.empty();
  }

  /** Returns the box that stands for an item, with no fold handle, if a zoom hides its details. */
  @Override
  public Optional<Item> summaryOf(Item item, double zoom) {
    EObject owner = item.isBox() ? item.element() : item.element().eContainer();
    return IntStream.range(0, boxes.size())
        .filter(
            i -> boxes.get(i).element() == owner && SummaryPainter.suits(rows.get(i).size(), zoom))
        .mapToObj(i -> byElement.get(owner))
        .map(box -> new Item(owner, box.kind(), box.bounds(), box.name(), Optional.empty()))
        .findFirst();
  }

  /** Returns what a marquee takes: a box if it touches its header, or else the rows it touches. */
  @Override
  public List<Item> itemsIn(Rect area) {
    List<Item> taken = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      Rect box = boxes.get(i).bounds();
      double height = rows.get(i).isEmpty() ? box.height() : Box.HEADER;
      if (area.intersects(new Rect(box.x(), box.y(), box.width(), height))) {
        taken.add(byElement.get(boxes.get(i).element()));
      } else {
        rows.get(i).stream().filter(row -> area.intersects(row.bounds())).forEach(taken::add);
      }
    }
    return taken;
  }

  @Override
  public Optional<Item> beside(Item from, int direction) {
    Rect here = from.bounds();
    ToDoubleFunction<Item> ahead = item -> direction * (item.bounds().centerX() - here.centerX());
    return items.stream()
        .filter(item -> item.isBox() && ahead.applyAsDouble(item) > here.width() / 2)
        .min(
            Comparator.comparingDouble(
                item -> 3 * ahead.applyAsDouble(item) + Math.abs(item.bounds().y() - here.y())));
  }

  @Override
  public void paint(Painter painter, Rect clip) {
    lines.paint(painter, clip);
    BoxPainter boxPainter = new BoxPainter(this, formats, painter, clip);
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      if (!box.bounds().grown(2).intersects(clip)) {
        continue;
      }
      if (SummaryPainter.suits(rows.get(i).size(), painter.zoom())) {
        new SummaryPainter(this, box, painter).paint(rows.get(i), formats);
      } else {
        boxPainter.paint(box, byElement.get(box.element()), rows.get(i));
      }
    }
  }

  /** Returns the gauges of a group of rows, the fullest first. */
  List<Gauge> ranked(List<EObject> group) {
    return rankings.computeIfAbsent(
        group,
        all ->
            all.stream()
                .flatMap(element -> mark(element).stream())
                .map(Mark::gauge)
                .sorted(Comparator.comparingDouble(Gauge::share).reversed())
                .toList());
  }

  List<Captions.Total> totals() {
    return reading
        .results()
        .map(results -> Captions.totals(results, formats))
        .orElseGet(() -> Captions.totals(study, formats));
  }
}
