package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same twenty days, with their timestamps spelled in many ways. */
class TimestampsTest extends Samples {
  private static final LocalDateTime FIRST = LocalDateTime.of(2023, 1, 5, 0, 0);
  private static final int HOURS = 480;

  private static String at(int hour, String pattern) {
    return format(FIRST.plusHours(hour), pattern);
  }

  private void assertReads(
      String first, String header, IntFunction<String> stamp, String... options)
      throws IOException {
    Series series =
        read(header + ";Load\n" + lines(HOURS, i -> stamp.apply(i) + ";" + value(i)), options);
    assertEquals(first, series.stamp(0));
    assertEquals(60, series.stepMinutes());
    assertArrayEquals(values(HOURS), series.values());
    assertEquals(List.of(), account.warnings());
  }

  private void assertReads(String header, IntFunction<String> stamp) throws IOException {
    assertReads("2023-01-05T00:00", header, stamp);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd HH:mm",
        "yyyy-MM-dd'T'HH:mm:ss.SSS",
        "yyyy/M/d H:mm",
        "yyyy.MM.dd. HH:mm",
        "dd/MM/yyyy HH:mm",
        "M/d/yyyy h:mm:ss a",
        "M/d/yy H:mm",
        "dd.MM.yy HH:mm",
        "d.M.yyyy H.mm",
        "dd-MM-yyyy HH'h'mm",
        "yy-MM-dd HH:mm",
        "d MMM yyyy HH:mm",
        "dd-MMM-yy HH:mm",
        "MMMM d, yyyy h a",
        "EEE, dd MMM yyyy HH:mm:ss",
        "ddMMMyyyy:HH:mm:ss",
        "dd-MMM-yy hh.mm.ss.SSSSSS a",
        "d.M.yyyy 'klo' H.mm",
        "yyyyMMddHH",
        "yyyyMMddHHmm",
        "yyyyMMdd HHmm",
        "yyyyMMdd'T'HHmmss",
        "yyyy-MM-dd HH",
        "yyyy年M月d日 H:mm",
        "dd.MM.yyyy, HH:mm 'Uhr'",
        "d 'janv.' yyyy HH:mm",
        "d 'de enero de' yyyy H:mm"
      })
  void readsOneColumn(String pattern) throws IOException {
    assertReads("Time", i -> at(i, pattern));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Date;Time|yyyy-MM-dd;HH:mm",
        "Uhrzeit;Datum|HH:mm:ss;dd.MM.yyyy",
        "Date;Time|M/d/yyyy;h:mm a",
        "Date;Hour|yyyyMMdd;H",
        "Date;Time|yyyy-MM-dd '00:00:00';HH:mm",
        "Date;Time|yyyy-MM-dd;HHmm",
        "YEAR;MO;DY;HR|yyyy;M;d;H",
        "Jahr;Monat;Tag;Stunde;Minute|yyyy;MM;dd;HH;mm",
        "Year;Month;Day;Hour|yyyy;MMM;d;H",
        "Year;DOY;Hour|yyyy;D;H",
        "Published;Date;Time|'2023-02-01 09:30';yyyy-MM-dd;HH:mm"
      })
  void readsSeveralColumns(String header, String pattern) throws IOException {
    assertReads(header, i -> at(i, pattern));
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy-MM-dd'T'HH:mm:ss'Z',+00:00",
    "yyyy-MM-dd HH:mm 'UTC',+00:00",
    "yyyy-MM-dd'T'HH:mm'-05:00',-05:00",
    "yyyy-MM-dd HH:mm:ss '-0330',-03:30",
    "yyyy-MM-dd HH:mm:ss'+05:30',+05:30",
    "yyyy-MM-dd'T'HH'-08',-08:00",
    "dd.MM.yyyy HH:mm 'CET',+01:00",
    "yyyy-MM-dd'T'HH:mm'+01:00[Europe/Oslo]',+01:00"
  })
  void readsOffsets(String pattern, String offset) throws IOException {
    assertReads("2023-01-05T00:00" + offset, "Time", i -> at(i, pattern));
  }

  @Test
  void readsRanges() throws IOException {
    assertReads("Date;Time", i -> at(i, "yyyy-MM-dd;HH:mm - ") + at(i + 1, "HH:mm"));
    assertReads("Date;Time", i -> at(i, "yyyy-MM-dd;HH:mm-") + at(i + 1, "HH:mm"));
    assertReads("Date;Hours", i -> at(i, "dd-MM-yyyy;HH\u00a0-\u00a0") + at(i + 1, "HH"));
    assertReads("Period", i -> at(i, "yyyy-MM-dd HH:mm-") + at(i + 1, "HH:mm"));
    assertReads("Period", i -> at(i, "yyyy-MM-dd HH:00–HH:59"));
    assertReads("MTU", i -> at(i, "dd/MM/yyyy HH:mm:ss - ") + at(i + 1, "dd/MM/yyyy HH:mm:ss"));
    assertReads("Day;End time;Start time", i -> at(i, "yyyy-MM-dd;HH:59;HH:00"));
  }

  @Test
  void findsEndStamps() throws IOException {
    assertReads("Time", i -> at(i + 1, "yyyy-MM-dd HH:mm"));
    assertReads("Time", i -> at(i, "yyyy-MM-dd HH:59:59"));
    assertReads("Time", i -> at(i, "yyyy-MM-dd ") + (i % 24 + 1) + ":00");
    assertReads("Date;Time", i -> at(i, "yyyy-MM-dd;") + at(i + 1, "HH:mm"));
    assertReads("Date;Hour", i -> at(i, "yyyy-MM-dd;") + (i % 24 + 1));
    assertReads("Date;Hour", i -> at(i, "yyyy-MM-dd;'HE'") + (i % 24 + 1));
    assertReads("Year;Month;Day;Hour;Minute", i -> at(i, "yyyy;M;d;") + (i % 24 + 1) + ";60");
  }

  @Test
  void theHeaderAndTheUserOutrankTheData() throws IOException {
    IntFunction<String> stamp = i -> at(i, "yyyy-MM-dd HH:mm");
    assertReads("2023-01-04T23:00", "Interval Ending", stamp);
    assertReads("2023-01-04T23:00", "Times are hour ending\nTime", stamp);
    assertReads("2023-01-04T23:00", "Time", stamp, "stamps=end");
    assertReads("2023-01-05T00:00", "Interval Ending", stamp, "stamps=start");
  }

  @Test
  void warnsWhenNothingTellsTheSide() throws IOException {
    Series series = read("Time,Load\n" + lines(48, i -> at(i + 7, "yyyy-MM-dd HH:mm,") + value(i)));
    assertEquals("2023-01-05T07:00", series.stamp(0));
    assertWarned("--stamps");
  }

  @Test
  void readsNumbersAsStamps() throws IOException {
    long epoch = FIRST.toEpochSecond(ZoneOffset.UTC);
    assertReads("When", i -> String.valueOf(44_931 + i / 24.0));
    assertReads("Date;Time", i -> (44_931 + i / 24) + ";" + i % 24 / 24.0);
    assertReads("2023-01-05T00:00+00:00", "timestamp", i -> String.valueOf(epoch + 3600L * i));
    assertReads("2023-01-05T00:00+00:00", "ts", i -> (epoch + 3600L * i) + "000");
  }

  @Test
  void takesABlankDateFromTheRowAbove() throws IOException {
    assertReads("Date;Time", i -> at(i, i % 24 == 0 ? "yyyy-MM-dd;HH:mm" : ";HH:mm"));
  }

  @Test
  void readsMidnightWithoutItsTime() throws IOException {
    assertReads("Time", i -> at(i, i % 24 == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm"));
  }

  @Test
  void movesStampsInsideAnIntervalToItsStart() throws IOException {
    assertReads("Year;Month;Day;Hour;Minute", i -> at(i, "yyyy;M;d;H;30"));
    assertReads("2023-01-05T00:00+00:00", "time", i -> at(i, "yyyyMMdd:HH10"));
  }

  @Test
  void prefersUtcToLocalTime() throws IOException {
    IntFunction<String> both = i -> at(i + 2, "yyyy-MM-dd HH:mm;") + at(i, "yyyy-MM-dd HH:mm");
    assertReads("2023-01-05T00:00+00:00", "HourDK;HourUTC", both);
    assertReads(
        "2023-01-05T02:00+02:00", "Local start;UTC", both, "time=Local start", "zone=+02:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time (UTC+10)|+10:00",
        "Time (CET)|+01:00",
        "Time (Eastern Time)|-05:00",
        "Time (Asia/Kolkata)|+05:30",
        "# Time zone: Asia/Tokyo~Time|+09:00",
        "All times are in UTC~Time|+00:00",
        "Source;Time Zone;Elevation~Station;-7;1820~Time|-07:00"
      })
  void findsTheZoneInTheHeaderOrTheNotes(String header, String offset) throws IOException {
    assertReads(
        "2023-01-05T00:00" + offset, header.replace('~', '\n'), i -> at(i, "yyyy-MM-dd HH:mm"));
  }

  @Test
  void readsPeriodsShorterThanAnHour() throws IOException {
    Series halves =
        read(
            "Settlement Date,Settlement Period,MW\n"
                + lines(96, i -> at(i / 2, "yyyy-MM-dd,") + (i % 48 + 1) + "," + value(i)));
    Series quarters =
        read(
            "Delivery Date,Delivery Hour,Delivery Interval,Price\n"
                + lines(96, i -> "2023-01-05," + (i / 4 + 1) + "," + (i % 4 + 1) + "," + value(i)));
    assertEquals(List.of(30, 15), List.of(halves.stepMinutes(), quarters.stepMinutes()));
    for (Series series : List.of(halves, quarters)) {
      assertEquals("2023-01-05T00:00", series.stamp(0));
      assertArrayEquals(values(96), series.values());
    }
  }

  @Test
  void readsAZoneThatIsWrittenOut() throws IOException {
    String browser = "EEE MMM dd yyyy HH:mm:ss 'GMT+0100 (Central European Standard Time)'";
    assertReads("2023-01-05T00:00+01:00", "Time", i -> at(i, browser));
    assertReads(
        "2023-01-05T00:00-05:00",
        "All hours are Eastern Standard Time (EST)\nTime",
        i -> at(i, "yyyy-MM-dd HH:mm"));
    assertReads(
        "2023-01-05T00:00+01:00",
        "Zeitzone bis;von;Zeitzone von",
        i -> at(i, "'CEST';dd.MM.yyyy HH:mm;'CET'"));
  }
}
