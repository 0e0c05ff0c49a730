package org.gridwright.sirius.internal.services;

import static org.gridwright.sirius.internal.Fixtures.named;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.editing.Defaults;
import org.gridwright.sirius.internal.Fixtures;
import org.gridwright.sirius.internal.study.StudyState;
import org.junit.jupiter.api.Test;

class EditServicesTest {
  private final EditServices edits = new EditServices();
  private final TableServices tables = new TableServices();
  private final Study study = Fixtures.solvedVillage();
  private final Consumer houses = named(study, Consumer.class, "Houses");

  @Test
  void aNewElementGoesWhereItWasPut() {
    Site roofs = named(study, Site.class, "Roofs");
    assertSame(roofs, edits.owner(edits.addNew(roofs.getUnits().get(0), "WIND_UNIT")));
  }

  @Test
  void aLabelIsEditedAsTheNameAlone() {
    assertEquals("Houses", edits.editableName(houses));
    edits.rename(houses, " Cottages ");
    assertEquals("Cottages", houses.getName());
  }

  @Test
  void aConsumerOnTheGroundIsALargeOne() {
    edits.moveInto(houses, study);
    assertTrue(study.getDso().getLargeConsumers().contains(houses));
    edits.moveInto(houses, named(study, Aggregator.class, "Farmers' co-op"));
    assertEquals("Farmers' co-op", tables.ownerName(houses));
  }

  @Test
  void aParentAndItsChildCanBeDeletedTogether() {
    assertFalse(edits.isDeletable(study) || edits.isDeletable(study.getDso()));
    assertTrue(edits.isDeletable(houses));
    edits.deleteElement(houses.eContainer());
    edits.deleteElement(houses);
    assertEquals(
        List.of("Dairy farms", "Sawmill", "Waterworks"),
        tables.allConsumers(study).stream().map(Consumer::getName).toList());
  }

  @Test
  void aCopyIsPastedBesideWhatIsSelectedUnderANameOfItsOwn() {
    Consumer sawmill = named(study, Consumer.class, "Sawmill");
    int profiles = study.getProfiles().size();
    Consumer pasted = (Consumer) edits.pasteNear(EcoreUtil.copy(houses), sawmill);
    assertSame(sawmill.eContainer(), pasted.eContainer());
    assertEquals("Houses 2", pasted.getName());
    assertSame(houses.getTariff(), pasted.getTariff());
    assertEquals(profiles, study.getProfiles().size());
    assertSame(study.getDso(), edits.pasteNear(EcoreUtil.copy(houses), study).eContainer());
    assertFalse(edits.canPaste(EcoreUtil.copy(study.getDso()), study));
  }

  @Test
  void aCopyTakesItsProfilesToAnotherStudy() {
    Study empty = Defaults.study(Year.of(2030));
    Unit turbine = named(study, Unit.class, "Turbine");
    Unit pasted = (Unit) edits.pasteNear(EcoreUtil.copy(turbine), empty);
    assertSame(empty, EcoreUtil.getRootContainer(pasted));
    assertSame(empty, pasted.getOutput().eContainer());
    assertEquals(turbine.getOutput().getId(), pasted.getOutput().getId());
    assertSame(study, turbine.getOutput().eContainer());
  }

  @Test
  void aShareIsShownAndTypedInPercent() {
    assertTrue(tables.heading(study, "Consumer", "maxUp").endsWith(" (%)"));
    assertTrue(tables.heading(study, "Consumer", "discomfortRate").endsWith(" (EUR/kWh)"));
    assertEquals("30", tables.cell(houses, "maxUp"));
    tables.setCell(houses, "maxUp", "12.5");
    assertEquals(0.125, houses.getMaxUp());
  }

  @Test
  void aCellTakesAnotherUnit() {
    Unit turbine = named(study, Unit.class, "Turbine");
    tables.setCell(turbine, "capacityKw", "2 MW");
    assertEquals(2000, turbine.getCapacityKw());
  }

  @Test
  void badInputChangesNothingAndIsExplained() {
    List<String> reasons = new ArrayList<>();
    StudyState.of(study)
        .addListener(
            new StudyState.Listener() {
              @Override
              public void changed() {}

              @Override
              public void refused(String reason) {
                reasons.add(reason);
              }
            });
    tables.setCell(houses, "count", "2.5");
    edits.rename(houses, "");
    assertEquals("180 Houses", houses.getCount() + " " + houses.getName());
    assertEquals(2, reasons.size());
    assertTrue(reasons.get(0).contains("not a whole number"), reasons.get(0));
  }
}
