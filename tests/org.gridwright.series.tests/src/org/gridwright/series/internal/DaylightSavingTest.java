package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A leap year on a wall clock must come out as 8,784 hours in their true order. */
class DaylightSavingTest extends Samples {
  private static final int HOURS = 8784;
  private static final String PLAIN = "yyyy-MM-dd HH:mm";

  private static ZonedDateTime hour(String zone, int index) {
    return LocalDate.of(2024, 1, 1).atStartOfDay(ZoneId.of(zone)).plusHours(index);
  }

  private static String year(String zone, Function<ZonedDateTime, String> stamp) {
    return lines(HOURS, i -> stamp.apply(hour(zone, i)) + "," + value(i));
  }

  private static String reordered(String rows, Consumer<List<String>> order) {
    List<String> lines = new ArrayList<>(rows.lines().toList());
    order.accept(lines);
    return String.join("\n", lines);
  }

  private void assertYear(String zone, String text, String... options) throws IOException {
    Series series = read(text, options);
    assertEquals(hour(zone, 0).toEpochSecond() / 60, series.start());
    assertArrayEquals(values(HOURS), series.values());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Europe/Berlin", "America/Chicago", "Australia/Sydney", "America/Santiago"})
  void readsEveryWayToStampTheTwoDays(String zone) throws IOException {
    String option = "zone=" + zone;
    String starts = year(zone, time -> format(time, PLAIN));
    assertYear(zone, "Time,kW\n" + starts, option);
    assertYear(zone, "Time,kW\n" + reordered(starts, Collections::reverse), option);
    assertYear(zone, "End,kW\n" + year(zone, time -> format(time.plusHours(1), PLAIN)), option);
    assertYear(
        zone,
        "Date,Hour,kW\n" + year(zone, t -> t.toLocalDate() + "," + (t.getHour() + 1)),
        option);
    assertYear(
        zone, "Date,Hour,kW\n" + year(zone, t -> t.toLocalDate() + "," + ordinal(t)), option);
    assertYear(zone, "Time,kW\n" + year(zone, time -> time.toOffsetDateTime().toString()));
  }

  @Test
  void readsEndStampsThatNameSpringByTheClockAndAutumnByTheHour() throws IOException {
    String zone = "America/Edmonton";
    String rows = year(zone, time -> time.toLocalDate() + " " + (time.getHour() + 1));
    assertYear(
        zone, "Date (HE),MW\n" + rows.replace("2024-03-10 2,", "2024-03-10 3,"), "zone=" + zone);
  }

  @Test
  void asksForTheZoneAtAnHour25() {
    String rows = year("Europe/Madrid", time -> time.toLocalDate() + "," + ordinal(time));
    assertRefused(() -> read("Date,Hour,kW\n" + rows), "--zone");
  }

  private static long ordinal(ZonedDateTime time) {
    return Duration.between(time.toLocalDate().atStartOfDay(time.getZone()), time).toHours() + 1;
  }

  @Test
  void aColumnOfZonesTellsThePassesApart() throws IOException {
    String zone = "America/New_York";
    String rows = year(zone, time -> format(time, "MM/dd/yyyy HH:mm,zzz"));
    assertYear(
        zone,
        "Time Stamp,Time Zone,Load\n"
            + reordered(rows, all -> Collections.shuffle(all, new Random(3))));
  }

  @Test
  void aMarkTellsThePassesApartInUnsortedRows() throws IOException {
    String zone = "America/Chicago";
    String rows =
        year(
            zone, t -> format(t, PLAIN) + (t.equals(t.withEarlierOffsetAtOverlap()) ? "" : " DST"));
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      assertYear(
          zone,
          "Time,kW\n" + reordered(rows, all -> Collections.shuffle(all, random)),
          "zone=" + zone);
    }
  }

  @Test
  void anEmptyRowForTheSkippedHourIsNotMissing() throws IOException {
    String rows = year("Europe/Berlin", time -> format(time, PLAIN));
    String padded = rows.replace("2024-03-31 03:00", "2024-03-31 02:00,\n2024-03-31 03:00");
    assertYear("Europe/Berlin", "Time,kW\n" + padded, "zone=Europe/Berlin");
  }

  @Test
  void theStampsTellWhatCetMeans() throws IOException {
    assertYear(
        "Europe/Berlin", "Time (CET),kW\n" + year("Europe/Berlin", time -> format(time, PLAIN)));
    assertYear("+01:00", "Time (CET),kW\n" + year("+01:00", time -> format(time, PLAIN)));
    assertEquals(
        25,
        read("Time (CET),kW\n" + lines(25, i -> "2024-10-27 " + (i > 2 ? i - 1 : i) + ":00,1"))
            .values()
            .length);
    assertNull(read("Time (CET),kW\n" + lines(24, i -> "2024-07-01 " + i + ":00,1")).zone());
    assertWarned("--zone");
  }

  @Test
  void asksForTheZoneAtTheRepeatedHour() {
    String rows = year("Europe/Berlin", time -> format(time, PLAIN));
    assertRefused(
        () -> read("Time,kW\n" + rows), "Lines 7203 and 7204", "2024-10-27 02:00", "--zone");
  }

  @Test
  void aValueInTheSkippedHourIsDroppedAndTheZoneIsQuestioned() throws IOException {
    String rows = year("-05:00", time -> format(time, PLAIN));
    assertEquals(
        HOURS - 1, read("Time,kW\n" + rows, "zone=America/Toronto").statistics().getCount());
    assertWarned("2024-03-10 02:00 on line 1660");
    assertWarned("its zone is an offset");
  }

  @Test
  void readsRangesThatNameTheZoneOnlyAroundTheChanges() throws IOException {
    Function<ZonedDateTime, String> named =
        time ->
            format(time, "dd/MM/yyyy HH:mm:ss")
                + (time.minusHours(2).getOffset().equals(time.plusHours(2).getOffset())
                    ? ""
                    : format(time, " (zzz)"));
    String zone = "Europe/Berlin";
    assertYear(
        zone,
        "MTU (CET/CEST),kW\n"
            + year(zone, time -> named.apply(time) + " - " + named.apply(time.plusHours(1))));
  }

  @Test
  void readsDayRowsOf23And25Hours() throws IOException {
    StringBuilder text = new StringBuilder("Date");
    for (int hour = 1; hour <= 25; hour++) {
      text.append(",H").append(hour);
    }
    for (int i = 0; i < HOURS; i++) {
      ZonedDateTime time = hour("Europe/Madrid", i);
      text.append(ordinal(time) == 1 ? "\n" + time.toLocalDate() : "").append(',').append(value(i));
    }
    assertYear("Europe/Madrid", text.toString(), "zone=Europe/Madrid");
  }
}
