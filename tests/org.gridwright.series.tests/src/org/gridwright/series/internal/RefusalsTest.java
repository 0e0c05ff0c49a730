package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridwright.series.choices.ImportLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a file can be read in two ways or none, the import stops and says what settles it. */
class RefusalsTest extends Samples {
  private static final String DAY =
      "Time,kW\n" + lines(24, i -> "2023-06-14 " + i + ":00," + (i + 0.5));

  @Test
  void dayOrMonthFirst() throws IOException {
    String text = DAY.replace("2023-06-14", "01/02/2023");
    assertRefused(() -> read(text), "Line 2", "01/02", "--dates");
    assertEquals("2023-02-01T00:00", read(text, "dates=day-first").stamp(0));
    assertEquals("2023-01-02T00:00", read(text, "dates=month-first").stamp(0));
    assertEquals("2023-02-01T00:00", read(text.replace('/', '.')).stamp(0));
  }

  @Test
  void datesThatASpreadsheetHasHalfConverted() {
    LocalDate first = LocalDate.of(2023, 1, 1);
    String rows =
        lines(
            365,
            i ->
                format(
                        first.plusDays(i),
                        first.plusDays(i).getDayOfMonth() > 12 ? "dd/MM/yyyy" : "yyyy-dd-MM")
                    + ",1");
    assertRefused(() -> read("Date,kWh\n" + rows), "Line 3", "swapped day and month");
  }

  @Test
  void repeatedStamps() throws IOException {
    String text = DAY + "2023-06-14 5:00,9.5\n";
    assertRefused(() -> read(text), "Lines 7 and 26", "--repeats");
    assertEquals(5.5, read(text, "repeats=first").values()[5]);
    assertEquals(9.5, read(text, "repeats=last").values()[5]);
    assertEquals(7.5, read(text, "repeats=mean").values()[5]);
    assertEquals(15, read(text, "repeats=sum").values()[5]);
    assertEquals(5.5, read(DAY + "2023-06-14 5:00,5.5\n").values()[5]);
  }

  @Test
  void thousandsOrDecimals() throws IOException {
    String text = "Time;kW\n" + lines(24, i -> i + ":00;1." + (100 + i));
    assertRefused(() -> read(text), "Line 2", "\"1.100\"", "--decimal");
    assertEquals(1100, read(text, "decimal=comma").values()[0]);
    assertEquals(1.1, read(text.replace(';', ',')).values()[0]);
    assertEquals(1100, read(text.replace("\n", ";0,5\n"), "column=kW").values()[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7:00,7.5|7:00,about 7|Line 9: \"about 7\" is not a number",
        "7:00,7.5|7:00,1e999|Line 9",
        "7:00,7.5|7:00,7,5|Line 9 has 3 cells",
        "7:00,7.5|7:00,\"7,5\"|Line 9: \"7,5\" is not a number with a decimal point",
        "7:00,7.5|7:00,\"7.5|Line 9 opens a quote",
        "7:00,7.5|7:20,7.5|Line 9: 2023-06-14 07:20 is out of step",
        "06-14 7:00|06-31 7:00|Line 9: there is no day 31 in month 6",
        "14 0:00|14 0:xx|Line 2",
        "14 7:00|14 7:xx|Line 9",
        "14 23:00|14 23:xx|Line 25",
        "2023-06-14 9:00|2032-06-14 9:00|Lines 2 and 11 are timestamped 2023-06-14 00:00 and 2032",
        "2023-06-14 20:00||Line 22 has a value but no date",
        "2023-06-14 7:00|2023-06-14T7:00Z|Only some timestamps say their zone"
      })
  void oneBadRowIsNamed(String good, String bad, String message) {
    assertRefused(() -> read(DAY.replaceFirst(good, bad == null ? "" : bad)), message);
  }

  @Test
  void mixedUnitsInCells() {
    assertRefused(
        () -> read(DAY.replace(".5", ".5 kW").replace(",7.5 kW", ",7.5 MW")),
        "Line 9",
        "not in kW");
  }

  @Test
  void aChangeOfStepNeedsTheUnit() throws IOException {
    String quarters =
        lines(96, i -> "2023-06-15 " + i / 4 + ":" + (i % 4 == 0 ? "00" : i % 4 * 15) + ",1");
    String text = DAY.replace("kW", "Meter") + quarters;
    assertRefused(() -> read(text), "Line 2", "60 minutes here, and 15 minutes", "--unit");
    assertEquals(1.5, read(text, "unit=kW").values()[5]);
    assertEquals(0.375, read(text, "unit=kWh").values()[5]);
  }

  @Test
  void rowsWithoutReadableStampsAreNoYear() {
    assertRefused(() -> read(lines(8759, i -> "1.5")), "8,759 rows");
    assertRefused(
        () -> read("When,kW\n" + lines(8760, i -> "week 27 +" + i + "h,1")),
        "Line 2",
        "not a date");
  }

  @Test
  void wrongOptions() {
    assertRefused(() -> read(DAY, "column=MW"), "no column \"MW\"", "\"kW\"");
    assertRefused(() -> read(DAY, "zone=Mars/Olympus"), "not a time zone");
    assertRefused(() -> read(DAY, "unit=furlong"), "not a known unit");
    assertRefused(() -> read(DAY, "stamps=middle"), "start|end");
  }

  @Test
  void otherKindsOfFile() throws IOException {
    assertRefused(() -> read(""), "empty");
    assertRefused(() -> read("<!DOCTYPE html><p>Log in"), "web page");
    assertRefused(() -> read("{\"data\": [1, 2]}"), "JSON");
    assertRefused(() -> read(folder.resolve("none.csv")), "no such file");
    Path old =
        Files.write(
            folder.resolve("a.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
    assertRefused(() -> read(old), ".xls");
  }

  @Test
  void filesPastTheLimits() throws IOException {
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(ImportLimits.FILE_BYTES + 1);
    }
    assertRefused(() -> read(large), "limit of 250 MB");
    assertRefused(() -> read("1,".repeat(2001) + "\n"), "2,000 columns");
    assertRefused(
        () -> read("Time,kW\n" + lines(9, i -> "2023-06-14 0:0" + i + ",1") + "2123-06-14 0:00,1"),
        "4,000,000 intervals");
  }

  @Test
  void workbooksThatUnpackPastTheLimitOrTheirOwnWord() throws IOException {
    Path large = archiveDeclaring(500_000_001);
    assertRefused(() -> read(large), "unpacks past the limit of 500 MB");
    Path lying = archiveDeclaring(10);
    assertRefused(() -> read(lying), "past the size that it declares");
  }

  private Path archiveDeclaring(int size) throws IOException {
    Path file = folder.resolve(size + ".xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(new byte[100_000]);
    }
    byte[] bytes = Files.readAllBytes(file);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    return Files.write(file, bytes);
  }
}
