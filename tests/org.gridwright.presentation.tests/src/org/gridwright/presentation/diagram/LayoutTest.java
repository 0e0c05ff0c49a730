package org.gridwright.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.presentation.Examples;
import org.gridwright.presentation.PaperTown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  @TempDir Path folder;

  private final Study study = PaperTown.study();
  private final Dso dso = study.getDso();
  private final Site site = dso.getSites().get(0);
  private final Aggregator aggregator = dso.getAggregators().get(0);

  @Test
  void aSmallStudyRunsFromLeftToRight() {
    Scene scene = Scene.of(study, Layout.arrange(study));
    assertTrue(bounds(scene, site).right() < bounds(scene, dso).x());
    assertTrue(bounds(scene, dso).right() < bounds(scene, aggregator).x());
    assertApart(scene);
  }

  @Test
  void aLargeStudyRunsDownwardsInItsOwnOrder() {
    Study urban = Examples.load("urban");
    Scene scene = Scene.of(urban, Layout.arrange(urban));
    double right = -1;
    for (Site each : urban.getDso().getSites()) {
      assertTrue(bounds(scene, each).bottom() < bounds(scene, urban.getDso()).y());
      assertTrue(bounds(scene, each).x() > right);
      right = bounds(scene, each).right();
    }
    assertApart(scene);
  }

  @Test
  void manyBoxesWrapSoThatTheDiagramKeepsItsShape() {
    for (int i = 0; i < 80; i++) {
      dso.getLargeConsumers().add(EcoreUtil.copy(dso.getLargeConsumers().get(0)));
    }
    Scene scene = Scene.of(study, Layout.arrange(study));
    assertApart(scene);
    assertTrue(
        scene.bounds().width() < 3000 && scene.bounds().height() < 1500, scene.bounds().toString());
  }

  @Test
  void boxesStayApartThroughAnyEdits() {
    Random random = new Random(7);
    for (int run = 0; run < 20; run++) {
      Study edited = PaperTown.study();
      Dso root = edited.getDso();
      Layout layout = Layout.arrange(edited);
      for (int edit = 0; edit < 25; edit++) {
        EObject box = root.eContents().get(random.nextInt(root.eContents().size()));
        switch (random.nextInt(7)) {
          case 0 -> root.getSites().add(EcoreUtil.copy(root.getSites().get(0)));
          case 1 -> root.getAggregators().add(StudyFactory.eINSTANCE.createAggregator());
          case 2 ->
              root.getSites().get(0).getUnits().add(StudyFactory.eINSTANCE.createCandidateUnit());
          case 3 -> ((NamedElement) box).setName("Long ".repeat(random.nextInt(12)));
          case 4 -> layout = layout.folded(box, random.nextBoolean());
          case 5 -> layout = layout.moved(box, random.nextInt(900), random.nextInt(600));
          default -> layout = layout.rearranged(edited);
        }
        layout = layout.settled(edited);
        assertApart(Scene.of(edited, layout));
        assertEquals(layout, layout.settled(edited));
      }
    }
  }

  @Test
  void aNewBoxGoesUnderItsLikeAndMovesNothing() {
    Layout before = Layout.arrange(study);
    Site added = StudyFactory.eINSTANCE.createSite();
    dso.getSites().add(added);
    Layout after = before.settled(study);
    Scene scene = Scene.of(study, after);
    assertEquals(bounds(scene, site).bottom() + Arranger.BETWEEN_BOXES, bounds(scene, added).y());
    for (EObject box : List.of(study, dso, site, aggregator)) {
      assertEquals(before.position(box), after.position(box));
    }
  }

  @Test
  void aLargeGroupStartsFoldedButOneThatGrowsStaysOpen() {
    Study crowd = Examples.crowd(968);
    Aggregator large = crowd.getDso().getAggregators().get(0);
    assertTrue(Layout.arrange(crowd).isFolded(large));
    Layout layout = Layout.arrange(study);
    aggregator.getConsumers().addAll(large.getConsumers());
    assertFalse(layout.settled(study).isFolded(aggregator));
  }

  @Test
  void positionsAndFoldsComeBackFromTheFile() throws IOException {
    site.setName("a\"; b $(c)\t\\ é");
    dso.getSites().add(EcoreUtil.copy(site));
    Layout layout = Layout.arrange(study).moved(site, -420, 77).folded(aggregator, true);
    Path file = folder.resolve("town.gridwright");
    LayoutFile.save(file, study, layout);
    assertTrue(Files.exists(folder.resolve("town.gridwright.layout")));
    assertEquals(layout, LayoutFile.load(file, study));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileResavedByAnEditorIsRead(String encoding) throws IOException {
    Layout layout = Layout.arrange(study).moved(site, -420, 77);
    Path file = folder.resolve("town.gridwright");
    String text = "\uFEFF" + LayoutFile.toText(study, layout).replace("\n", "\r\n");
    Files.write(LayoutFile.of(file), text.getBytes(encoding));
    assertEquals(layout, LayoutFile.load(file, study));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"boxes\":[{\"kind\":\"dso\",\"x\":",
        "{\"boxes\":3}",
        "{\"boxes\":[null,{\"kind\":\"site\",\"name\":\"Roof\",\"x\":1e99,\"y\":0}]}"
      })
  void aDamagedFileIsLaidOutAfresh(String text) {
    assertEquals(Layout.arrange(study), LayoutFile.fromText(study, text));
  }

  @Test
  void aBoxThatTheFileDoesNotKnowGetsAFreePlace() {
    String text = LayoutFile.toText(study, Layout.arrange(study).moved(site, -420, 77));
    aggregator.setName("Renamed elsewhere");
    Layout layout = LayoutFile.fromText(study, text);
    assertEquals(Optional.of(new Point(-420, 77)), layout.position(site));
    assertTrue(layout.position(aggregator).isPresent());
    assertApart(Scene.of(study, layout));
  }

  private static Rect bounds(Scene scene, EObject element) {
    return scene.item(element).orElseThrow().bounds();
  }

  private static void assertApart(Scene scene) {
    List<Item> boxes = scene.items().stream().filter(Item::isBox).toList();
    for (Item box : boxes) {
      for (Item other : boxes) {
        assertFalse(
            box != other && box.bounds().intersects(other.bounds()), () -> box + " meets " + other);
      }
    }
  }
}
