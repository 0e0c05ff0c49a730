package org.gridwright.sirius.internal.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.sirius.internal.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyResourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"village.gridwright", "urban.gridwright"})
  void savesWhatTheOtherToolsSave(String name) throws IOException {
    String text = Files.readString(Fixtures.ROOT.resolve("examples").resolve(name));
    Path file =
        Files.writeString(folder.resolve(name), text.replace("<dso ", "<!-- Mine --><dso "));
    Study there = StudyFiles.load(file);
    Study here = Fixtures.open(file);
    Template.HOMES.addTo(there, null);
    Template.HOMES.addTo(here, null);
    here.eResource().save(null);
    assertArrayEquals(StudyFiles.toBytes(there), Files.readAllBytes(file));
    assertTrue(Files.readString(file).contains("<!-- Mine -->"));
  }

  @Test
  void aFileThatCannotBeReadNamesItsFaultAndIsNeverOverwritten() throws IOException {
    String broken = Files.readString(Fixtures.VILLAGE).replace("months=\"24\"", "months=\"many\"");
    Path file = Files.writeString(folder.resolve("my study.gridwright"), broken);
    StudyResource resource = Fixtures.resource(file);
    assertThrows(IOException.class, () -> resource.load(null));
    Resource.Diagnostic fault = resource.getErrors().get(0);
    assertTrue(fault.getMessage().matches("(?s)my study.gridwright.*many.*"), fault.getMessage());
    assertEquals(4, fault.getLine());
    assertThrows(IOException.class, () -> resource.save(null));
    assertEquals(broken, Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Houses", "a/b=c.1#d?e f+%", "Süd 東", "", "Shops"})
  void everyAddressLeadsBack(String name) {
    Study study = Fixtures.village();
    Fixtures.named(study, Consumer.class, "Houses").setName(name);
    Fixtures.named(study, Aggregator.class, "Neighbours").setName(null);
    for (EObject element : Elements.all(study, EObject.class)) {
      String fragment = URI.createURI(EcoreUtil.getURI(element).toString()).fragment();
      assertSame(element, study.eResource().getEObject(fragment), fragment);
    }
  }

  @Test
  void anAddressOutlastsAnInsertionAndNeverLeadsToANeighbour() {
    Study study = Fixtures.village();
    Consumer houses = Fixtures.named(study, Consumer.class, "Houses");
    String address = study.eResource().getURIFragment(houses);
    study.getDso().getAggregators().move(0, (Aggregator) Template.AGGREGATOR.addTo(study, null));
    assertSame(houses, study.eResource().getEObject(address));
    EcoreUtil.remove(houses);
    assertNull(study.eResource().getEObject(address));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "study/nothing",
        "study/dso.0",
        "study/policies",
        "study/policies.9",
        "study/policies=%"
      })
  void aBrokenAddressLeadsNowhere(String address) {
    assertNull(Fixtures.village().eResource().getEObject(address));
  }

  @Test
  void editsAreHeardAndSavingIsNot() throws IOException {
    Study study = Fixtures.open(Files.copy(Fixtures.VILLAGE, folder.resolve("v.gridwright")));
    AtomicInteger edits = new AtomicInteger();
    StudyResource.of(study).orElseThrow().addEditListener(edits::incrementAndGet);
    Fixtures.named(study, Consumer.class, "Houses").setCount(7);
    study.eResource().save(null);
    assertEquals(1, edits.get());
  }
}
