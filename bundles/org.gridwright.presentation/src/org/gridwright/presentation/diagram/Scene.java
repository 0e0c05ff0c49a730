package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/**
 * The diagram of a study at one moment. It is cheap to make, since a row is worded only when it is
 * painted: make a new one after each edit. Use it on the thread that edits the study.
 */
public final class Scene {
  private static final int MOST_FINDINGS_IN_TOOLTIP = 3;

  private final Study study;
  private final Reading reading;
  private final Formats formats;
  private final List<Box> boxes;
  private final PowerLines lines;
  private final List<Item> items = new ArrayList<>();
  private final List<List<Item>> rows = new ArrayList<>();
  private final Map<EObject, Item> byElement = new HashMap<>();
  private final Map<EObject, List<Finding>> findings = new HashMap<>();
  private final Map<EObject, Optional<Mark>> marks = new HashMap<>();
  private final Map<List<EObject>, List<Gauge>> rankings = new IdentityHashMap<>();

  private Scene(Study study, Layout layout, Reading reading, List<Finding> found, Formats formats) {
    this.study = study;
    this.reading = reading;
    this.formats = formats;
    boxes = Placer.place(Box.all(study, layout), layout);
    lines = new PowerLines(boxes, reading);
    for (Box box : boxes) {
      List<Item> itsRows = box.rows();
      rows.add(itsRows);
      items.add(box.item());
      items.addAll(itsRows);
    }
    items.forEach(item -> byElement.put(item.element(), item));
    for (Finding finding : found) {
      item(finding.element())
          .filter(item -> item.kind() != Item.Kind.GRID)
          .ifPresent(
              item ->
                  findings.computeIfAbsent(item.element(), e -> new ArrayList<>()).add(finding));
    }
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

  /** Returns the area that the boxes cover. */
  public Rect bounds() {
    return boxes.stream().map(Box::bounds).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
  }

  /** Returns all that can be seen, in reading order: each box, then its rows. */
  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  /**
   * Returns an element's item. For a load, or a row of a folded box, it is that of the nearest
   * container that is seen. Profiles, policies and the like have none.
   */
  public Optional<Item> item(EObject element) {
    for (EObject each = element; each != null; each = each.eContainer()) {
      if (byElement.containsKey(each) && (each != study || element == study)) {
        return Optional.of(byElement.get(each));
      }
    }
    return Optional.empty();
  }

  /** Returns the uppermost item at a point: a row rather than its box. */
  public Optional<Item> itemAt(double x, double y) {
    for (int i = items.size() - 1; i >= 0; i--) {
      if (items.get(i).bounds().contains(x, y)) {
        return Optional.of(items.get(i));
      }
    }
    return Optional.empty();
  }

  /** Returns the box that stands for an item, with no fold handle, if a zoom hides its details. */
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

  /** Returns a few lines on an item: its whole name, the overlay's figures and its findings. */
  public String tooltip(Item item) {
    EObject element = item.element();
    StringJoiner text = new StringJoiner("\n");
    String kind = item.kind() == Item.Kind.GRID ? "" : " (" + Labels.kind(element) + ")";
    text.add(Captions.title(element) + kind);
    text.add(mark(element).map(Mark::detail).orElseGet(() -> Captions.facts(element, formats)));
    List<Finding> found = findings(item);
    found.stream()
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .limit(MOST_FINDINGS_IN_TOOLTIP)
        .forEach(
            finding -> text.add((finding.isError() ? "Error: " : "Warning: ") + finding.message()));
    if (found.size() > MOST_FINDINGS_IN_TOOLTIP) {
      text.add("and " + (found.size() - MOST_FINDINGS_IN_TOOLTIP) + " more");
    }
    return text.toString();
  }

  /** Paints what lies in an area, over whatever background is there. */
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

  /** Returns the area of the overlay's legend, at the origin. */
  public Optional<Rect> legendSize() {
    return reading.legend().map(LegendPainter::size);
  }

  /** Paints the overlay's legend at the origin. */
  public void paintLegend(Painter painter) {
    paintLegend(painter, new Point(0, 0));
  }

  void paintLegend(Painter painter, Point at) {
    reading.legend().ifPresent(legend -> LegendPainter.paint(painter, legend, at));
  }

  String title() {
    return Labels.name(study);
  }

  Optional<Mark> mark(EObject element) {
    return marks.computeIfAbsent(element, reading::mark);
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

  List<Finding> findings(Item item) {
    return findings.getOrDefault(item.element(), List.of());
  }

  List<Captions.Total> totals() {
    return reading
        .results()
        .map(results -> Captions.totals(results, formats))
        .orElseGet(() -> Captions.totals(study, formats));
  }
}
