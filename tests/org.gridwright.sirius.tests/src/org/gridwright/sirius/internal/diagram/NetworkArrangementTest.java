package org.gridwright.sirius.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.NetworkLayout;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.editing.Template;
import org.gridwright.sirius.internal.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkArrangementTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 179, 533})
  void nothingOverlapsAndEachBranchRunsLevelFromBarToBar(int buses) {
    Random random = new Random(buses);
    Study study = Fixtures.village();
    List<EObject> places = new ArrayList<>(List.of(study.getDso()));
    for (int i = 0; i < buses; i++) {
      places.add(Template.BUS.addTo(study, places.get(Math.max(0, i - random.nextInt(4)))));
    }
    Map<EObject, Rect> views =
        new LinkedHashMap<>(Map.of(Fixtures.box(study, "Legend"), new Rect(0, 0, 400, 200)));
    Map<EObject, EObject> bars = new HashMap<>();
    for (EObject place : places) {
      bars.put(place, Fixtures.box(place, "BusBar"));
      views.put(bars.get(place), new Rect(0, 0, 10, 40));
      views.put(
          Fixtures.box(place, "Bus"),
          new Rect(0, 0, 80 + random.nextInt(200), 30 + random.nextInt(90)));
    }
    NetworkLayout layout = new NetworkLayout(study, Layout.EMPTY.opened(places, true));
    NetworkArrangement found = NetworkArrangement.of(layout, views, new Rect(0, 0, 90, 16));

    Collection<Rect> boxes = found.boxes().values();
    boxes.forEach(
        box -> assertEquals(1, boxes.stream().filter(box::intersects).count(), box.toString()));
    for (Bus bus : study.getDso().getBuses()) {
      Point start = found.lines().get(bus).get(0);
      Point end = found.lines().get(bus).get(1);
      EObject feeder = bus.getParent() == null ? study.getDso() : bus.getParent();
      assertEquals(start.y(), end.y());
      assertTrue(found.boxes().get(bars.get(feeder)).contains(start.x() - 1, start.y()));
      assertTrue(found.boxes().get(bars.get(bus)).contains(end.x() + 1, end.y()));
      Rect withLabel = new Rect(start.x() + 1, start.y() - 16, end.x() - start.x() - 2, 18);
      assertTrue(
          withLabel.width() >= 90 && boxes.stream().noneMatch(withLabel::intersects), bus.getId());
    }
  }
}
