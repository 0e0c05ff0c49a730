package org.gridwright.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Year;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.Defaults;
import org.gridwright.presentation.editing.Template;
import org.junit.jupiter.api.Test;

class MeasuredBoxesTest {
  private final Study study = Defaults.study(Year.of(2030));
  private final EObject site = Template.SOLAR_SITE.addTo(study, null);
  private final EObject aggregator = Template.AGGREGATOR.addTo(study, null);

  @Test
  void powerLinesRunFromEdgeToEdgeAtRightAnglesWithTheFlow() {
    Map<EObject, Rect> bounds =
        Map.of(
            study,
            new Rect(300, 0, 100, 40),
            study.getDso(),
            new Rect(300, 200, 100, 100),
            site,
            new Rect(0, 100, 200, 60),
            aggregator,
            new Rect(500, 400, 150, 80));
    Map<EObject, List<Point>> lines = new MeasuredBoxes(study, bounds).powerLines();
    assertEquals(
        List.of(new Point(200, 130), new Point(250, 130), new Point(250, 250), new Point(300, 250)),
        lines.get(site));
    assertEquals(
        List.of(new Point(400, 250), new Point(450, 250), new Point(450, 440), new Point(500, 440)),
        lines.get(aggregator));
    assertEquals(new Point(350, 200), lines.get(study).get(3));
  }

  @Test
  void anArrangementKeepsTheMeasuredSizes() {
    Rect size = new Rect(0, 0, 111, 333);
    Map<EObject, Rect> arranged =
        new MeasuredBoxes(study, Map.of(study, size, study.getDso(), size, site, size)).arrange();
    assertEquals(size, arranged.get(site).at(0, 0));
    assertTrue(arranged.get(site).right() < arranged.get(study.getDso()).x());
  }
}
