package org.gridwright.series.networks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.radial.Topology;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;

/** A network in the making, and a study to import it into. */
final class Sketch {
  static final double NONE = Double.NaN;

  private static final String STUDY =
      """
      <gw:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:gw="urn:gridwright:study:1" name="Own">
        <horizon start="2030-01" months="1" stepMinutes="720"/>
        <dso name="DSO" gridTariff="grid">
          <sites name="Roofs">
            <units xsi:type="gw:ExistingUnit" name="Roof" technology="PV" capacityKw="5" output="sun"/>
          </sites>
          <aggregators name="Town" tariff="grid">
            <consumers name="Mill" tariff="retail">
              <loads xsi:type="gw:NonDeferrableLoad" name="Base" profile="home"/>
            </consumers>
          </aggregators>
        </dso>
        <policies name="none" response="NONE"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="retail" values="0.2"/>
        <profiles id="sun" values="0 0.5"/>
        <profiles id="home" values="2 4"/>
        <profiles id="dark" values="0"/>
      </gw:Study>
      """;

  final List<Network.Bus> buses = new ArrayList<>();
  final List<Branch> branches = new ArrayList<>();
  final List<Network.Source> sources = new ArrayList<>();
  final List<Network.Load> loads = new ArrayList<>();
  final List<Network.Generator> generators = new ArrayList<>();
  final List<Network.Storage> storage = new ArrayList<>();
  final Account account = new Account();
  final Study study;
  private final Path file;

  Sketch(Path folder) throws IOException {
    file = Files.writeString(folder.resolve("own.gridwright"), STUDY);
    study = StudyFiles.load(file);
  }

  int bus(double kv) {
    String id = Integer.toString(buses.size());
    buses.add(new Network.Bus(id, "bus " + id, kv, NONE, NONE, false));
    return buses.size() - 1;
  }

  void line(int from, int to, double ohm) {
    branch(from, to, ohm, Branch.Tap.NONE);
  }

  void branch(int from, int to, double ohm, Branch.Tap tap) {
    String name = "line %d \"L%d\"".formatted(branches.size(), branches.size());
    branches.add(new Branch(name, Branch.Kind.LINE, from, to, ohm, ohm / 2, 0, 0, 1000, tap));
  }

  Network network() {
    return new Network(
        "", buses, branches, sources, loads, generators, storage, List.of(), List.of());
  }

  /** Imports with options such as "profile home", and returns the study as it is read back. */
  Study add(String... options) throws IOException {
    Choices choices = Choices.NONE;
    for (String option : options) {
      String[] words = option.split(" ", 2);
      Setting setting = Setting.valueOf(words[0].toUpperCase(Locale.ROOT).replace('-', '_'));
      choices =
          choices.with(
              setting, Stream.concat(choices.all(setting).stream(), Stream.of(words[1])).toList());
    }
    byte[] before = StudyFiles.toBytes(study);
    NetworkImport addition;
    try {
      Topology topology = Openings.of(network(), choices, account);
      addition = NetworkImport.of(study, topology, "north side.m", choices, account);
    } finally {
      assertArrayEquals(before, StudyFiles.toBytes(study));
    }
    addition.apply();
    Files.write(file, StudyFiles.toBytes(study));
    Study saved = StudyFiles.load(file);
    assertEquals(
        List.of(),
        Validator.validate(saved).stream().filter(Finding::isError).map(Finding::message).toList());
    return saved;
  }

  String warnings() {
    return account.warnings().stream().map(Remark::withOption).collect(Collectors.joining("\n"));
  }

  static Bus bus(Study study, String id) {
    return study.getDso().getBuses().stream()
        .filter(bus -> bus.getId().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
