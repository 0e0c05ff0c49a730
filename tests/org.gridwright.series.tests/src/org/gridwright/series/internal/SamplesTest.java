package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gridwright.model.MeanDays;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sample stands for a kind of file that meters, markets or weather services give. */
class SamplesTest extends Samples {
  private static final String BERLIN = "Europe/Berlin";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two-blocks.csv              | column=Taken from grid | 60 | 24  | 48
          two-blocks.csv              | column=Fed into grid;repeats=last | 60 | 24 | 6
          months-above-header.csv     | column=AC Output       | 60 | 72  | 18000
          two-registers.csv           | where=Register=In night;where=REGISTER=in DAY | 60 | 24 | 24
          step-changes.csv            | column=Power           | 30 | 144 | 288
          extra-stamp.csv             | column=Load            | 5  | 288 | 1440
          weather.epw                 | column=14              | 60 | 24  | 600
          weather.epw                 | column=Global Horizontal Radiation | 60 | 24 | 600
          series-in-rows.csv          | column=Price north     | 60 | 24  | 972
          meter.xml                   | column=value           | 60 | 24  | 12000
          range-over-clock-change.csv | zone=Europe/Berlin     | 15 | 188 | 9400
          iso-dates.xlsx              | column=Load            | 60 | 72  | 2628
          """)
  void reads(String name, String options, int step, int count, double sum) throws IOException {
    Series series = read(sample(name), options.split(";"));
    assertEquals(step, series.stepMinutes());
    assertEquals(count, series.values().length);
    assertEquals(sum, Arrays.stream(series.values()).sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pence.csv               | zone=+01:00                   | 0.2 | prices are in GBP
          yen.csv                 | zone=+01:00                   | 12  | prices are in JPY
          ten-thousand-kw.csv     | zone=+01:00                   | 3e7 | shorter than a year
          unit-in-type-column.csv | zone=+01:00;column=Reading    | 2   | shorter than a year
          blank-tail.csv          | zone=+01:00;fill=linear       | 10  | Left out 24 blank
          running-total.csv       | zone=+01:00;values=cumulative | 1   | shorter than a year
          extra-stamp.csv         | zone=+01:00                   | 5e3 | Dropped 1 row
          two-blocks.csv          | zone=+01:00;column=Fed into grid | 0.25 | Only table 2
          """)
  void converts(String name, String options, double peak, String warning) throws IOException {
    assertEquals(
        peak, Arrays.stream(profile(sample(name), BERLIN, options.split(";"))).max().orElseThrow());
    assertWarned(warning);
  }

  @Test
  void aYearThatLacksADayKeepsItsSeasons() throws IOException {
    double[][] months =
        MeanDays.of(
            profile(
                sample("one-day-short.csv"), BERLIN, "zone=+01:00", "year=2024", "fill=mean-day"),
            24);
    assertArrayEquals(
        IntStream.rangeClosed(1, 12).asDoubleStream().toArray(),
        Stream.of(months).mapToDouble(day -> day[23]).toArray());
  }

  @Test
  void aWallClockWith24RowsOnEveryDayKeepsItsSummer() throws IOException {
    LocalDateTime first = LocalDateTime.of(2023, 1, 1, 0, 0);
    Path file =
        write(
            "wall.csv",
            "Time,kW\n" + lines(8760, i -> first.plusHours(i) + "," + (i % 24 == 19 ? 10 : 1)));
    double[][] months = MeanDays.of(profile(file, BERLIN, advice(() -> profile(file, BERLIN))), 24);
    assertEquals(List.of(10.0, 10.0, 1.0), List.of(months[0][19], months[6][18], months[6][19]));
    assertWarned("Dropped 1 value");
    assertWarned("stands for both passes");
    assertEquals(Optional.empty(), account.warningOn(Setting.ZONE));
  }

  @Test
  void daylightSavingTimeIsNotTakenForStandardTime() throws IOException {
    String text = Files.readString(sample("daylight-label.csv"));
    assertEquals(10, profile(sample("daylight-label.csv"), null)[18]);
    assertEquals(10, profile(sample("daylight-label.csv"), null, "study_zone=PDT")[18]);
    assertEquals(10, profile(write("bare.csv", text.replace(" PDT", "")), null, "zone=PDT")[18]);
    assertEquals(
        10,
        profile(
            write("column.csv", text.replace("Time,", "Time,Time Zone,").replace(" PDT", ",PDT")),
            null)[18]);
  }

  @Test
  void aFormulaWithNoValueIsNoGap() throws IOException {
    for (String cells : List.of("B9", "B\\d+")) {
      Path file = folder.resolve("formulas.xlsx");
      try (ZipFile from = new ZipFile(sample("iso-dates.xlsx").toFile());
          ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(file))) {
        for (ZipEntry part : from.stream().toList()) {
          String xml = new String(from.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
          to.putNextEntry(new ZipEntry(part.getName()));
          to.write(
              xml.replaceAll("(r=\"" + cells + "\">)<v>\\d+", "$1<f>C1*2</f><v>")
                  .getBytes(StandardCharsets.UTF_8));
        }
      }
      assertRefused(() -> read(file), "the formula \"=C1*2\" was saved with no value");
    }
  }
}
