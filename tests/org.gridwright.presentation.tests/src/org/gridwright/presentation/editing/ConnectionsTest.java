package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.Test;

class ConnectionsTest {
  private final Study study = Samples.blank();
  private final Dso dso = study.getDso();
  private final Bus first = (Bus) Template.BUS.addTo(study, null);
  private final Bus second = (Bus) Template.BUS.addTo(study, first);
  private final Bus third = (Bus) Template.BUS.addTo(study, second);
  private final Consumer homes = (Consumer) Template.HOMES.addTo(study, third);
  private final Site site = (Site) Template.SOLAR_SITE.addTo(study, second);
  private final FieldText texts = new FieldText(Locale.US);

  @Test
  void whatIsAddedNearABusHangsOnIt() {
    assertEquals(
        Arrays.asList(null, first, second), dso.getBuses().stream().map(Bus::getParent).toList());
    assertSame(third, homes.getBus());
    assertSame(third, Connections.busOf(Template.BUSINESSES.addTo(study, homes)));
    assertSame(site, Template.BATTERY.addTo(study, second).eContainer());
    assertSame(first, ((Site) Template.BATTERY.addTo(study, first).eContainer()).getBus());
    assertSame(second, Template.REINFORCEMENT.addTo(study, site).eContainer());
    assertEquals(
        List.of("typicalDays"),
        Validator.validate(study).stream().map(finding -> finding.feature().getName()).toList());
  }

  @Test
  void aCircleIsRefusedWithItsBusesHoweverItIsAskedFor() {
    String why =
        "That would close a circle: \"bus-1\" already feeds \"bus-3\" (bus-1 → bus-2 → bus-3). The network must stay radial.";
    String before = Samples.text(study);
    assertEquals(
        why,
        assertThrows(
                BadValueException.class, () -> Connections.connect(List.of(homes, first), third))
            .getMessage());
    assertEquals(
        why,
        assertThrows(
                BadValueException.class,
                () -> texts.set(first, StudyPackage.Literals.BUS__PARENT, "bus-3"))
            .getMessage());
    assertEquals(
        Optional.of("\"bus-2\" cannot feed itself."), Connections.refusal(List.of(second), second));
    assertEquals(before, Samples.text(study));
    assertEquals(List.of(dso, first), Connections.places(study, List.of(second)));
  }

  @Test
  void aBusTakesAlongWhatItFeedsAndAUnitItsSite() {
    Connections.connect(List.of(second), dso);
    Connections.connect(List.of(first, site.getUnits().get(0)), third);
    assertEquals(
        Arrays.asList(third, null, second), dso.getBuses().stream().map(Bus::getParent).toList());
    assertSame(third, site.getBus());
  }

  @Test
  void whatHungOnDeletedBusesGoesToTheNearestThatStaysAndComesBackOnUndo() {
    Bus fourth = (Bus) Template.BUS.addTo(study, third);
    History<String> history = new History<>(study, () -> "", any -> {});
    String before = Samples.text(study);
    assertEquals(
        Set.of(site, homes, fourth), Set.copyOf(Connections.cutOff(study, List.of(second, third))));
    history.edit("Delete", () -> Edits.delete(study, List.of(third, second)));
    assertEquals(
        List.of(first, first, first), List.of(site.getBus(), homes.getBus(), fourth.getParent()));
    history.edit("Delete", () -> Edits.delete(study, List.of(first)));
    assertNull(homes.getBus());
    assertEquals(List.of(), Samples.errors(study));
    history.undo();
    history.undo();
    assertEquals(before, Samples.text(study));
  }

  @Test
  void aCircleFromAFileCanBeOpenedByConnectingOrDeleting() {
    first.setParent(third);
    assertEquals(Optional.empty(), Connections.refusal(List.of(homes), second));
    Edits.delete(study, List.of(third));
    assertEquals(Arrays.asList(null, first), dso.getBuses().stream().map(Bus::getParent).toList());
  }

  @Test
  void copiesOfBusesFeedEachOtherAndGetIdsAndNamesOfTheirOwn() {
    Template.REINFORCEMENT.addTo(study, third);
    List<EObject> twins = Edits.duplicate(List.of(second, third));
    List<EObject> pasted = Clipping.of(study, List.of(second, third)).pasteInto(study, third);
    for (List<EObject> copies : List.of(twins, pasted)) {
      assertEquals(List.of(first, copies.get(0)), copies.stream().map(Connections::busOf).toList());
    }
    assertEquals(7, dso.getBuses().stream().map(Bus::getId).distinct().count());
    assertEquals(List.of(), Samples.errors(study));
  }

  @Test
  void aPastedConsumerGoesToTheSelectedBusOrItsOwnOrTheGrid() {
    Clipping clipping = Clipping.of(study, List.of(homes));
    assertSame(first, Connections.busOf(clipping.pasteInto(study, first).get(0)));
    assertSame(third, Connections.busOf(clipping.pasteInto(study, null).get(0)));
    Study other = Samples.blank();
    assertNull(Connections.busOf(clipping.pasteInto(other, null).get(0)));
    assertEquals(List.of(), other.getDso().getBuses());
    assertEquals(List.of(), Samples.errors(other));
  }

  @Test
  void busesAndProfilesShareTheirIdsAndAllAssetsTheirNames() {
    assertEquals(
        "A profile is called \"sun\".",
        assertThrows(
                BadValueException.class,
                () -> texts.set(first, StudyPackage.Literals.BUS__ID, "sun"))
            .getMessage());
    assertThrows(
        BadValueException.class,
        () -> texts.set(dso.getGridTariff(), StudyPackage.Literals.PROFILE__ID, "bus-1"));
    assertThrows(
        BadValueException.class, () -> texts.set(first, StudyPackage.Literals.BUS__ID, "a b"));
    first.setId("profile");
    assertEquals("profile-2", Elements.name(Template.PROFILE.addTo(study, null)));
    site.getUnits().get(0).setName("Battery 1");
    assertEquals("Battery 2", Elements.name(Template.BATTERY.addTo(study, site)));
  }

  @Test
  void aBusIsChosenByItsIdOrItsNameUnlessThatIsAmbiguous() {
    first.setName("Mill lane");
    for (String text : List.of("bus-1", "BUS-1", "mill lane", "Mill lane (bus-1)")) {
      homes.setBus(null);
      texts.set(homes, StudyPackage.Literals.CONSUMER__BUS, text);
      assertSame(first, homes.getBus(), text);
    }
    second.setName("Mill lane");
    assertEquals(
        List.of("", "Mill lane (bus-1)", "Mill lane (bus-2)", "bus-3"),
        FieldText.choices(study, StudyPackage.Literals.CONSUMER__BUS));
    assertEquals(
        "There is more than one bus \"Mill lane\".",
        assertThrows(
                BadValueException.class,
                () -> texts.set(homes, StudyPackage.Literals.CONSUMER__BUS, "Mill lane"))
            .getMessage());
  }

  @Test
  void groupsOfDatesAreTypedRefusedAndUndoneAsAnyValue() {
    History<String> history = new History<>(study, () -> "", any -> {});
    Horizon horizon = study.getHorizon();
    history.edit(
        "Type", () -> texts.set(horizon, StudyPackage.Literals.HORIZON__DAY_GROUPS, "0 1  2"));
    assertEquals("0 1 2", texts.get(horizon, StudyPackage.Literals.HORIZON__DAY_GROUPS));
    assertThrows(
        BadValueException.class,
        () -> texts.set(horizon, StudyPackage.Literals.HORIZON__DAY_GROUPS, "0 x"));
    history.undo();
    assertNull(horizon.getDayGroups());
  }

  @Test
  void aLineAndATransformerGiveTheirTextbookFigures() {
    first.setPowerFactor(1);
    new BranchData.Line(20, 3, 0.2, 0.1, 300, 2).applyTo(first);
    assertArrayEquals(new double[] {20, 20_785, 0.3, 0.15}, figures(first), 1e-9);
    first.setPowerFactor(0.9);
    // The base is 0.4² / 1 MVA = 0.16 Ω, and 5% with 3% resistive leaves 4%.
    new BranchData.Transformer(0.4, 1000, 0.05, 0.03).applyTo(first);
    assertArrayEquals(new double[] {0.4, 900, 0.0048, 0.0064}, figures(first), 1e-9);
    assertEquals(
        new BranchData.Transformer(0.4, 1000, 0.05, 0.03), BranchData.Transformer.like(first));
    assertEquals(BranchData.Line.usual(11), BranchData.Line.like(second));
    second.setKv(0);
    assertEquals(BranchData.Line.usual(11), BranchData.Line.like(second));
    assertThrows(BadValueException.class, () -> new BranchData.Transformer(0.4, 630, 0.04, 0.05));
    assertThrows(BadValueException.class, () -> new BranchData.Line(0, 1, 0.2, 0.1, 300, 1));
    assertThrows(
        BadValueException.class, () -> new BranchData.Line(11, Double.NaN, 0.2, 0.1, 300, 1));
  }

  private static double[] figures(Bus bus) {
    return new double[] {
      bus.getKv(), bus.getRatingKw(), bus.getResistanceOhm(), bus.getReactanceOhm()
    };
  }
}
