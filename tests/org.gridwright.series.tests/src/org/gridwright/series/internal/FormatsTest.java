package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;

/** Green Button feeds and EnergyPlus weather files. */
class FormatsTest extends Samples {
  private static final long START = 1_705_276_800;

  private static String entry(String self, String related, String content) {
    return "<entry><content>%s</content><link rel='self' href='%s'/><link rel='related' href='%s'/></entry>\n"
        .formatted(content, self, related);
  }

  private static String type(int number, int unit, int flow, int power) {
    return entry(
            "ReadingType/" + number,
            "",
            "<e:ReadingType><e:flowDirection>%d</e:flowDirection><e:intervalLength>900</e:intervalLength><e:powerOfTenMultiplier>%d</e:powerOfTenMultiplier><e:uom>%d</e:uom></e:ReadingType>"
                .formatted(flow, power, unit))
        + entry(
            "UsagePoint/1/MeterReading/" + number, "ReadingType/" + number, "<e:MeterReading/>");
  }

  private static String block(int number, int count, int seconds, int value) {
    String readings =
        lines(
            count,
            i ->
                "<e:IntervalReading><e:cost>9</e:cost><e:timePeriod><e:duration>%d</e:duration><e:start>%d</e:start></e:timePeriod><e:value>\n %d </e:value></e:IntervalReading>"
                    .formatted(seconds, START + (long) i * seconds, value));
    return entry(
        "UsagePoint/1/MeterReading/" + number + "/IntervalBlock/1",
        "",
        "<e:IntervalBlock><e:interval><e:start>"
            + START
            + "</e:start></e:interval>"
            + readings
            + "</e:IntervalBlock>");
  }

  private static String feed(String entries) {
    return "\n<?xml version='1.0'?>\n<?xml-stylesheet href='view.xslt'?><feed xmlns='http://www.w3.org/2005/Atom' xmlns:e='http://naesb.org/espi'>\n"
        + entries
        + "</feed>";
  }

  private static String weather(int records, int count, IntFunction<String> row) {
    return "LOCATION,Town,-,XXX,made up,0,20.0,77.0,5.5,0\nDESIGN CONDITIONS,0\nCOMMENTS 1,\"Made up; for a test\"\nDATA PERIODS,1,"
        + records
        + ",Data,Sunday, 1/ 1,12/31\n"
        + lines(count, row);
  }

  @Test
  void linksTellWhichBlockHasWhichDirectionAndScale() throws IOException {
    String text =
        feed(
            block(2, 96, 900, 7)
                + block(1, 96, 900, 1500)
                + block(3, 24, 3600, 1)
                + type(1, 72, 1, -3)
                + type(2, 72, 19, 3)
                + type(3, 169, 1, 0));
    Series delivered = read(text, advice(() -> read(text)));
    assertEquals(
        "2024-01-15T00:00+00:00 15 Wh",
        delivered.stamp(0) + " " + delivered.stepMinutes() + " " + delivered.unit().symbol());
    assertEquals(96 * 1.5, delivered.statistics().getSum());
    assertEquals(96 * 7000, read(text, "where=Flow=received").statistics().getSum());
  }

  @Test
  void readingsWithoutTimesFollowEachOther() throws IOException {
    String text =
        feed(
            type(1, 38, 1, 0)
                + block(1, 96, 900, 4).replaceAll("<e:timePeriod>.*?</e:timePeriod>", ""));
    Series series =
        read(
            Files.write(
                folder.resolve("wide.xml"), text.strip().getBytes(StandardCharsets.UTF_16)));
    assertEquals(
        "96 W 15",
        series.values().length + " " + series.unit().symbol() + " " + series.stepMinutes());
  }

  @Test
  void billsAreNoSeries() throws IOException {
    String bills = type(2, 72, 1, 0) + block(2, 3, 30 * 86_400, 99);
    assertRefused(() -> read(feed(bills)), "billing periods");
    assertEquals(
        24, read(feed(bills + type(1, 72, 1, 0) + block(1, 24, 3600, 1))).statistics().getSum());
  }

  @Test
  void xmlIsGuarded() throws IOException {
    String good = feed(type(1, 72, 1, 0) + block(1, 24, 3600, 5));
    Path other = write("other.txt", "5");
    String outside = "<!DOCTYPE feed [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><feed ";
    assertRefused(() -> read(good.replace("<feed ", outside).replace(" 5 ", "&x;")), "DOCTYPE");
    assertRefused(() -> read(feed("<a>".repeat(5000))), "100 nested elements");
    assertRefused(() -> read(good.substring(0, good.length() / 2)), "cut short");
    assertRefused(() -> read(good.replaceFirst(" 5 ", "five")), "\"five\" is not a number");
    assertRefused(() -> read("<?xml version='1.0'?><prices/>"), "no Green Button file");
  }

  @Test
  void aWeatherYearIsTypicalUnlessItsDaysFollowEachOther() throws IOException {
    LocalDateTime first = LocalDateTime.of(2023, 1, 1, 0, 0);
    String text =
        weather(
            1,
            8760,
            i ->
                format(first.plusHours(i), "yyyy,M,d,")
                    + (i % 24 + 1)
                    + ",0,?9,"
                    + (i == 3 ? 99.9 : i % 50));
    Series actual = read(text);
    assertEquals("2023-01-01T00:00+05:30", actual.stamp(0));
    assertArrayEquals(
        IntStream.range(0, 8760).mapToDouble(i -> i == 3 ? Double.NaN : i % 50).toArray(),
        actual.values());
    for (String typical :
        List.of(text.replace("2023,2,", "1996,2,"), text.replace("2023,", "2020,"))) {
      assertEquals("--01-01T00:00", read(typical).stamp(0));
      assertArrayEquals(actual.values(), read(typical).values());
    }
  }

  @Test
  void aWeatherFileWithSeveralRecordsAnHour() throws IOException {
    String text =
        weather(4, 96, i -> "2023,1,1," + (i / 4 + 1) + "," + (i % 4 + 1) * 15 + ",?9," + i);
    assertArrayEquals(IntStream.range(0, 96).asDoubleStream().toArray(), read(text).values());
    assertEquals(96, read(text.replace("12/31\n", "12/31\nA title\n")).values().length);
    assertRefused(() -> read(text.replace("2023,1,1,9,", "2023,1,1,29,")), "Line 37", "no hour");
  }
}
