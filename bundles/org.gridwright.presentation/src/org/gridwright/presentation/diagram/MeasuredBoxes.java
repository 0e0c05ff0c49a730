package org.gridwright.presentation.diagram;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.overlay.Reading;

/** The diagram's layout for boxes that another toolkit draws, and so has measured. */
public final class MeasuredBoxes {
  private final List<Box> boxes;

  /** Takes the boxes by their elements. The grid's is the study; it and the DSO must be there. */
  public MeasuredBoxes(Study study, Map<EObject, Rect> bounds) {
    boxes =
        Box.all(study, Layout.EMPTY).stream()
            .filter(box -> bounds.containsKey(box.element()))
            .map(b -> new Box(b.element(), b.kind(), List.of(), false, bounds.get(b.element())))
            .toList();
  }

  /** Pushes apart any areas that overlap. */
  public static List<Rect> separate(List<Rect> areas) {
    return Placer.separateAreas(areas);
  }

  /** Lays all of them out anew. */
  public Map<EObject, Rect> arrange() {
    return bounds(Arranger.arrange(boxes));
  }

  /** Gives some of them a free place beside their like. */
  public Map<EObject, Rect> place(Set<EObject> unplaced) {
    Layout known = Layout.EMPTY;
    for (Box box : boxes) {
      if (!unplaced.contains(box.element())) {
        known = known.moved(box.element(), box.bounds().x(), box.bounds().y());
      }
    }
    return bounds(Placer.place(boxes, known));
  }

  /** Returns the ends and the corners of each box's power line, in the direction of the flow. */
  public Map<EObject, List<Point>> powerLines() {
    return new PowerLines(boxes, Reading.NONE).corners();
  }

  private static Map<EObject, Rect> bounds(List<Box> boxes) {
    return boxes.stream().collect(Collectors.toMap(Box::element, Box::bounds));
  }
}
