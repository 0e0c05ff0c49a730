package org.gridwright.series.networks;

import static org.gridwright.series.networks.Sketch.NONE;
import static org.gridwright.series.networks.Sketch.bus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.FlexibleLoad;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.series.choices.ImportException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkImportTest {
  @TempDir Path folder;
  private Sketch net;

  /** A source and two buses in a row, at 10 kV. */
  @BeforeEach
  void drawALane() throws IOException {
    net = new Sketch(folder);
    net.sources.add(new Network.Source("grid", net.bus(10), 1));
    net.line(0, net.bus(10), 2);
    net.line(net.bus(10), 1, 3);
    net.loads.add(new Network.Load("Mill", 2, 400, 300));
  }

  private static List<Consumer> consumers(Study study) {
    return study.getDso().getAggregators().get(0).getConsumers();
  }

  private static List<Unit> units(Study study) {
    return study.getDso().getSites().stream().flatMap(site -> site.getUnits().stream()).toList();
  }

  private void assertRefused(String words, String... options) {
    String message = assertThrows(ImportException.class, () -> net.add(options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aLoadPeaksAtTheFilesPowerBehindARatingInKw() throws IOException {
    Study study = net.add("profile HOME", "flexible 15%");
    Bus end = bus(study, "bus-2");
    assertEquals(
        List.of("bus-1", 3.0, 1.5, 0.8, 800.0),
        List.of(
            end.getParent().getId(),
            end.getResistanceOhm(),
            end.getReactanceOhm(),
            end.getPowerFactor(),
            end.getRatingKw()));
    Consumer mill = consumers(study).get(1);
    FlexibleLoad load = (FlexibleLoad) mill.getLoads().get(0);
    assertEquals(
        List.of("Mill (2)", end, "retail", "home", 100.0, 0.15),
        List.of(
            mill.getName(),
            mill.getBus(),
            mill.getTariff().getId(),
            load.getProfile().getId(),
            load.getScale(),
            load.getMaxDown()));
  }

  @Test
  void nothingIsLostAndNothingClashesWhenItIsImportedAgain() throws IOException {
    net.generators.add(new Network.Generator("Roof", 1, "", 10, 0, NONE, NONE));
    List<String> before =
        new String(StudyFiles.toBytes(net.study), StandardCharsets.UTF_8).lines().toList();
    net.add("profile constant");
    net.add("profile constant");
    Study study = net.add("profile constant");
    assertEquals(
        List.of("bus-0", "north-side-0", "north-side-0-2"),
        study.getDso().getBuses().stream()
            .filter(bus -> bus.getParent() == null)
            .map(Bus::getId)
            .toList());
    assertEquals(
        List.of("Roof", "Roof (2)", "Roof (3)", "Roof (4)"),
        units(study).stream().map(Unit::getName).toList());
    String after = new String(StudyFiles.toBytes(study), StandardCharsets.UTF_8);
    assertEquals(List.of(), before.stream().filter(line -> !after.contains(line)).toList());
    assertTrue(net.warnings().contains("has buses already"));
  }

  @Test
  void profilesAreChosenByName() throws IOException {
    net.loads.add(new Network.Load("load 1", 1, 8, 0));
    net.loads.add(new Network.Load("load 12", 1, 8, 0));
    assertRefused("need a profile: Mill, load 1, load 12. The profiles are \"grid\"");
    assertRefused("need a profile: load 1, load 12.", "profile mill=home");
    assertRefused("No load has \"shop\"", "profile home", "profile shop=sun");
    assertRefused("There is no profile \"hom\"", "profile hom");
    assertRefused("needs a value above 0", "profile dark");
    assertRefused("Two profiles", "profile home", "profile sun");
    assertRefused("not a share", "profile home", "flexible 15");
    assertEquals(
        List.of("home", "home", "sun", "home"),
        consumers(net.add("profile home", "profile Load 1=sun")).stream()
            .map(consumer -> consumer.getLoads().get(0).getProfile().getId())
            .toList());
  }

  @Test
  void whatFeedsInBecomesAnExistingAssetAndWhatDrawsAConsumer() throws IOException {
    net.generators.add(new Network.Generator("Barn", 1, "PV", 0, 0, 30, NONE));
    net.generators.add(new Network.Generator("Engine", 1, "CHP", 20, 0, 80, NONE));
    net.generators.add(new Network.Generator("Condenser", 1, "", 0, 50, NONE, NONE));
    net.generators.add(new Network.Generator("Pump", 1, "", -9, 0, NONE, NONE));
    net.loads.add(new Network.Load("Net meter", 2, -7, 0));
    net.storage.add(new Network.Storage("Store", 1, 0, 0, 50, 100));
    Study study = net.add("profile home");
    assertEquals(
        List.of(
            "Barn PV 30.0 sun",
            "Engine OTHER 80.0 constant-0.25",
            "Net meter OTHER 7.0 constant-1"),
        units(study).stream()
            .skip(1)
            .map(
                unit ->
                    "%s %s %s %s"
                        .formatted(
                            unit.getName(),
                            unit.getTechnology(),
                            unit.getCapacityKw(),
                            unit.getOutput().getId()))
            .toList());
    assertEquals("Pump", consumers(study).get(2).getName());
    Site site = study.getDso().getSites().get(1);
    assertEquals("bus-1", site.getBus().getId());
    assertEquals(2, site.getBatteries().get(0).getHours());
    assertTrue(net.warnings().contains("left out: Condenser."), net.warnings());
    assertTrue(net.warnings().contains("every step: Engine. Use --output"), net.warnings());
  }

  @Test
  void aRingIsNamedAndOpenedAsTheUserSays() throws IOException {
    net.line(0, 2, 1);
    assertRefused("ring: line 2 \"L2\", line 1 \"L1\", line 0 \"L0\".", "profile home");
    assertRefused("No branch in service is called \"line 9\"", "open line 9");
    for (String words : List.of("line 2", "l2", "2-0", "0–2", "line 2 \"L2\"")) {
      net.study.getDso().getBuses().clear();
      consumers(net.study).clear();
      assertEquals(
          "bus-1", bus(net.add("profile home", "open " + words), "bus-2").getParent().getId());
    }
    assertEquals(
        "north-side-0",
        bus(net.add("profile home", "open auto"), "north-side-2").getParent().getId());
    assertTrue(net.account.notes().contains("Opened line 1 \"L1\"."));
  }

  @Test
  void sourcesHangOnTheGridAndTapsHoldTheirVoltage() throws IOException {
    net.sources.add(new Network.Source("east", net.bus(20), 1.03));
    net.branch(3, net.bus(10), 0, new Branch.Tap(0.98, 0, 0, NONE));
    net.branch(3, net.bus(10), 1, new Branch.Tap(1, 0, 20, 1.01));
    net.bus(10);
    Study study = net.add("profile home", "max-voltage 1.04");
    assertEquals(6, study.getDso().getBuses().size());
    assertNull(bus(study, "bus-3").getParent());
    assertNull(bus(study, "bus-0").getHeldVoltage());
    assertEquals(1.03, bus(study, "bus-3").getHeldVoltage());
    assertEquals(1.03 / 0.98, bus(study, "bus-4").getHeldVoltage(), 1e-8);
    assertEquals(1.01, bus(study, "bus-5").getHeldVoltage());
    assertEquals(1.04, bus(study, "bus-5").getMaxVoltage());
    assertNull(bus(study, "bus-4").getMaxVoltage());
    assertTrue(net.warnings().contains("with no load, so it is left out: bus 4."), net.warnings());
    assertRefused("per unit", "profile home", "min-voltage 95");
  }

  @Test
  void aNetworkThatWouldBringAnErrorIsRefused() {
    net.line(2, net.bus(10), 1e16);
    assertRefused("[bus-3]: resistanceOhm is 1.0E16", "profile home");
  }

  /** Odd figures, names and connections end in a valid study, or in a sentence and no change. */
  @Test
  void anyNetworkIsImportedOrRefused() throws IOException {
    int runs = Integer.getInteger("gridwright.fuzzRuns", 150);
    int imported = 0;
    for (int seed = 0; seed < runs; seed++) {
      net = new Sketch(folder);
      scribble(new Random(seed));
      try {
        net.add("profile home", "open auto");
        imported++;
      } catch (ImportException e) {
        assertTrue(e.getMessage().matches("(?s)\\w.{10,600}\\."), e.getMessage());
      } catch (IOException | RuntimeException | AssertionError e) {
        throw new AssertionError("Seed " + seed + ": " + net.network(), e);
      }
    }
    assertTrue(imported > runs / 2 && imported < runs, imported + " imported");
  }

  private void scribble(Random random) {
    double[] odd = {0, -1, 1e-300, 1e-9, 1e12, -1e12, 1e18, NONE};
    String[] words = {"", " ", "Mill", "mill", "=1+1", "a b#/:", "<&\"", "\0", "\ud800", "电", "?"};
    DoubleSupplier figure =
        () ->
            random.nextInt(12) == 0
                ? odd[random.nextInt(odd.length)]
                : 0.9 + random.nextDouble() / 5;
    Supplier<String> word = () -> words[random.nextInt(words.length)];
    int size = 1 + random.nextInt(6);
    for (int i = 0; i < size; i++) {
      net.buses.add(
          new Network.Bus(
              word.get(),
              word.get(),
              figure.getAsDouble(),
              figure.getAsDouble(),
              figure.getAsDouble(),
              false));
      Branch.Tap tap =
          random.nextBoolean()
              ? Branch.Tap.NONE
              : new Branch.Tap(figure.getAsDouble(), 0, 1, figure.getAsDouble());
      net.branch(random.nextInt(size), i, figure.getAsDouble(), tap);
      net.loads.add(new Network.Load(word.get(), i, figure.getAsDouble(), figure.getAsDouble()));
      net.generators.add(
          new Network.Generator(
              word.get(), i, "", figure.getAsDouble(), 0, figure.getAsDouble(), NONE));
      net.storage.add(
          new Network.Storage(word.get(), i, 0, 0, figure.getAsDouble(), figure.getAsDouble()));
    }
    net.sources.add(new Network.Source("grid", random.nextInt(size), figure.getAsDouble()));
  }
}
