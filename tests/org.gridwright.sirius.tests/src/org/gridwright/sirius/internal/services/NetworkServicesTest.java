package org.gridwright.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.sirius.internal.Fixtures;
import org.gridwright.sirius.internal.study.StudyState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NetworkServicesTest {
  private final NetworkServices services = new NetworkServices();
  private final Study study = Fixtures.withNetwork(Fixtures.village());
  private final List<Bus> buses = study.getDso().getBuses();
  private final List<Object> heard = new ArrayList<>();

  @BeforeEach
  void listen() {
    StudyState.of(study)
        .addListener(
            new StudyState.Listener() {
              @Override
              public void changed() {}

              @Override
              public void refused(String reason) {
                heard.add(reason);
              }

              @Override
              public void branchDataWanted(Bus bus) {
                heard.add(bus);
              }
            });
  }

  @Test
  void aCircleIsRefusedWithItsBuses() {
    services.connectTo(buses.get(0), buses.get(1));
    assertEquals(null, buses.get(0).getParent());
    assertEquals(1, heard.size());
    assertTrue(heard.get(0).toString().contains("bus-1 → bus-2"), heard.toString());
  }

  @Test
  void aReconnectedBusIsDrawnAtOnceThoughItWasFolded() {
    Bus folded = buses.get(10);
    assertFalse(services.branches(study).contains(folded));
    services.connectTo(folded, buses.get(0));
    assertTrue(services.unfoldedBuses(study).contains(folded));
    assertSame(buses.get(0), services.feeder(folded));
  }

  @Test
  void aFoldOpensAndClosesAgain() {
    List<EObject> before = services.branches(study);
    EObject fold = services.folds(study).get(0);
    // Of the 25 pairs, the last stays for its site.
    assertEquals("48 buses", services.titleOnBus(fold));
    services.toggleFold(fold);
    assertEquals(before.size() + 47, services.branches(study).size());
    assertEquals("bus-2", services.titleOnBus(fold));
    services.toggleFold(fold);
    assertEquals(before, services.branches(study));
  }

  @Test
  void aFoldHasTheErrorOfABusThatItHides() {
    EObject fold = services.folds(study).get(0);
    Fixtures.review(study);
    assertFalse(new StyleServices().hasError(fold));
    buses.get(10).setResistanceOhm(-1);
    Fixtures.review(study);
    assertTrue(new StyleServices().hasError(fold));
  }

  @Test
  void aBranchAsksForItsDialog() {
    services.askForBranchData(buses.get(0));
    assertEquals(List.of(buses.get(0)), heard);
  }

  @Test
  void aDiagramFindsItsBusAgainByItsIdAfterARenamingOrAnInsertion() {
    Bus bus = buses.get(3);
    String address = study.eResource().getURIFragment(bus);
    bus.setName("Mill");
    buses.add(0, buses.remove(5));
    assertSame(bus, study.eResource().getEObject(address));
  }
}
