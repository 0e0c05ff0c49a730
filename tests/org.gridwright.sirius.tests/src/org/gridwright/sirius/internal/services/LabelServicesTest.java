package org.gridwright.sirius.internal.services;

import static org.gridwright.sirius.internal.Fixtures.named;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Extensions;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.sirius.internal.Fixtures;
import org.gridwright.sirius.internal.study.StudyState;
import org.junit.jupiter.api.Test;

class LabelServicesTest {
  private final LabelServices labels = new LabelServices();
  private final ColorServices colors = new ColorServices();
  private final Study study = Fixtures.solvedVillage();
  private final StudyState state = StudyState.of(study);
  private final Figures figures = state.results().orElseThrow().solution().figures();
  private final Formats formats = Formats.of(study);
  private final EObject capacity = Fixtures.view(study, "capacity");

  private static void assertHolds(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void withoutAPlanLabelsStateTheFacts() {
    Study fresh = Fixtures.village();
    assertEquals("Alder village: system", labels.titled(fresh, "system"));
    assertEquals("Grid", labels.title(fresh));
    assertEquals("2 units · 300 kW", labels.caption(named(fresh, Site.class, "Roofs"), capacity));
    assertEquals(
        "Houses ×180    3 loads", labels.row(named(fresh, Consumer.class, "Houses"), capacity));
    assertHolds("Consumers: 200", labels.totals(fresh.getDso()));
    assertHolds("No plan yet", labels.legendTitle(fresh));
    assertEquals("Installed capacity", labels.legend(fresh, "capacity"));
  }

  @Test
  void theDsoHoldsThePlansCapacityAndRates() {
    assertTrue(figures.installedKw() > 0 && figures.participationRate() > 0);
    assertHolds(
        "New capacity: " + formats.number(figures.installedKw()) + " kW",
        labels.totals(study.getDso()));
    List<String> lines =
        labels
            .caption(study.getDso(), Fixtures.view(study, "capacity", "participation"))
            .lines()
            .toList();
    assertEquals(2, lines.size());
    assertHolds(" kW of ", lines.get(0));
    assertHolds(formats.percent(figures.participationRate()) + " called", lines.get(1));
    assertHolds(formats.percent(figures.modificationRate()) + " moved", lines.get(1));
  }

  @Test
  void aRowShowsOnlyTheLayersThatAreOn() {
    Unit mill = named(study, Unit.class, "Water mill");
    assertEquals("Water mill    40 kW · existing", labels.row(mill, capacity));
    Consumer houses = named(study, Consumer.class, "Houses");
    assertEquals("Houses ×180    3 loads", labels.row(houses, capacity));
    assertHolds("%", labels.row(houses, Fixtures.view(study, "participation")));
    assertEquals(
        "Water mill (Existing unit)\nIn service throughout", labels.tooltip(mill, capacity));
  }

  @Test
  void theLegendAndTheFiguresFollowTheMonth() {
    assertHolds("Policy paid · at the end, Dec 2030", labels.legend(study, "capacity"));
    state.setPeriod(Period.month(0));
    assertHolds("Policy paid · Jan 2030", labels.legend(study, "capacity"));
    assertEquals("40 kW of 990 kW", labels.caption(study.getDso(), capacity));
  }

  @Test
  void anEditPutsTheFiguresOutOfDateUntilItIsTakenBack() {
    Unit turbine = named(study, Unit.class, "Turbine");
    turbine.setCapacityKw(151);
    Fixtures.review(study);
    assertHolds("Out of date", labels.legendTitle(study));
    assertHolds("(out of date)", labels.caption(study.getDso(), capacity));
    assertEquals(Palette.MUTED, ink(turbine));
    turbine.setCapacityKw(150);
    Fixtures.review(study);
    assertHolds("Solved “paid”, within ", labels.legendTitle(study));
    assertEquals(Palette.INK, ink(turbine));
  }

  @Test
  void anotherPolicyDoesNotTouchThePlanButItsOwnDoes() {
    named(study, Policy.class, "none").setIncentiveFactor(3);
    Fixtures.review(study);
    assertFalse(state.isOutOfDate());
    study.getPolicies().get(0).setIncentiveFactor(3);
    Fixtures.review(study);
    assertTrue(state.isOutOfDate());
    study.getPolicies().remove(0);
    Fixtures.review(study);
    assertEquals(Optional.empty(), state.outcome());
  }

  @Test
  void aLoadsErrorShowsOnItsConsumerToo() {
    Load pump = named(study, Load.class, "Heat pump");
    pump.setScale(-1);
    Fixtures.review(study);
    assertEquals("⊗ Heat pump", labels.flagged(pump));
    assertEquals("⊗ Houses ×180", labels.flagged(pump.eContainer()));
    assertEquals("Heat pump", labels.title(pump));
    StyleServices styles = new StyleServices();
    assertTrue(styles.hasError(pump) && styles.hasError(pump.eContainer()));
    assertFalse(styles.hasWarning(pump) || styles.hasError(study.getDso()));
    assertHolds(state.findings().get(0).message(), labels.findingsText(Fixtures.view(pump)));
    assertHolds(state.findings().get(0).message(), labels.tooltip(pump, capacity));
  }

  @Test
  void thePlugInsLayerShowsTheirOverlays() {
    assertEquals("No plug-in adds an overlay.", labels.legend(study, "plugins"));
    Overlay noise =
        new Overlay() {
          @Override
          public String id() {
            return "noise";
          }

          @Override
          public String title() {
            return "Noise";
          }

          @Override
          public Reading read(Results results, Period period, Formats numbers) {
            Mark mark = new Mark(41, "41 dB", "As loud as a library", Gauge.NONE);
            return new Reading(results, null, element -> Optional.of(mark));
          }
        };
    Extensions.Registration added = Extensions.add(Overlay.class, noise);
    try (added) {
      Unit turbine = named(study, Unit.class, "Turbine");
      assertEquals("Turbine    41 dB", labels.row(turbine, Fixtures.view(study, "plugins")));
      assertFalse(labels.row(turbine, capacity).contains("dB"));
      assertEquals("Noise", labels.legend(study, "plugins"));
    }
  }

  @Test
  void valuesHaveTheirUnits() {
    String values = labels.values(named(study, Load.class, "Heat pump"));
    List.of("Thermostatic load\n", ": heating\n", ": 60 %\n", ": 1.5 kWh\n")
        .forEach(part -> assertHolds(part, values));
  }

  @Test
  void coloursAndWidthsAreThePresentations() {
    Site site = named(study, Site.class, "Mill hill");
    assertEquals(
        Palette.GENERATION,
        new Rgb(colors.accentRed(site), colors.accentGreen(site), colors.accentBlue(site)));
    assertEquals(
        Palette.GENERATION.tint(0.06),
        new Rgb(colors.washRed(site), colors.washGreen(site), colors.washBlue(site)));
    assertEquals(
        Palette.LINE, new Rgb(colors.lineRed(site), colors.lineGreen(site), colors.lineBlue(site)));
    StyleServices styles = new StyleServices();
    assertTrue(
        Integer.parseInt(styles.lineWidth(study))
            > Integer.parseInt(styles.lineWidth(named(study, Consumer.class, "Waterworks"))));
    assertEquals("1", styles.lineWidth(Fixtures.village()));
    assertFalse(styles.isBox(capacity));
  }

  private Rgb ink(EObject element) {
    return new Rgb(colors.inkRed(element), colors.inkGreen(element), colors.inkBlue(element));
  }
}
