package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gridwright.series.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One table, saved in random combinations of the ways that people and spreadsheets save it. */
class ResavingTest extends Samples {
  private static final LocalDateTime FIRST = LocalDateTime.of(2024, 2, 27, 0, 0);
  private static final int COUNT = 192;
  private static final String COLUMN = "Zähler Süd";

  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesTheSameSeries(int seed) throws IOException {
    random = new Random(seed * 7919L);
    boolean workbook = seed % 5 == 0;
    List<List<Object>> rows = table(!workbook || random.nextBoolean());
    Series series = read(workbook ? saveWorkbook(rows) : saveText(rows), "column=" + COLUMN);
    assertEquals("2024-02-27T00:00", series.stamp(0));
    assertEquals(30, series.stepMinutes());
    assertEquals("kWh", series.unit().symbol());
    assertArrayEquals(values(COUNT), series.values());
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Нагрузка", "GBK,负荷", "windows-31j,需要", "windows-1250,Obciążenie"})
  void theColumnsNameTellsTheCodePage(String encoding, String name) throws IOException {
    String text = "Time,Other," + name + "\n" + lines(24, i -> i + ":00,1," + value(i));
    Path file = Files.write(folder.resolve("old.csv"), text.getBytes(encoding));
    assertArrayEquals(values(24), read(file, "column=" + name).values());
  }

  @Test
  void readsTheWaysToWriteANumber() throws IOException {
    List<String> cells =
        List.of("(1,200.5)", "3.5-", "−2", "+.5", "1.5E+3", "１２", "$4", "-$1'000.25");
    Series series = read("Time;Price\n" + lines(8, i -> i + ":00;" + cells.get(i)));
    assertArrayEquals(
        new double[] {-1200.5, -3.5, -2, 0.5, 1500, 12, 4, -1000.25}, series.values());
  }

  @Test
  void readsAWorkbooksTimesAndPercentages() throws IOException {
    Path file = folder.resolve("share.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "Test", "1.0")) {
      for (String name : List.of("East", "West")) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < 24; row++) {
          sheet.value(row, 0, (row + 1) / 24.0);
          sheet.style(row, 0).format("[h]:mm").set();
          sheet.value(row, 1, name.equals("West") ? 0.01234 : 0);
          sheet.style(row, 1).format("0%").set();
        }
      }
    }
    assertRefused(() -> read(file), "\"East\", \"West\"", "--sheet");
    Series series = read(file, "sheet=west");
    assertEquals("--01-01T00:00 %", series.stamp(0) + " " + series.unit().symbol());
    assertEquals(24 * 1.234, series.statistics().getSum(), 1e-9);
  }

  private List<List<Object>> table(boolean asText) {
    String dates =
        pick("yyyy-MM-dd HH:mm", "dd.MM.yyyy HH:mm:ss", "M/d/yy h:mm a", "d MMM yyyy H:mm");
    DecimalFormat numbers =
        new DecimalFormat(
            pick("0.##", "#,##0.00", "0.00000E0"),
            DecimalFormatSymbols.getInstance(
                pick(Locale.US, Locale.GERMANY, Locale.FRANCE, new Locale("de", "CH"))));
    int ends = random.nextInt(2);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      LocalDateTime time = FIRST.plusMinutes(30L * (i + ends));
      rows.add(
          asText
              ? row(
                  format(time, dates),
                  "Café; \"Nord\", 2",
                  numbers.format(value(i)),
                  numbers.format(-i / 8.0))
              : row(time, "Café", value(i), -i / 8.0));
    }
    sometimes(() -> Collections.reverse(rows));
    sometimes(() -> Collections.shuffle(rows, random));
    sometimes(() -> rows.add(random.nextInt(COUNT), row("", "", "", "")));
    sometimes(() -> rows.add(row("Total", "", numbers.format(123_456.5), "")));
    String name =
        pick(COLUMN, COLUMN.toUpperCase(Locale.ROOT), " " + COLUMN.toLowerCase(Locale.ROOT));
    boolean unitRow = random.nextBoolean();
    if (unitRow) {
      rows.add(0, row("", "", pick("kWh", "[kWh]"), "EUR/MWh"));
    }
    rows.add(0, row("Timestamp", "Site", unitRow ? name : name + " (kWh)", "Price"));
    sometimes(() -> rows.add(0, row("Where", "", "Readings", "")));
    sometimes(() -> rows.forEach(Collections::reverse));
    sometimes(() -> rows.forEach(row -> row.add(0, "")));
    sometimes(() -> rows.forEach(row -> row.add("")));
    sometimes(
        () ->
            rows.addAll(
                0, List.of(row("Exported:", "2024-05-14"), row("Meter no.", "4711"), row())));
    sometimes(() -> rows.add(0, row("Readings of 2024, as billed")));
    sometimes(() -> rows.addAll(List.of(row(), row("Values are provisional until 1 June."))));
    return rows;
  }

  private Path saveText(List<List<Object>> rows) throws IOException {
    String separator = pick(",", ";", "\t", "|", ", ");
    boolean quoteAll = random.nextInt(4) == 0;
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(Object::toString)
                        .map(
                            c ->
                                quoteAll
                                        || c.contains(separator.substring(0, 1))
                                        || c.contains("\"")
                                    ? '"' + c.replace("\"", "\"\"") + '"'
                                    : c)
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining(pick("\n", "\r\n", "\r")));
    Charset charset = Charset.forName(pick("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"));
    if (charset.name().startsWith("windows")) {
      text = text.replace('\u202f', '\u00a0');
    } else if (!charset.name().equals("UTF-16") && random.nextBoolean()) {
      text = '\ufeff' + text;
    }
    return Files.write(folder.resolve(pick("a.csv", "A.TXT", "a")), text.getBytes(charset));
  }

  private Path saveWorkbook(List<List<Object>> rows) throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "Test", "1.0")) {
      sometimes(() -> workbook.newWorksheet("About").value(0, 0, "Read me"));
      Worksheet sheet = workbook.newWorksheet("Data");
      String dates = pick("yyyy-mm-dd hh:mm", "[$-409]m/d/yy h:mm AM/PM;@", "General");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          Object cell = rows.get(row).get(column);
          if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format(dates).set();
          } else if (cell instanceof Double number) {
            sheet.value(row, column, number);
          } else {
            sheet.value(row, column, cell.toString());
          }
        }
      }
    }
    return file;
  }

  private static List<Object> row(Object... cells) {
    return new ArrayList<>(Arrays.asList(cells));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void sometimes(Runnable change) {
    if (random.nextInt(3) == 0) {
      change.run();
    }
  }
}
