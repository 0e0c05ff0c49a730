package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.sheets.SheetImport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is done to a file, it ends in a series or in a message for people. */
class FuzzTest extends Samples {
  /** Raise it with {@code -Dgridwright.fuzz=N} for a longer search. */
  private static final int ROUNDS = Integer.getInteger("gridwright.fuzz", 700);

  private static final LocalDateTime FIRST = LocalDateTime.of(2023, 10, 28, 0, 0);
  private static final Pattern WORD = Pattern.compile("[\\w.]+");
  private static final List<String> PIECES =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\n",
          "\t",
          " ",
          "#",
          "-",
          ":",
          "/",
          ".",
          "0",
          "00",
          "24",
          "25",
          "60",
          "99",
          "300",
          "400",
          "9999999999999",
          "1e308",
          "-1",
          "NaN",
          "Z",
          "+14:00",
          "Total",
          "Hour",
          "UTC",
          "%",
          "%s",
          "<",
          "&",
          "(",
          "[",
          "\0",
          "é",
          "٣",
          "29.02.",
          "1900",
          "2199");
  private static final List<String> OPTIONS =
      List.of(
          "zone=Europe/Berlin",
          "zone=UTC",
          "zone=Australia/Lord_Howe",
          "stamps=end",
          "fill=linear",
          "fill=mean-day",
          "repeats=mean",
          "dates=year-first",
          "decimal=comma",
          "time=1",
          "time=2",
          "year=2023",
          "per=3",
          "values=cumulative",
          "table=2",
          "separator=space",
          "where=1=",
          "unit=kWh");
  private static final List<String> TEXTS =
      List.of(
          "Title\nTime (UTC),Load (kW)\n" + lines(50, i -> FIRST.plusHours(i) + "," + value(i)),
          "Datum;Zeit;Wert\n;;kWh\n"
              + lines(50, i -> format(FIRST.plusHours(i), "dd.MM.yyyy;HH:mm - HH:59;") + i + ",5"),
          "Year,Month,Day,Hour,Minute,W\n"
              + lines(50, i -> format(FIRST.plusHours(i), "yyyy,M,d,H,30,") + i),
          "Date,Hour,MW\n"
              + lines(
                  49, i -> "10/" + (i < 24 ? "28/23," + (i + 1) : "29/23," + (i - 23)) + "," + i),
          "Date"
              + lines(24, i -> ",H" + (i + 1)).replace("\n", "")
              + "\n"
              + lines(3, d -> "2023-03-2" + (5 + d) + ",1.5".repeat(24)),
          "kW\n" + lines(24, i -> i + ".5"),
          "100,NEM12\n200,A,E1,1,E1,,7,kWh,30\n"
              + lines(2, d -> "300,2023010" + (d + 1) + ",.5".repeat(48) + ",V\n400,3,9,N")
              + "900");

  private int read;
  private int refused;

  @Test
  void damagedText() throws IOException {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      String text = damage(TEXTS.get(seed % TEXTS.size()), random);
      check(
          Files.write(folder.resolve("fuzz.csv"), text.getBytes(StandardCharsets.UTF_8)),
          random,
          seed);
    }
    assertTrue(
        read > ROUNDS / 20 && refused > ROUNDS / 20, read + " read, " + refused + " refused");
  }

  @ParameterizedTest
  @CsvSource({
    "meter.xml,value",
    "weather.epw,7",
    "two-blocks.csv,Fed into grid",
    "series-in-rows.csv,Price north",
    "step-changes.csv,Power",
    "extra-stamp.csv,Load",
    "running-total.csv,Import"
  })
  void damagedSamples(String name, String column) throws IOException {
    String whole = Files.readString(sample(name));
    for (int seed = 0; seed < ROUNDS / 5; seed++) {
      Random random = new Random(seed * 7919L);
      check(write(name, damage(whole, random)), random, seed, "column=" + column);
    }
    assertTrue(read > 0 && refused > 0, read + " read, " + refused + " refused");
  }

  @Test
  void damagedWorkbooksWithIsoDates() throws IOException {
    Path file = folder.resolve("fuzz.xlsx");
    for (int seed = 0; seed < ROUNDS / 16; seed++) {
      Random random = new Random(seed * 7919L);
      damageAPart(sample("iso-dates.xlsx"), file, random);
      check(file, random, seed);
    }
    assertTrue(read > 0 && refused > 0, read + " read, " + refused + " refused");
  }

  @Test
  void damagedWorkbooks() throws IOException {
    Path whole = folder.resolve("whole.xlsx");
    try (var out = Files.newOutputStream(whole);
        Workbook workbook = new Workbook(out, "Test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Data");
      sheet.value(0, 0, "UTC");
      sheet.value(0, 1, "kW");
      for (int row = 1; row <= 30; row++) {
        sheet.value(row, 0, FIRST.plusHours(row));
        sheet.style(row, 0).format("yyyy-mm-dd hh:mm").set();
        sheet.value(row, 1, value(row));
      }
    }
    Path file = folder.resolve("fuzz.xlsx");
    for (int seed = 0; seed < ROUNDS / 8; seed++) {
      Random random = new Random(seed * 7919L);
      damageAPart(whole, file, random);
      if (seed % 4 == 0) {
        byte[] bytes = Files.readAllBytes(whole);
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
        Files.write(
            file, seed % 8 == 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
      }
      check(file, random, seed);
    }
    assertTrue(read > 0 && refused > 0, read + " read, " + refused + " refused");
  }

  @Test
  void damagedSheetsOfUnits() throws IOException {
    String text =
        "Site,Name,Kind,Capacity,Output,costDecline,earliestOrder\nQuay,Shed roof,,5,sun,2%,2030-02\nQuay,Old,existing,3,sun,,\n";
    var study = study();
    for (int seed = 0; seed < ROUNDS / 8; seed++) {
      Path file = write("units.csv", damage(text, new Random(seed * 7919L)));
      try {
        new SheetImport(TableFile.read(file, Choices.NONE), study, true, Choices.NONE, account);
      } catch (ImportException e) {
        assertClear(e, seed);
      }
    }
  }

  private void check(Path file, Random random, int seed, String... given) {
    Stream<String> odd = random.ints(random.nextInt(2), 0, OPTIONS.size()).mapToObj(OPTIONS::get);
    Stream<String> helpful =
        Stream.of("zone=Europe/Berlin", "fill=linear", "unit=kW").limit(random.nextInt(8));
    String[] options =
        Stream.of(odd, helpful, Stream.of(given)).flatMap(some -> some).toArray(String[]::new);
    try {
      double[] profile = profile(file, seed % 2 == 0 ? "Asia/Kolkata" : null, options);
      assertTrue(Arrays.stream(profile).allMatch(Double::isFinite), "seed " + seed);
      assertTrue(List.of(24, 12 * 24, 8760, 8784).contains(profile.length), "seed " + seed);
      read++;
    } catch (ImportException e) {
      assertClear(e, seed);
      refused++;
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed, e);
    }
  }

  private static void assertClear(ImportException refusal, int seed) {
    String message = refusal.getMessage();
    assertFalse(
        message.matches("(?s).*(Exception|java\\.|null).*"), "seed " + seed + ": " + message);
    assertTrue(message.endsWith(".") && message.length() < 2000, "seed " + seed + ": " + message);
  }

  private static void damageAPart(Path whole, Path file, Random random) throws IOException {
    try (ZipFile from = new ZipFile(whole.toFile());
        ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry part : from.stream().toList()) {
        String xml = new String(from.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
        to.putNextEntry(new ZipEntry(part.getName()));
        boolean hit = random.nextInt(part.getName().contains("sheet1") ? 2 : 10) == 0;
        to.write((hit ? damage(xml, random) : xml).getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private static String damage(String original, Random random) {
    String text = original;
    for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
      // The header and the first rows decide the most, so they are hit the most.
      int from = random.nextInt(random.nextBoolean() ? text.length() : Math.min(80, text.length()));
      int to = Math.min(text.length(), from + random.nextInt(60));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      MatchResult word =
          WORD.matcher(text).region(from, text.length()).results().findFirst().orElse(null);
      text =
          switch (word == null ? 0 : random.nextInt(7)) {
            case 0 -> text.substring(0, from) + piece + text.substring(from);
            case 1 -> text.substring(0, from) + text.substring(to);
            case 2 -> text.substring(0, to) + text.substring(from);
            case 3 -> text.substring(0, to);
            case 4 -> text.replace(word.group(), piece);
            default -> text.substring(0, word.start()) + piece + text.substring(word.end());
          };
    }
    return text;
  }
}
