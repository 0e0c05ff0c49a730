package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Questions;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.SeriesTable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Made-up files, and the ways to read them that the tests share. */
abstract class Samples {
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <gw:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:gw="urn:gridwright:study:1"
          name="Harbour" currency="EUR">
        <horizon start="2030-01" months="12" timeZone="Europe/Berlin"/>
        <dso name="Works" gridTariff="grid">
          <sites name="Quay">
            <units xsi:type="gw:CandidateUnit" name="Shed roof" technology="PV" capacityKw="1250.5"
                output="sun" capitalCostPerKw="810" costDecline="0.0333" earliestOrder="2030-04"/>
            <units xsi:type="gw:ExistingUnit" name="=1+1" capacityKw="40" output="sun"/>
          </sites>
          <aggregators name="Traders" tariff="wholesale">
            <consumers name="Cold store" count="3" tariff="retail" discomfortRate="0.01">
              <loads xsi:type="gw:ThermostaticLoad" name="Chillers" profile="flat" scale="1.234"
                  maxDown="0.01234" maxUp="0.5" bufferKwh="30"/>
              <loads xsi:type="gw:UninterruptibleLoad" name="007" profile="flat" laterHours="2"/>
            </consumers>
          </aggregators>
          <largeConsumers name="Café &lt;Süd&gt;" tariff="retail">
            <loads xsi:type="gw:NonDeferrableLoad" name="All" profile="flat" scale="9"/>
          </largeConsumers>
        </dso>
        <policies name="paid"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="wholesale" values="0.15"/>
        <profiles id="retail" values="0.2"/>
        <profiles id="sun" values="0.2"/>
        <profiles id="flat" values="1"/>
      </gw:Study>
      """;

  @TempDir Path folder;

  /** What the last reading said. */
  Account account = new Account();

  static Study study() throws IOException {
    return StudyFiles.read(
        new ByteArrayInputStream(STUDY.getBytes(StandardCharsets.UTF_8)), "harbour");
  }

  /** A value that differs from its neighbours', so that any shift shows. */
  static double value(int index) {
    return 900 + index * 37 % 401 + index % 4 * 0.25;
  }

  static double[] values(int count) {
    return IntStream.range(0, count).mapToDouble(Samples::value).toArray();
  }

  static String format(TemporalAccessor time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Makes choices from texts such as {@code zone=UTC}. */
  static Choices choices(String... options) {
    Choices choices = Choices.NONE;
    for (String option : options) {
      String[] sides = option.split("=", 2);
      Setting setting = Setting.valueOf(sides[0].toUpperCase(Locale.ROOT));
      List<String> all = new ArrayList<>(choices.all(setting));
      all.add(sides[1]);
      choices = choices.with(setting, all);
    }
    return choices;
  }

  /** Asserts a refusal whose message holds every one of some parts. */
  static void assertRefused(Executable reading, String... parts) {
    String message = assertThrows(ImportException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "No \"" + part + "\" in: " + message);
    }
  }

  void assertWarned(String part) {
    assertTrue(
        account.warnings().stream().anyMatch(warning -> warning.withOption().contains(part)),
        () -> "No \"" + part + "\" in " + account.warnings());
  }

  /** Imports a file into an hourly study in euros, as the command does. */
  double[] profile(Path file, String zone, String... options) throws ImportException {
    account = new Account();
    Choices choices = choices(options);
    SeriesTable table = SeriesTable.in(TableFile.read(file, choices), choices);
    Conversion.Target target = new Conversion.Target(60, zone, "EUR");
    return Questions.ask(
            (given, told) -> Conversion.of(table.read(given, told), target, given, told),
            choices,
            account,
            zone)
        .values();
  }

  /** Returns the options that a refusal advises, with the first of each one's alternatives. */
  static String[] advice(Executable reading) {
    String message = assertThrows(ImportException.class, reading).getMessage();
    return Pattern.compile("--([a-z-]+) (?:ZONE, such as )?(?:\"([^\"]*)\"|([^|\\s]*[^|\\s.,]))")
        .matcher(message)
        .results()
        .map(
            option ->
                option.group(1).replace('-', '_')
                    + "="
                    + Objects.requireNonNullElse(option.group(2), option.group(3)))
        .toArray(String[]::new);
  }

  static Path sample(String name) {
    return Path.of(
        System.getProperty("gridwright.root"), "tests/org.gridwright.series.tests/samples", name);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Series read(String text, String... options) throws IOException {
    return read(write("sample.csv", text), options);
  }

  Series read(Path file, String... options) throws ImportException {
    account = new Account();
    Choices choices = choices(options);
    return SeriesTable.in(TableFile.read(file, choices), choices).read(choices, account);
  }
}
