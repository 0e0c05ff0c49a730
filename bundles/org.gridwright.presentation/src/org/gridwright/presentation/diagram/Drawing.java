package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/**
 * One of a study's diagrams at one moment. It is cheap to make, since a row is worded only when it
 * is painted: make a new one after each edit. Use it on the thread that edits the study.
 */
public abstract sealed class Drawing permits Scene, NetworkScene {
  private static final int MOST_FINDINGS_IN_TOOLTIP = 3;

  final Study study;
  final Reading reading;
  final Formats formats;
  private final Map<EObject, List<Finding>> findings = new HashMap<>();
  private final Map<EObject, Optional<Mark>> marks = new HashMap<>();

  Drawing(Study study, Reading reading, Formats formats) {
    this.study = study;
    this.reading = reading;
    this.formats = formats;
  }

  /** Returns the area that is drawn on. */
  public abstract Rect bounds();

  /** Returns all that can be seen, in reading order. */
  public abstract List<Item> items();

  /**
   * Returns an element's item. For one that is hidden, it is the item that hides it. Profiles,
   * policies and the like have none.
   */
  public abstract Optional<Item> item(EObject element);

  /** Returns the uppermost item at a point. */
  public abstract Optional<Item> itemAt(double x, double y);

  /** Returns what a marquee takes. */
  public abstract List<Item> itemsIn(Rect area);

  /** Returns the item that an arrow key leads to: to the left for -1, to the right for 1. */
  public abstract Optional<Item> beside(Item from, int direction);

  /** Paints what lies in an area, over whatever background is there. */
  public abstract void paint(Painter painter, Rect clip);

  /** Returns the item that stands for another, if a zoom hides that one's details. */
  public Optional<Item> summaryOf(Item item, double zoom) {
    return Optional.empty();
  }

  /** Returns what is selected with an item. */
  public List<EObject> elementsOf(Item item) {
    return List.of(item.element());
  }

  /** Returns a few lines on an item: its whole name, the overlay's figures and its findings. */
  public final String tooltip(Item item) {
    StringJoiner text = new StringJoiner("\n").add(describe(item));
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

  String describe(Item item) {
    EObject element = item.element();
    String kind = item.kind() == Item.Kind.GRID ? "" : " (" + Labels.kind(element) + ")";
    return Captions.title(element)
        + kind
        + "\n"
        + mark(element).map(Mark::detail).orElseGet(() -> Captions.facts(element, formats));
  }

  /** Returns the area of the overlay's legend, at the origin. */
  public final Optional<Rect> legendSize() {
    return reading.legend().map(LegendPainter::size);
  }

  /** Paints the overlay's legend at the origin. */
  public final void paintLegend(Painter painter) {
    reading.legend().ifPresent(legend -> LegendPainter.paint(painter, legend, new Point(0, 0)));
  }

  final String title() {
    return Labels.name(study);
  }

  final Optional<Mark> mark(EObject element) {
    return marks.computeIfAbsent(element, reading::mark);
  }

  /** Gives each finding to the item of its element, once the items are there. */
  final void attach(List<Finding> found) {
    for (Finding finding : found) {
      item(finding.element())
          .filter(item -> item.kind() != Item.Kind.GRID)
          .ifPresent(
              item ->
                  findings.computeIfAbsent(item.element(), any -> new ArrayList<>()).add(finding));
    }
  }

  final List<Finding> findings(Item item) {
    return findings.getOrDefault(item.element(), List.of());
  }
}
