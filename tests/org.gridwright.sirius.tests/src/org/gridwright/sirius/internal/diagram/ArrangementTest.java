package org.gridwright.sirius.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.editing.Template;
import org.gridwright.sirius.internal.Fixtures;
import org.junit.jupiter.api.Test;

class ArrangementTest {
  private final Study study = Fixtures.village();
  private final Arrangement arrangement = new Arrangement();
  private final Map<EObject, Rect> pile = new LinkedHashMap<>();
  private final EObject legend = add(study, "Legend");
  private final EObject dso = add(study.getDso(), "Dso");
  private final EObject roofs = add(study.getDso().getSites().get(0), "Site");

  ArrangementTest() {
    add(study, "Grid");
    study.getDso().getSites().stream().skip(1).forEach(site -> add(site, "Site"));
    study.getDso().getAggregators().forEach(each -> add(each, "Aggregator"));
  }

  private EObject add(EObject element, String mapping) {
    EObject view = Fixtures.box(element, mapping);
    pile.put(view, new Rect(0, 0, 250, 80));
    return view;
  }

  private static Map<EObject, Rect> grown(Map<EObject, Rect> boxes, double by) {
    Map<EObject, Rect> all = new LinkedHashMap<>(boxes);
    all.replaceAll((view, r) -> new Rect(r.x(), r.y(), r.width() + 3 * by, r.height() + by));
    return all;
  }

  private static void assertApart(Map<EObject, Rect> boxes) {
    boxes
        .values()
        .forEach(box -> assertEquals(1, boxes.values().stream().filter(box::intersects).count()));
  }

  @Test
  void boxesThatGrowMakeRoomAndCloseUpAgain() {
    Map<EObject, Rect> first = arrangement.settle(pile);
    assertApart(first);
    assertTrue(first.get(roofs).right() < first.get(dso).x());
    assertTrue(first.get(legend).y() > first.get(roofs).bottom());
    Map<EObject, Rect> large = arrangement.settle(grown(first, 40));
    assertApart(large);
    assertEquals(first, arrangement.settle(grown(large, -40)));
    assertEquals(first.size() - 2, Arrangement.powerLines(first).size());
  }

  @Test
  void aBoxThatTheUserMovedStaysWhileTheOthersMakeRoom() {
    Map<EObject, Rect> boxes = new LinkedHashMap<>(arrangement.settle(pile));
    arrangement.userActs();
    boxes.put(roofs, new Rect(-900, -500, 250, 80));
    assertEquals(boxes, arrangement.settle(boxes));
    Map<EObject, Rect> large = arrangement.settle(grown(boxes, 40));
    assertApart(large);
    assertEquals(new Rect(-900, -500, 370, 120), large.get(roofs));
    assertEquals(large, new Arrangement().settle(large));
  }

  @Test
  void whereSiriusPutsNewBoxesAMomentLaterIsNotTheUsersChoice() {
    Map<EObject, Rect> first = arrangement.settle(pile);
    Map<EObject, Rect> boxes = new LinkedHashMap<>(first);
    boxes.put(roofs, new Rect(-900, -500, 250, 80));
    assertEquals(first, arrangement.settle(boxes));
  }

  @Test
  void aNewBoxOnTopOfAnotherPushesNothingAway() {
    Map<EObject, Rect> boxes = new LinkedHashMap<>(arrangement.settle(pile));
    arrangement.userActs();
    boxes.put(legend, new Rect(-900, -500, 250, 80));
    Map<EObject, Rect> more = new LinkedHashMap<>(arrangement.settle(boxes));
    more.put(Fixtures.box(Template.WIND_SITE.addTo(study, null), "Site"), boxes.get(dso));
    Map<EObject, Rect> settled = arrangement.settle(more);
    assertApart(settled);
    boxes.forEach((view, bounds) -> assertEquals(bounds, settled.get(view)));
  }

  @Test
  void theFitShowsEverythingUnlessNothingCouldBeRead() {
    Rect hub = new Rect(408, 108, 100, 100);
    List<Rect> wide = List.of(new Rect(8, 8, 984, 300), hub);
    assertEquals(new Fit(0.8, new Point(0, 0)), Fit.of(wide, hub, 800, 400));
    assertEquals(new Fit(1, new Point(0, 0)), Fit.of(wide, hub, 1600, 900));
    Rect middle = new Rect(408, 4950, 100, 100);
    assertEquals(
        new Fit(0.8, new Point(0, 4750)),
        Fit.of(List.of(new Rect(8, 8, 984, 10_000), middle), middle, 800, 400));
  }
}
