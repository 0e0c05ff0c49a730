package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridwright.model.MeanDays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whoever does as a message says gets the right series, and is asked everything at once. */
class AdviceTest extends Samples {
  private static final String BERLIN = "Europe/Berlin";
  private static final LocalDateTime FIRST = LocalDateTime.of(2023, 6, 14, 0, 0);

  private double[] advised(Path file, String... given) throws IOException {
    String[] advice = advice(() -> profile(file, BERLIN, given));
    return profile(
        file, BERLIN, Stream.concat(Stream.of(given), Stream.of(advice)).toArray(String[]::new));
  }

  private static double[] flat(double value) {
    return DoubleStream.generate(() -> value).limit(24).toArray();
  }

  @Test
  void bothRegistersOfOneDirection() throws IOException {
    assertArrayEquals(flat(1), advised(sample("two-registers.csv")));
    assertArrayEquals(flat(0.5), advised(sample("two-registers.csv"), "where=Register=Out night"));
  }

  @Test
  void theDifferencesOfARunningTotal() throws IOException {
    assertArrayEquals(flat(1), advised(sample("running-total.csv")));
  }

  @Test
  void irradianceAsAShare() throws IOException {
    assertEquals(0.6, Arrays.stream(advised(sample("weather.epw"), "column=GHI")).sum(), 1e-12);
  }

  @Test
  void aMeanDayForALongGap() throws IOException {
    Path file =
        write(
            "gap.csv",
            "Time (UTC),kW\n"
                + lines(
                    72,
                    i -> FIRST.plusHours(i) + "," + (i / 24 == 1 ? "" : i % 24 == 11 ? 10 : 0)));
    assertEquals(10, advised(file)[12]);
    profile(file, BERLIN, "fill=linear");
    assertWarned("--fill mean-day");
  }

  @Test
  void theZoneAndNotAFillingForTheSkippedHour() throws IOException {
    ZonedDateTime first = ZonedDateTime.parse("2023-03-01T00:00+01:00[Europe/Berlin]");
    Path file =
        write(
            "spring.csv",
            "Time,kW\n" + lines(61 * 24, i -> first.plusHours(i).toLocalDateTime() + "," + i % 24));
    double[] profile = profile(file, null, advice(() -> profile(file, null)));
    assertEquals(7, MeanDays.of(profile, 24)[3][7]);
  }

  @Test
  void oneOfTwoTablesWithTheSameHeader() throws IOException {
    IntFunction<String> table =
        n -> "Meter " + n + "\nTime (UTC),kW\n" + lines(24, i -> FIRST.plusHours(i) + "," + n);
    Path file = write("meters.csv", table.apply(1) + table.apply(2));
    assertArrayEquals(flat(1), advised(file));
    assertArrayEquals(flat(2), profile(file, BERLIN, "table=2"));
    assertRefused(() -> profile(file, BERLIN, "table=3"), "--table 1|2");
  }

  @Test
  void theRowsOfOneUnit() throws IOException {
    Path file =
        write(
            "units.csv",
            "Time (UTC),Value,Unit\n"
                + lines(48, i -> FIRST.plusHours(i) + (i < 24 ? ",2,kW" : ",3000,W")));
    assertArrayEquals(flat(2), advised(file));
  }

  @Test
  void allQuestionsComeTogether() throws IOException {
    Path file =
        write(
            "open.csv",
            "Time;Meter\n" + lines(24, i -> "2023-06-14 " + i + ":00;" + (i == 5 ? "" : "1.250")));
    assertRefused(() -> profile(file, BERLIN), "--decimal", "--unit", "--zone", "--fill");
  }

  @Test
  void aGuessAtTheDatesRaisesNoFalseQuestion() throws IOException {
    Path file =
        write(
            "dates.csv",
            "Time (UTC),kW\n"
                + lines(48, i -> "01/0" + (2 + i / 24) + "/2023 " + i % 24 + ":00,1"));
    assertArrayEquals(new String[] {"dates=day-first"}, advice(() -> profile(file, BERLIN)));
  }

  @ParameterizedTest
  @CsvSource({
    "Eastern,America/New_York",
    "pacific time,America/Los_Angeles",
    "CT,America/Chicago",
    "new york,America/New_York",
    "Central European Time,Europe/Brussels"
  })
  void everydayNamesAreZones(String name, String zone) throws IOException {
    assertEquals(zone, read(sample("pence.csv"), "zone=" + name).zone().getId());
  }

  @ParameterizedTest
  @CsvSource({
    "Eastern Standard Time,America/New_York",
    "Europe/Berln,Europe/Berlin",
    "Canada/Toronto,America/Toronto"
  })
  void aNearMissGetsASuggestion(String name, String zone) {
    assertRefused(
        () -> read(sample("pence.csv"), "zone=" + name), "Did you mean \"" + zone + "\"?");
  }
}
