package org.gridwright.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.editing.Defaults;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSceneTest {
  private final Study study = Defaults.study(Year.of(2030));

  private Bus bus(Bus feeder) {
    Bus bus = StudyFactory.eINSTANCE.createBus();
    bus.setId("b" + study.getDso().getBuses().size());
    bus.setParent(feeder);
    bus.setRatingKw(500.0);
    study.getDso().getBuses().add(bus);
    return bus;
  }

  private Consumer load(Bus bus) {
    Consumer consumer = StudyFactory.eINSTANCE.createConsumer();
    consumer.setName("Load " + study.getDso().getLargeConsumers().size());
    consumer.setBus(bus);
    study.getDso().getLargeConsumers().add(consumer);
    return consumer;
  }

  /** Mostly chains, with a consumer on most buses, and a few sites and reinforcements. */
  private void grow(int buses, long seed) {
    Random random = new Random(seed);
    List<Bus> all = study.getDso().getBuses();
    bus(null);
    while (all.size() < buses) {
      Bus bus = bus(all.get(random.nextInt(4) > 0 ? all.size() - 1 : random.nextInt(all.size())));
      if (random.nextInt(5) > 0) {
        load(bus);
      }
    }
    for (int i = 0; i < 4; i++) {
      Template.BATTERY.addTo(study, all.get(random.nextInt(buses)));
      Template.REINFORCEMENT.addTo(study, all.get(random.nextInt(buses)));
    }
  }

  private static List<Item> bars(NetworkScene scene) {
    return scene.items().stream().filter(item -> scene.barOf(item).equals(item)).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 33, 179, 533})
  void everythingHasAPlaceAndNoTextCoversAnotherAtAnyZoom(int buses) {
    grow(buses, buses);
    NetworkScene scene = NetworkScene.of(study, Layout.EMPTY);
    assertTrue(bars(scene).size() <= Folding.MOST_SHOWN + 1);
    assertEquals(
        buses + 1, bars(scene).stream().mapToInt(bar -> scene.elementsOf(bar).size()).sum());
    for (Asset asset : Elements.all(study, Asset.class)) {
      assertSame(asset, scene.item(asset).orElseThrow().element());
    }
    for (Consumer consumer : study.getDso().getLargeConsumers()) {
      assertEquals(scene.item(consumer.getBus()), scene.item(consumer).map(scene::barOf));
    }
    for (double zoom : new double[] {1, 0.62, 0.5, 0.3, 0.2}) {
      List<Recorder.Text> texts = Recorder.of(scene, scene.bounds(), zoom).texts;
      for (int i = 0; i < texts.size(); i++) {
        Recorder.Text text = texts.get(i);
        assertTrue(scene.bounds().grown(12).contains(text.area()), text + " at " + zoom);
        texts
            .subList(0, i)
            .forEach(
                other ->
                    assertFalse(
                        other.area().intersects(text.area()),
                        () -> text + " and " + other + " at " + zoom));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noBranchCrossesABarOrARowWhenAllIsUnfolded(int seed) {
    grow(120, seed);
    NetworkScene scene =
        NetworkScene.of(study, Layout.EMPTY.opened(study.getDso().getBuses(), true));
    assertEquals(121, bars(scene).size());
    for (NetworkLayout.Bar bar : scene.places.bars().subList(1, 121)) {
      Rect line = new Rect(bar.feeder().at().x(), bar.at().y() - 1, NetworkLayout.COLUMN, 2);
      assertEquals(
          Set.of(bar.element(), bar.feeder().element()),
          scene.itemsIn(line).stream().map(Item::element).collect(Collectors.toSet()));
      assertEquals(Kind.BRANCH, scene.itemAt(line.centerX(), line.centerY()).orElseThrow().kind());
    }
  }

  @Test
  void aChainOfFiveThousandFoldsUpAndUnfolds() {
    Bus end = null;
    for (int i = 0; i < 5000; i++) {
      end = bus(end);
    }
    load(end);
    NetworkScene folded = NetworkScene.of(study, Layout.EMPTY);
    assertEquals(
        List.of("Grid", "b0", "4,998 buses", "b4999"),
        bars(folded).stream().map(folded::title).toList());
    NetworkScene open = NetworkScene.of(study, folded.toggled(bars(folded).get(2)));
    assertEquals(5001, bars(open).size());
    assertEquals(Layout.EMPTY, open.toggled(bars(open).get(77)));
    assertTrue(
        Connections.refusal(List.of(study.getDso().getBuses().get(0)), end)
            .orElseThrow()
            .contains("(b0 → b1 → b2 → … → b4998 → b4999)"));
  }

  @Test
  void aDeadEndOfALargeNetworkTakesOneRowUntilItIsUnfolded() {
    Bus end = null;
    for (int i = 0; i < 60; i++) {
      end = bus(end);
      load(end);
    }
    Bus head = study.getDso().getBuses().get(0);
    double before = NetworkScene.of(study, Layout.EMPTY).bounds().height();
    Consumer aside = load(bus(head));
    NetworkScene scene = NetworkScene.of(study, Layout.EMPTY);
    Item spur = scene.item(aside).orElseThrow();
    assertEquals("b60", scene.title(spur));
    assertEquals(before + scene.places.rowHeight(), scene.bounds().height());
    assertSame(
        aside, NetworkScene.of(study, scene.toggled(spur)).item(aside).orElseThrow().element());
  }

  @Test
  void foldedBusesShowTheirWorstFigure() {
    Bus end = null;
    for (int i = 0; i < 60; i++) {
      end = bus(end);
    }
    Bus worst = study.getDso().getBuses().get(31);
    Reading reading =
        new Reading(
            null,
            null,
            element ->
                Optional.of(element == worst ? 0.9 : 0.2)
                    .map(
                        share ->
                            new Mark(
                                share,
                                "is " + share,
                                "",
                                new Gauge(Gauge.Form.LINE, share, Palette.GOOD))));
    NetworkScene scene =
        NetworkScene.of(study, Layout.EMPTY, reading, List.of(), Formats.of(study));
    assertEquals("is 0.9", scene.mark(scene.item(end).orElseThrow()).orElseThrow().text());
    assertTrue(scene.tooltip(scene.item(end).orElseThrow()).contains("b31 stands out"));
  }

  @Test
  void whatIsUnfoldedIsKeptInTheLayoutFile() {
    grow(179, 1);
    IntStream.range(0, 9).forEach(i -> load(null));
    Layout layout = Layout.EMPTY.settled(study);
    for (Kind kind : List.of(Kind.FOLDED_ROWS, Kind.FOLDED_BUSES)) {
      NetworkScene scene = NetworkScene.of(study, layout);
      layout =
          scene.toggled(
              scene.items().stream().filter(item -> item.kind() == kind).findFirst().orElseThrow());
      assertTrue(NetworkScene.of(study, layout).items().size() > scene.items().size());
    }
    assertEquals(
        NetworkScene.of(study, layout).items(),
        NetworkScene.of(study, LayoutFile.fromText(study, LayoutFile.toText(study, layout)))
            .items());
  }

  @Test
  void aCircleFromAFileIsDrawnWithItsError() {
    Bus first = bus(null);
    first.setParent(bus(bus(first)));
    first.setRatingKw(-1.0);
    NetworkScene scene =
        NetworkScene.of(
            study, Layout.EMPTY, Reading.NONE, Validator.validate(study), Formats.of(study));
    assertEquals(4, bars(scene).size());
    assertTrue(bars(scene).stream().anyMatch(bar -> scene.tooltip(bar).contains("Error: ")));
  }
}
