package org.gridwright.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.sirius.internal.Fixtures;
import org.gridwright.sirius.internal.study.StudyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictogramTest {
  private final Study study = Fixtures.solvedVillage();
  private final EObject both = Fixtures.view(study, "capacity", "participation");

  private Pictogram of(EObject element, String mapping) {
    return Pictogram.of(element, mapping, both).orElseThrow();
  }

  private static List<Gauge.Form> forms(Pictogram pictogram) {
    return pictogram.gauges().stream().map(Gauge::form).toList();
  }

  @Test
  void aBoxHasABarForEachLineOfItsCaption() {
    Pictogram dso = of(study.getDso(), "DsoCaption");
    assertEquals(List.of(Gauge.Form.BAR, Gauge.Form.BAR), forms(dso));
    assertEquals(2 * 17, dso.height(17));
    double rate =
        StudyState.of(study).results().orElseThrow().solution().figures().participationRate();
    assertEquals(rate, dso.gauges().get(1).share(), 0.5 / dso.barLength());
    assertEquals(
        Optional.empty(), Pictogram.of(study.getDso(), "DsoCaption", Fixtures.view(study)));
  }

  @Test
  void theLegendHasASampleBesideEachMeaningAndNoGaugeIsText() {
    for (String layer : List.of("capacity", "participation", "money", "energy")) {
      String text = new LabelServices().legend(study, layer);
      List<Gauge.Form> forms = forms(of(study, layer + "Key"));
      assertEquals(text.lines().count(), forms.size());
      assertEquals(Gauge.Form.NONE, forms.get(0));
      assertFalse(text.matches("(?s).*[■□○◔●].*"), text);
    }
  }

  @Test
  void aUnitThatIsNotBuiltIsDimmedWhileTheLayerIsOn() {
    StyleServices styles = new StyleServices();
    Unit west = Fixtures.named(study, Unit.class, "Quarry west");
    assertTrue(new LabelServices().row(west, both).endsWith("not built"));
    assertTrue(of(west, "Unit").faded() && styles.isAbsent(west, both));
    assertFalse(styles.isAbsent(west, Fixtures.view(study)));
    Pictogram mill = of(Fixtures.named(study, Unit.class, "Water mill"), "Unit");
    assertEquals(Optional.of(Icon.GENERATOR), mill.icon());
    assertEquals(List.of(new Gauge(Gauge.Form.DISC, 1, Palette.GENERATION)), mill.gauges());
    assertFalse(mill.faded());
  }

  @Test
  void gaugesThatAreOutOfDateAreGrey() {
    study.getHorizon().setLoadGrowth(0.07);
    Fixtures.review(study);
    Pictogram dso = of(study.getDso(), "DsoCaption");
    assertEquals(Palette.LINE, dso.gauges().get(0).color());
    assertEquals(
        new LabelServices().caption(study.getDso(), both).lines().count(), dso.gauges().size());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.001, 1", "0.5, 24", "0.999, 47", "1, 48"})
  void onlyNothingLooksEmptyAndOnlyEverythingFull(double share, int pixels) {
    assertEquals(pixels, 48 * Pictogram.share(new Gauge(Gauge.Form.BAR, share, Palette.INK)), 1e-9);
  }
}
