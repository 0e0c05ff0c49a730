package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TemplateTest {
  @ParameterizedTest
  @EnumSource(Template.class)
  void eachGivesAValidStudyAloneAndRepeatedAtAnyStep(Template template) {
    for (int minutes : new int[] {60, 30, 240}) {
      Study study = Samples.blank();
      study.getHorizon().setStepMinutes(minutes);
      study.getDso().getGridTariff().setValues(new double[] {0.1});
      for (int i = 0; i < 3; i++) {
        EObject added = template.addTo(study, null);
        assertSame(template.containment(), added.eContainmentFeature());
        assertEquals(List.of(), Samples.errors(study));
      }
    }
    assertNotNull(template.icon());
  }

  @Test
  void everyConcreteClassCanBeCreated() {
    Study study = Samples.drawn(Template.values());
    Set<EClassifier> missing = new HashSet<>(StudyPackage.eINSTANCE.getEClassifiers());
    missing.removeIf(
        type ->
            !(type instanceof EClass concrete) || concrete.isAbstract() || type.isInstance(study));
    study.eAllContents().forEachRemaining(element -> missing.remove(element.eClass()));
    assertEquals(Set.of(), missing);
    assertEquals(List.of(), Samples.errors(study));
  }

  @Test
  void whatThePaletteDrawsIsOnlyToldThatItLacksAFullYear() {
    Study study =
        Samples.drawn(
            EnumSet.range(Template.SOLAR_SITE, Template.REINFORCEMENT).toArray(Template[]::new));
    assertEquals(
        List.of("typicalDays"),
        Validator.validate(study).stream().map(finding -> finding.feature().getName()).toList());
  }

  @Test
  void theParentIsTheOneNearestTheSelection() {
    Study study = Samples.drawn(Template.AGGREGATOR, Template.AGGREGATOR);
    Aggregator first = study.getDso().getAggregators().get(0);
    assertSame(first, Template.HOMES.addTo(study, first.getPrograms().get(0)).eContainer());
  }

  @Test
  void namesAreNumberedWithinTheirScope() {
    Study study =
        Samples.drawn(Template.SOLAR_SITE, Template.SOLAR_UNIT, Template.HOMES, Template.HOMES);
    assertEquals(
        List.of("Solar 1", "Solar 2", "Solar 3", "Solar 4"), Samples.names(study, Unit.class));
    assertEquals(List.of("Homes", "Homes 2"), Samples.names(study, Consumer.class));
    assertEquals(
        List.of("Base", "Appliances", "Base", "Appliances"), Samples.names(study, Load.class));
  }
}
