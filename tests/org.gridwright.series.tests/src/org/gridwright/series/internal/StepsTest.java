package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals that change their length, rows between the regular ones, and running totals. */
class StepsTest extends Samples {
  private static final LocalDateTime FIRST = LocalDateTime.of(2025, 9, 29, 0, 0);

  /** Two days of hours and two of quarters, as the minutes at which each starts and ends. */
  private static String changing(
      boolean refined, BiFunction<LocalDateTime, LocalDateTime, String> time) {
    StringBuilder rows = new StringBuilder();
    for (int minute = 0; minute < 4 * 1440; ) {
      int length = minute < 2 * 1440 == refined ? 60 : 15;
      rows.append(time.apply(FIRST.plusMinutes(minute), FIRST.plusMinutes(minute + length)));
      rows.append(',').append(value(minute / 60) * length / 60).append('\n');
      minute += length;
    }
    return rows.toString();
  }

  private static double[] quarters() {
    return IntStream.range(0, 4 * 96).mapToDouble(i -> value(i / 4) / 4).toArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void energyIsPartedAmongTheFinestSteps(boolean refined) throws IOException {
    BiFunction<LocalDateTime, LocalDateTime, String> period =
        (from, to) ->
            from.toLocalDate()
                + ","
                + (from.toLocalTime().toSecondOfDay() / Duration.between(from, to).toSeconds() + 1);
    for (String text :
        List.of(
            "Time,kWh\n" + changing(refined, (from, to) -> from.toString()),
            "Time,kWh\n" + changing(refined, (from, to) -> to.toString()),
            "Time,kWh\n" + changing(refined, (from, to) -> from + " - " + to),
            "Date,Period,kWh\n" + changing(refined, period))) {
      Series series = read(text);
      assertEquals("2025-09-29T00:00", series.stamp(0), text.substring(0, 60));
      assertArrayEquals(quarters(), series.values(), text.substring(0, 60));
    }
  }

  @Test
  void quartersThatAreNamedAfterTheirHour() throws IOException {
    String rows = lines(96, i -> "15/11/2025;H" + (i / 4 + 1) + "Q" + (i % 4 + 1) + ";" + value(i));
    Series series = read("Fecha;Periodo;Precio (EUR/MWh)\n" + rows);
    assertEquals("2025-11-15T00:15", series.stamp(1));
    assertArrayEquals(values(96), series.values());
  }

  @Test
  void aPriceIsHeldEvenWithoutItsUnit() throws IOException {
    Series series = read("Time,Price (SEK)\n" + changing(true, (from, to) -> from.toString()));
    assertEquals(value(1), series.values()[7]);
  }

  @Test
  void aMissingHourBesideTheChangeIsStillAGap() throws IOException {
    String rows =
        changing(true, (from, to) -> from.toString()).replaceFirst("2025-09-30T20:00.*\n", "");
    double[] expected = quarters();
    Arrays.fill(expected, 44 * 4, 45 * 4, Double.NaN);
    assertArrayEquals(expected, read("Time,kWh\n" + rows).values());
  }

  @Test
  void aMeterThatGoesFromHalfHoursToFiveMinutes() throws IOException {
    Series series =
        read(
            "200,A,E1,1,E1,,7,kWh,30\n300,20230101"
                + ",3".repeat(48)
                + ",A\n200,A,E1,1,E1,,7,kWh,5\n300,20230102"
                + ",0.5".repeat(288)
                + ",A\n");
    assertEquals(5, series.stepMinutes());
    assertArrayEquals(DoubleStream.generate(() -> 0.5).limit(576).toArray(), series.values());
  }

  @Test
  void extraRowsAreDroppedEvenSecondsFromARegularOne() throws IOException {
    String rows =
        lines(288, i -> format(FIRST.plusMinutes(5 * i), "yyyy-MM-dd HH:mm:ss,") + value(i));
    String extra =
        "2025-09-28 23:57:10,1\n" + rows + "2025-09-29 09:00:18,1\n2025-09-29 09:04:40,1\n";
    assertArrayEquals(values(288), read("Time,MW\n" + extra).values());
    assertWarned("Dropped 3 rows");
  }

  @Test
  void aRunningTotalBridgesMissedReadingsButNotAReset() throws IOException {
    String rows =
        lines(
            49,
            i ->
                FIRST.plusHours(i) + "," + (i == 5 ? "" : i < 30 ? "812345" + (10 + i) + ".1" : i));
    Series series = read("Time,Reading (kWh)\n" + rows, "values=cumulative");
    assertEquals("2025-09-29T00:00", series.stamp(0));
    assertArrayEquals(
        IntStream.range(0, 48).mapToDouble(i -> i == 29 ? Double.NaN : 1).toArray(),
        series.values());
    assertWarned("first on line 32");
  }

  @Test
  void aRunningTotalOnAWallClock() throws IOException {
    ZonedDateTime first = ZonedDateTime.parse("2024-01-01T00:00+01:00[Europe/Berlin]");
    String rows =
        lines(8785, i -> first.plusHours(i).toLocalDateTime() + "," + (long) i * (i - 1) / 2);
    Path file = write("total.csv", "Time,kWh\n" + rows);
    assertRefused(() -> profile(file, "+01:00", "zone=Berlin"), "--values");
    assertArrayEquals(
        IntStream.range(0, 8784).asDoubleStream().toArray(),
        profile(file, "+01:00", "zone=Berlin", "values=cumulative"));
  }

  @Test
  void aYieldThatStartsAgainEachDayIsQuestioned() throws IOException {
    String text =
        "Time,Yield (kWh)\n"
            + lines(72, i -> FIRST.plusHours(i) + "," + Math.max(0, Math.min(i % 24, 19) - 6));
    read(text);
    assertWarned("running total");
    read(text, "values=interval");
    assertEquals(List.of(), account.warnings());
  }
}
