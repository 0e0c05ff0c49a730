package org.gridwright.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.presentation.Examples;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneTest {
  private final PaperTown town = new PaperTown();
  private final Layout layout = Layout.arrange(town.study);

  @Test
  void itemsComeInReadingOrderAndAreHitWhereTheyAre() {
    Scene scene = Scene.of(town.study, layout);
    assertEquals(
        "Grid, Utility, Roof, Panels, Spare, Old, Town, Closed, Evening, Homes ×10, Mill",
        String.join(
            ", ", scene.items().stream().map(item -> Captions.title(item.element())).toList()));
    for (Item item : scene.items()) {
      assertEquals(Optional.of(item), scene.itemAt(item.name().centerX(), item.name().centerY()));
    }
    assertEquals(Optional.empty(), scene.itemAt(-1, -1));
  }

  @Test
  void whatIsHiddenIsFoundAtItsContainer() {
    Scene open = Scene.of(town.study, layout);
    assertSame(town.find("Homes"), open.item(town.find("Heat")).orElseThrow().element());
    assertEquals(Optional.empty(), open.item(town.study.getProfiles().get(0)));
    Scene folded = Scene.of(town.study, layout.folded(town.find("Town"), true));
    assertSame(town.find("Town"), folded.item(town.find("Heat")).orElseThrow().element());
    assertTrue(
        Recorder.of(folded, folded.bounds())
            .words()
            .containsAll(List.of("2 programs", "1 consumer")));
  }

  @Test
  void aMarqueeTakesRowsOrTheirBoxButNotBoth() {
    Scene scene = Scene.of(town.study, layout);
    Item roof = scene.item(town.find("Roof")).orElseThrow();
    Item spare = scene.item(town.find("Spare")).orElseThrow();
    assertEquals(List.of(spare), scene.itemsIn(spare.name()));
    assertEquals(List.of(roof), scene.itemsIn(roof.bounds()));
  }

  @Test
  void onlyRowsInTheClipAreReadAndPainted() {
    Study crowd = Examples.crowd(968);
    Layout unfolded = Layout.EMPTY.folded(crowd.getDso().getAggregators().get(0), false);
    List<EObject> asked = new ArrayList<>();
    Reading reading =
        new Reading(
            null,
            null,
            element -> {
              asked.add(element);
              return Optional.empty();
            });
    Scene scene = Scene.of(crowd, unfolded, reading, List.of(), PaperTown.FORMATS);
    Item row = scene.item(PaperTown.find(crowd, "Home 500", Consumer.class)).orElseThrow();
    List<String> homes =
        Recorder.of(scene, row.bounds().grown(1)).words().stream()
            .filter(word -> word.startsWith("Home"))
            .toList();
    assertEquals(List.of("Home 499 ×10", "Home 500 ×10", "Home 501 ×10"), homes);
    assertTrue(asked.size() < 12, asked.size() + " marks were read");
  }

  @Test
  void theDsoCarriesThePlansTotalsInEveryMonth() {
    Scene scene = overlaid("participation", PaperTown.JANUARY);
    List<String> words = Recorder.of(scene, scene.bounds()).words();
    int first = words.indexOf("Net income");
    assertEquals(
        "Net income|4,864 EUR|Against base case|+616 EUR|New capacity|100 kW|Participation rate|11.9%|Time called|11.9%|Modification rate|9.5%",
        String.join("|", words.subList(first, first + 12)));
  }

  @Test
  void linesAreAsThickAsTheirFlow() {
    Scene scene = overlaid("energy", PaperTown.FEBRUARY);
    double[] shares =
        Recorder.of(scene, scene.bounds()).pens.stream()
            .limit(4)
            .mapToDouble(pen -> pen.width() / PowerLines.THICKEST)
            .sorted()
            .toArray();
    assertArrayEquals(new double[] {0.4, 0.5, 0.95, 1}, shares, 1e-9);
  }

  @Test
  void thickLinesOfAWideDiagramDoNotTouch() {
    Study urban = Examples.load("urban");
    Mark flow = new Mark(0, "", "", new Gauge(Gauge.Form.LINE, 0.4, Palette.DEMAND));
    Reading reading = new Reading(null, null, element -> Optional.of(flow));
    Scene scene = Scene.of(urban, Layout.arrange(urban), reading, List.of(), PaperTown.FORMATS);
    BasicStroke thick = new BasicStroke((float) (0.4 * PowerLines.THICKEST));
    Area taken = new Area();
    for (Shape line : Recorder.of(scene, scene.bounds()).strokes.subList(0, 11)) {
      Area band = new Area(thick.createStrokedShape(line));
      Area shared = new Area(band);
      shared.intersect(taken);
      assertTrue(shared.isEmpty(), () -> "They touch at " + shared.getBounds2D());
      taken.add(band);
    }
  }

  @Test
  void everyLineJoinsItsBoxToTheDsoWhereverItIsDragged() {
    Random random = new Random(4);
    for (int i = 0; i < 200; i++) {
      Layout dragged =
          layout.moved(town.find("Mill"), random.nextInt(2000) - 700, random.nextInt(1400) - 600);
      Scene scene = Scene.of(town.study, dragged);
      Rect mill = scene.item(town.find("Mill")).orElseThrow().bounds();
      Rect dso = scene.item(town.study.getDso()).orElseThrow().bounds();
      boolean joined =
          Recorder.of(scene, scene.bounds()).strokes.stream()
              .limit(4)
              .filter(Path2D.class::isInstance)
              .map(line -> ((Path2D) line).getCurrentPoint())
              .anyMatch(end -> mill.grown(10).contains(end.getX(), end.getY()));
      assertTrue(joined || mill.intersects(dso), "at " + mill);
    }
  }

  @Test
  void aFindingMarksTheNearestThingThatIsSeen() {
    PaperTown.find(town.study, "Heat", Load.class).setProfile(null);
    List<Finding> findings =
        Validator.validate(town.study).stream().filter(Finding::isError).toList();
    Scene scene =
        Scene.of(
            town.study,
            layout.folded(town.find("Town"), true),
            Reading.NONE,
            findings,
            PaperTown.FORMATS);
    Item box = scene.item(town.find("Town")).orElseThrow();
    assertTrue(scene.tooltip(box).contains("Error: " + findings.get(0).message()));
    assertTrue(Recorder.of(scene, box.bounds()).fills.contains(Palette.ERROR));
    assertFalse(
        Recorder.of(scene, scene.item(town.find("Roof")).orElseThrow().bounds())
            .fills
            .contains(Palette.ERROR));
  }

  @Test
  void aStudyThatIsHalfMadeIsStillDrawn() {
    Study bare = StudyFactory.eINSTANCE.createStudy();
    assertEquals(List.of(), Scene.of(bare, Layout.arrange(bare)).items());
    bare.setDso(StudyFactory.eINSTANCE.createDso());
    bare.getDso().getSites().add(StudyFactory.eINSTANCE.createSite());
    Scene scene = Scene.of(bare, Layout.EMPTY);
    assertTrue(
        Recorder.of(scene, scene.bounds())
            .words()
            .containsAll(List.of("Site", "No units yet", "not set")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR"})
  void theExamplesAreWrittenInFullWithNoOverlap(String language) {
    Formats formats = Formats.of(Locale.forLanguageTag(language), "EUR");
    Study urban = Examples.load("urban");
    assertLegible(Scene.of(urban, Layout.arrange(urban), Reading.NONE, List.of(), formats), true);
    Study village = Examples.load("village");
    Layout arranged = Layout.arrange(village);
    for (Overlay overlay : Overlay.all()) {
      for (int month = -1; month < 24; month++) {
        Reading reading = overlay.read(Examples.solvedVillage(), new Period(month), formats);
        assertLegible(Scene.of(village, arranged, reading, List.of(), formats), true);
      }
    }
  }

  @Test
  void longNamesAreCutInTheMiddleAndStayInTheirBox() {
    town.study
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof NamedElement named) {
                named.setName("WWW 太陽光発電所 Überlandwerk ".repeat(6) + "17");
              }
            });
    Scene scene = Scene.of(town.study, Layout.arrange(town.study));
    assertLegible(scene, false);
    assertTrue(
        Recorder.of(scene, scene.bounds()).words().stream()
            .anyMatch(word -> word.matches("WWW.*….*17 ×10")));
  }

  @Test
  void fromAfarABoxShowsOnlyItsNameAndFiguresButLegibly() {
    Scene scene = Scene.of(town.study, layout);
    Recorder far = Recorder.of(scene, scene.bounds(), 0.4);
    assertTrue(
        far.words().contains("Roof") && !far.words().contains("Panels"), far.words().toString());
    Recorder.Text roof = far.texts.get(far.words().indexOf("Roof"));
    assertTrue(0.4 * roof.area().height() > 9, "pixels high");
    Item panels = scene.item(town.find("Panels")).orElseThrow();
    assertSame(town.find("Roof"), scene.summaryOf(panels, 0.4).orElseThrow().element());
    assertEquals(Optional.empty(), scene.summaryOf(panels, 0.6));
  }

  private Scene overlaid(String overlay, Period period) {
    return Scene.of(town.study, layout, town.read(overlay, period), List.of(), PaperTown.FORMATS);
  }

  private static void assertLegible(Scene scene, boolean inFull) {
    assertLegible(scene, inFull, 1);
    assertLegible(scene, inFull, 0.4);
  }

  private static void assertLegible(Scene scene, boolean inFull, double zoom) {
    List<Recorder.Text> texts = Recorder.of(scene, scene.bounds(), zoom).texts;
    for (Recorder.Text text : texts) {
      assertFalse(inFull && text.text().contains("…"), text.text());
      assertTrue(
          scene.items().stream().anyMatch(item -> item.bounds().contains(text.area())),
          text.text());
      for (Recorder.Text other : texts) {
        assertFalse(
            other != text && other.area().intersects(text.area()), () -> text + " meets " + other);
      }
    }
  }
}
