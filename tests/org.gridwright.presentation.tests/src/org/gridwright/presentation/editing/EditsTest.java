package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.junit.jupiter.api.Test;

class EditsTest {
  private final Study study =
      Samples.drawn(Template.SOLAR_SITE, Template.HOMES, Template.AGGREGATOR);
  private final Site site = study.getDso().getSites().get(0);
  private final Aggregator first = study.getDso().getAggregators().get(0);
  private final Aggregator second = study.getDso().getAggregators().get(1);
  private final Consumer homes = first.getConsumers().get(0);

  @Test
  void deletingAProfileNamesItsUsersAndClearsTheirReferences() {
    Unit unit = site.getUnits().get(0);
    Profile sun = unit.getOutput();
    assertEquals(site.getUnits(), Edits.leftWithoutProfile(study, List.of(sun)));
    assertEquals(List.of(), Edits.leftWithoutProfile(study, List.of(sun, site)));
    Edits.delete(study, List.of(sun));
    assertNull(unit.getOutput());
  }

  @Test
  void theStudyItsHorizonAndItsDsoCannotBeDeleted() {
    Edits.delete(study, List.of(study, study.getHorizon(), study.getDso(), site));
    assertEquals(List.of(first, second), study.getDso().eContents());
    assertNotNull(study.getHorizon());
  }

  @Test
  void aDuplicateHasNewNamesAndTheSameProfiles() {
    Site copy = (Site) Edits.duplicate(List.of(site, site.getUnits().get(0))).get(0);
    assertEquals(List.of("Solar site", "Solar site 2"), Samples.names(study, Site.class));
    assertEquals(3, copy.getUnits().size());
    assertSame(site.getUnits().get(0).getOutput(), copy.getUnits().get(0).getOutput());
    assertEquals(List.of(), Samples.errors(study));
  }

  @Test
  void aConsumerMovesToAnAggregatorOrBecomesALargeOne() {
    assertEquals(List.of(study.getDso(), second), Edits.destinations(study, List.of(homes)));
    Edits.move(List.of(homes), study.getDso());
    assertEquals(List.of(homes), study.getDso().getLargeConsumers());
    assertEquals("Homes", homes.getName());
  }

  @Test
  void aProgramThatMovesBesideItsNamesakeIsRenamed() {
    Edits.move(first.getPrograms(), second);
    assertEquals(List.of("Evening peak", "Evening peak 2"), Samples.names(study, Program.class));
  }

  @Test
  void aPasteBringsItsProfilesAndNeverTakesANamesakeWithOtherValues() {
    Study other = Samples.drawn(Template.BUSINESSES);
    Profile retail = ReadyProfile.RETAIL.in(other);
    retail.setValues(new double[] {0.5});
    Clipping clipping = Clipping.of(study, List.of(homes));
    assertFalse(clipping.study().contains("Solar"));
    for (int i = 0; i < 2; i++) {
      Consumer pasted = (Consumer) clipping.pasteInto(other, null).get(0);
      assertEquals("retail-2", pasted.getTariff().getId());
      assertArrayEquals(new double[] {0.18}, pasted.getTariff().getValues());
    }
    assertEquals(List.of(), Samples.errors(other));
  }

  @Test
  void aCutUnitIsPastedAtTheSelectedSiteUnderItsOwnName() {
    Site other = (Site) Template.WIND_SITE.addTo(study, null);
    List<Unit> cut = List.of(site.getUnits().get(1));
    Clipping clipping = Clipping.of(study, cut);
    Edits.delete(study, cut);
    clipping.pasteInto(study, other.getUnits().get(0));
    assertEquals(
        List.of("Turbine 1", "Solar 2"), other.getUnits().stream().map(Unit::getName).toList());
  }
}
