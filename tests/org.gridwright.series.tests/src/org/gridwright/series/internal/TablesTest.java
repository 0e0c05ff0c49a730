package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;

/** Files with several tables, and tables that lie on their side. */
class TablesTest extends Samples {
  private static final LocalDateTime FIRST = LocalDateTime.of(2023, 6, 14, 0, 0);

  private static String hours(int from, int count, double scale) {
    return lines(count, i -> FIRST.plusHours(from + i) + "," + scale * value(from + i));
  }

  @Test
  void tablesThatTakeTurnsDayByDayAreJoined() throws IOException {
    String text =
        "Energy Usage Information\nTime zone: Europe/Paris\n"
            + lines(
                3,
                d ->
                    "Data for period starting: "
                        + FIRST.plusDays(d)
                        + " for 24 hours\nEnergy Delivered time period,Usage Delivered (kWh),Reading quality\n"
                        + hours(24 * d, 24, 1)
                        + "Data for period starting: "
                        + FIRST.plusDays(d)
                        + " for 24 hours\nEnergy Received time period,Usage Received (kWh),Reading quality\n"
                        + hours(24 * d, 24, 2));
    assertArrayEquals(values(72), read(text, "column=Usage Delivered").values());
    Series received = read(text, "column=Usage Received");
    assertArrayEquals(Arrays.stream(values(72)).map(v -> 2 * v).toArray(), received.values());
    assertEquals("Europe/Paris", received.zone().getId());
    assertRefused(
        () -> read(text, "column=Usage"), "Usage Delivered (kWh)", "Usage Received (kWh)");
  }

  @Test
  void aTableOfOtherDatesIsNotMergedEither() throws IOException {
    String text = "Time,Import\n,kW\n" + hours(0, 24, 1) + "Time,Import\n,MW\n" + hours(24, 24, 1);
    assertRefused(() -> read(text), "several tables", "--table 1|2");
    assertEquals("MW", read(text, "table=2").unit().symbol());
    assertArrayEquals(values(24), read(text, "table=1").values());
  }

  @Test
  void pagesAndRemarksAreOneTable() throws IOException {
    String pages = lines(3, d -> "Page," + (d + 1) + "\nTIME,Load (kW)\n" + hours(24 * d, 24, 1));
    assertArrayEquals(values(72), read(pages.replaceFirst("TIME", "Time")).values());
    assertArrayEquals(
        values(48),
        read("Time,kW\n" + hours(0, 24, 1) + "Note,meter swapped\n" + hours(24, 24, 1)).values());
  }

  @Test
  void summariesAboveAndBelowAreNoRivals() throws IOException {
    String months = "Month,Energy (kWh)\n" + lines(12, m -> (m + 1) + ",500");
    String hours = "Time,Power (kW)\n" + hours(0, 48, 1);
    assertArrayEquals(values(48), read(months + hours).values());
    assertArrayEquals(values(48), read(hours + months).values());
  }

  @Test
  void hourlyAndFiveMinuteTablesInAJapaneseCodePage() throws IOException {
    String text =
        "2023/6/14 23:55 UPDATE\nピーク時供給力(万kW),時間帯\n3900,17:00～18:00\n\nDATE,TIME,当日実績(万kW),使用率(%)\n"
            + lines(24, i -> "2023/6/14," + i + ":00," + value(i) + ",80")
            + "\n最大使用率(%),時間帯\n88,16:00～17:00\n\nDATE,TIME,当日実績(５分間隔値)(万kW)\n"
            + lines(288, i -> format(FIRST.plusMinutes(5 * i), "yyyy/M/d,H:mm,") + value(i));
    Path file = Files.write(folder.resolve("demand.csv"), text.getBytes("windows-31j"));
    assertArrayEquals(values(24), read(file, "column=当日実績(万kW)").values());
    Series fine = read(file, "table=2");
    assertArrayEquals(values(288), fine.values());
    assertEquals(1e4, fine.unit().factor());
  }

  @Test
  void readsARowForEachSeries() throws IOException {
    List<IntFunction<String>> headings =
        List.of(
            i -> "H" + (i / 4 + 1) + "Q" + (i % 4 + 1),
            i -> String.valueOf(i + 1),
            i -> format(FIRST.plusMinutes(15 * i), "HH:mm"),
            i -> format(FIRST.plusMinutes(15 * i), "yyyy-MM-dd HH:mm"));
    for (IntFunction<String> heading : headings) {
      String text =
          "Market;Issued: 13/06/2023 - 13:20;;14/06/2023;Prices\n\n;"
              + lines(96, heading).replace('\n', ';')
              + "\nPrice (EUR/MWh);"
              + lines(96, i -> "  " + value(i)).replace('\n', ';').replace('.', ',')
              + "\nVolume (MW);"
              + "7,5;".repeat(96);
      Series series = read(text, "column=Price");
      assertArrayEquals(values(96), series.values());
      assertEquals(
          "2023-06-14T00:00 15 EUR/MWh",
          series.stamp(0) + " " + series.stepMinutes() + " " + series.unit().symbol());
    }
  }
}
