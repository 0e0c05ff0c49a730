package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest extends Samples {
  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2023, 1, 1, 0, 0);

  private static String cells(int count, IntFunction<String> cell) {
    return lines(count, cell).strip().replace('\n', ',');
  }

  private static String day(int hour) {
    return format(NEW_YEAR.plusHours(hour), "yyyy-MM-dd HH:mm");
  }

  private static void assertSeries(String first, int step, double[] values, Series series) {
    assertEquals(first, series.stamp(0));
    assertEquals(step, series.stepMinutes());
    assertArrayEquals(values, series.values());
  }

  @ParameterizedTest
  @CsvSource({"24,60", "96,15", "8760,60", "8784,60", "17520,30"})
  void readsABareColumn(int count, int step) throws IOException {
    String numbers = lines(count, i -> String.valueOf(value(i)));
    for (String text :
        List.of(
            numbers,
            "Load\nkW\n" + numbers,
            numbers.replace('.', ','),
            "Title\n\nLoad\n" + numbers + "\nSource: us\n")) {
      assertSeries("--01-01T00:00", step, values(count), read(text));
    }
  }

  @Test
  void anEmptyLineInABareColumnIsAGap() throws IOException {
    double[] expected = values(24);
    expected[5] = Double.NaN;
    assertArrayEquals(expected, read(lines(24, i -> i == 5 ? "" : "" + value(i))).values());
  }

  @Test
  void readsHoursWithoutDates() throws IOException {
    assertSeries(
        "--01-01T00:00",
        60,
        values(24),
        read("Hour,kW\n" + lines(24, i -> i + 1 + "," + value(i))));
    assertSeries(
        "--01-01T00:00", 60, values(24), read("Time,kW\n" + lines(24, i -> i + ":00," + value(i))));
    assertSeries(
        "--01-01T00:00",
        60,
        values(8760),
        read("Hour,kW\n" + lines(8760, i -> 8760 - i + "," + value(8759 - i))));
  }

  @Test
  void readsTypicalYears() throws IOException {
    List<IntFunction<String>> stamps =
        List.of(
            i -> format(NEW_YEAR.plusHours(i), " MM/dd  ") + (i % 24 + 1) + ":00:00",
            i -> format(NEW_YEAR.plusHours(i + 1), "dd.MM. HH:mm"),
            i -> format(NEW_YEAR.plusHours(i), "'\"'MMM d, h:mm a'\"'"),
            i -> 2005 + NEW_YEAR.plusHours(i).getMonthValue() * 5 % 7 + day(i).substring(4));
    for (IntFunction<String> stamp : stamps) {
      assertSeries(
          "--01-01T00:00",
          60,
          values(8760),
          read("Time,kW\n" + lines(8760, i -> stamp.apply(i) + "," + value(i))));
    }
  }

  @Test
  void readsOneRowForEachDay() throws IOException {
    String rows =
        lines(
            20,
            d ->
                "Meter 7,"
                    + day(24 * d).substring(0, 10)
                    + ","
                    + cells(48, i -> "" + value(48 * d + i))
                    + ",99");
    List<IntFunction<String>> labels =
        List.of(
            i -> format(NEW_YEAR.plusMinutes(30 * i), "HH:mm"),
            i -> format(NEW_YEAR.plusMinutes(30 * i + 30), "H:mm"),
            i ->
                format(NEW_YEAR.plusMinutes(30 * i), "HH:mm-")
                    + format(NEW_YEAR.plusMinutes(30 * i + 30), "HH:mm"),
            i -> "" + (i + 1),
            i -> "kWh_" + (i + 1));
    for (IntFunction<String> label : labels) {
      assertSeries(
          "2023-01-01T00:00",
          30,
          values(960),
          read("Meter,Date," + cells(48, label) + ",Total\n" + rows));
    }
    String split =
        lines(3, d -> "2023,1," + (d + 1) + "," + cells(24, i -> "" + value(24 * d + i)));
    assertSeries(
        "2023-01-01T00:00",
        60,
        values(72),
        read("Year,Month,Day," + cells(24, i -> "" + (i + 1)) + "\n" + split));
  }

  @Test
  void numberedMetersAreNotHours() throws IOException {
    String rows =
        lines(
            48, i -> day(i).replace(' ', ',') + "," + cells(24, m -> "" + (m == 2 ? value(i) : m)));
    assertSeries(
        "2023-01-01T00:00",
        60,
        values(48),
        read("Date,Time," + cells(24, m -> "Meter " + (m + 1)) + "\n" + rows, "column=Meter 3"));
  }

  @Test
  void picksRowsOfALongTable() throws IOException {
    String text =
        "Time,Node,Item,Value,Unit\n"
            + lines(
                96,
                i ->
                    day(i / 4)
                        + (i % 2 == 0 ? ",North" : ",South")
                        + (i % 4 < 2
                            ? ",load,1,MW"
                            : ",price," + (value(i / 4) + i % 2 - 1) + ",EUR/MWh"));
    Series series = read(text, "where=node=south", "where=Item=price");
    assertSeries("2023-01-01T00:00", 60, values(24), series);
    assertEquals("EUR/MWh", series.unit().symbol());
    assertRefused(() -> read(text, "where=Item=price"), "Lines 4 and 5", "--where \"Node=North\"");
    assertRefused(() -> read(text, "where=Node=East"), "\"North\", \"South\"");
  }

  @Test
  void aPriceUnderTheHeaderMwHasNoKnownUnit() throws IOException {
    assertNull(read("Time,Type,MW\n" + lines(24, i -> day(i) + ",LMP," + value(i))).unit());
  }

  @Test
  void readsHeadersOfSeveralRows() throws IOException {
    String rows = lines(24, i -> day(i) + ",1,2,3," + value(i));
    Series series =
        read(",North,,South,\nTime,Load,Sun,Load,Sun\n,MW,kW,MW,W\n" + rows, "column=South Sun");
    assertArrayEquals(values(24), series.values());
    assertEquals("W", series.unit().symbol());
    assertRefused(
        () -> read(",North,,South,\nTime,Load,Sun,Load,Sun\n" + rows, "column=Sun"),
        "\"North Sun\", \"South Sun\"");
    assertEquals("d (W)", read("Time,a,b,c,d (W)\n,-,-,-,W\n" + rows, "column=d (W)").name());
    assertArrayEquals(values(24), read(rows, "column=5").values());
    assertArrayEquals(values(24), read("# time,a,b,c,d\n" + rows, "column=d").values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Load (kW)||kW",
        "load_mw||MW",
        "LoadkW||kW",
        "Mean (MWh/h)||MW",
        "需要 万kW||万kW",
        "Netz [MWh] gemessen||MWh",
        "Price (p/kWh)||p/kWh",
        "SpotPrice €/MWh||€/MWh",
        "5 kW roof (Wh)||Wh",
        "P|P: output of the system (W)|W",
        "out|# Units: time in UTC and out in kW|kW",
        "Value|Unit: kWh|kWh",
        "Irradiance (W/m2)||",
        "Size (kWp)||",
        "Demand|Capacity (MW): 12|"
      })
  void findsTheUnit(String header, String note, String unit) throws IOException {
    Series series =
        read(
            (note == null ? "" : note + "\n")
                + "Time,"
                + header
                + "\n"
                + lines(24, i -> day(i) + "," + value(i)));
    assertEquals(unit, series.unit() == null ? null : series.unit().symbol());
  }

  @Test
  void countsBlankMarkedAndLeftOutValuesAsMissing() throws IOException {
    List<String> marks = List.of("", "n/a", "-", "#N/A", "NaN", "-9999");
    double[] expected = values(24);
    Arrays.fill(expected, 0, 7, Double.NaN);
    String rows = lines(24, i -> i == 6 ? "" : day(i) + "," + (i < 6 ? marks.get(i) : value(i)));
    assertArrayEquals(expected, read("Time,kW\n" + rows + "2023-01-01 12:37,Null").values());
  }

  @Test
  void readsMeterFiles() throws IOException {
    String first = "300,20240228," + cells(48, i -> "" + value(i));
    String second = "300,20240229," + cells(48, i -> "" + value(48 + i));
    String text =
        String.join(
            "\n",
            "100,NEM12,202403010000,FROM,TO",
            "200,ABCD000001,E1B1,1,E1,N1,77,kWh,30,",
            first + ",A,,,20240301000000,",
            "200,ABCD000001,E1B1,2,B1,N2,77,Wh,15,",
            "300,20240228," + cells(96, i -> "5") + ",A,,,20240301000000,",
            "200,ABCD000001,E1B1,1,E1,N1,77,kWh,30,",
            second + ",V,,,20240301000000,",
            "400,1,46,A,,",
            "400,47,48,N,,",
            "900");
    double[] expected = values(96);
    Arrays.fill(expected, 94, 96, Double.NaN);
    assertSeries("2024-02-28T00:00+10:00", 30, expected, read(text, "column=E1"));
    assertArrayEquals(
        expected, read(text.replace("30,\n", "30,\nA remark\n"), "column=E1").values());
    assertEquals("Wh", read(text, "column=b1").unit().symbol());
    String two = text.replaceFirst("ABCD000001", "ABCD000002");
    assertRefused(() -> read(two, "column=E1"), "--where NMI=");
    assertArrayEquals(values(48), read(two, "column=E1", "where=NMI=ABCD000002").values());
    assertRefused(() -> read(text.replace("28,900.0,", "28,"), "column=E1"), "Line 3", "48 values");
    assertRefused(
        () -> read(text.replaceAll("300,2024022.", "300,2.02E+07"), "column=E1"),
        "Line 3",
        "needs its date");
  }

  @Test
  void readsAColumnForEachDay() throws IOException {
    String text =
        "Time,"
            + cells(9, d -> day(24 * d).substring(0, 10))
            + "\n"
            + lines(24, hour -> hour + ":00," + cells(9, d -> "" + value(24 * d + hour)));
    assertSeries("2023-01-01T00:00", 60, values(9 * 24), read(text));
  }

  @Test
  void takesAColumnThatCountsThroughEachDayForItsTimeAndSaysSo() throws IOException {
    String rows = lines(96, i -> day(i / 2).substring(0, 10) + "," + (i % 48 + 1) + "," + value(i));
    assertSeries("2023-01-01T00:00", 30, values(96), read("Date,Code,kW\n" + rows));
    assertWarned("\"Code\" is taken to count");
  }

  @Test
  void passesOverEachDaysTotal() throws IOException {
    String rows =
        lines(
            48,
            i ->
                "2023-01-0%d,%d,%s".formatted(1 + i / 24, i % 24 + 1, value(i))
                    + (i % 24 == 23 ? "\n2023-01-0" + (1 + i / 24) + ",Total,99999" : ""));
    assertSeries("2023-01-01T00:00", 60, values(48), read("Date,Hour,kWh\n" + rows));
    String metered =
        lines(48, i -> "A,2023-01-0%d,%d,%s".formatted(1 + i / 24, i % 24 + 1, value(i)));
    assertSeries(
        "2023-01-01T00:00",
        60,
        values(48),
        read("Meter,Date,Hour,kWh\n" + metered + "Total,,600,99999"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time,LBMP ($/MWHr)|$/MWh",
        "Time,Usage (real energy in kilowatt-hours)|kWh",
        "Time,Load in megawatts|MW",
        "Time,Consumo K Wh|kWh",
        "Spot prices in EUR/MWh//Time,North|EUR/MWh"
      })
  void findsAUnitThatIsSpelledOut(String header, String unit) throws IOException {
    String rows = lines(24, i -> day(i) + "," + value(i));
    assertEquals(unit, read(header.replace("//", "\n") + "\n" + rows).unit().symbol());
  }
}
