package org.gridwright.series.internal.formats;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gridwright.series.TableReader;
import org.gridwright.series.TableSink;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;

/** Reads the sheets of an {@code .xlsx} workbook. A formula gives the value that was last saved. */
public final class WorkbookReader implements TableReader {
  private static final long DAY_SECONDS = 86_400;
  private static final double LAST_SERIAL = 110_000;

  /** What a number format makes of a number. */
  private enum Shown {
    NUMBER,
    PERCENT,
    DATE,
    TIME
  }

  @Override
  public boolean reads(Path file, byte[] start) {
    return start.length > 3
        && (start[0] == 'P' && start[1] == 'K' && start[2] == 3 || isOld(start));
  }

  @Override
  public int rank() {
    return -10;
  }

  @Override
  public void read(Path file, TableSink sink) throws IOException {
    WorkbookArchive archive = new WorkbookArchive(file);
    if (!archive.hasIsoDates()) {
      read(file, archive, sink);
      return;
    }
    Path copy = Files.createTempFile("gridwright", ".xlsx");
    try {
      archive.copyWithDatesAsText(copy);
      read(copy, archive, sink);
    } catch (ZipException e) {
      throw WorkbookArchive.damaged();
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static void read(Path file, WorkbookArchive archive, TableSink sink) throws IOException {
    ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), options)) {
      boolean named = sink.option(Setting.SHEET.key()).isPresent();
      for (Sheet sheet : workbook.getSheets().toList()) {
        boolean shown = named || sheet.getVisibility() == SheetVisibility.VISIBLE;
        if (shown && sink.begin(sheet.getName())) {
          copyRows(sheet, workbook.isDate1904(), archive.hasTextResults(), sink);
        }
      }
    } catch (ImportException | InterruptedIOException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw WorkbookArchive.damaged();
    }
  }

  private static boolean isOld(byte[] start) {
    return start[0] == (byte) 0xD0 && start[1] == (byte) 0xCF && start[2] == 0x11;
  }

  private static void copyRows(Sheet sheet, boolean from1904, boolean textResults, TableSink sink)
      throws IOException {
    Map<String, Shown> formats = new HashMap<>();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
        Row row = next.next();
        List<Object> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
          cells.add(
              cell == null
                  ? null
                  : cell.getValue() instanceof BigDecimal number
                      ? value(number, cell.getDataFormatString(), formats, from1904)
                      : text(cell, textResults));
        }
        sink.add(row.getRowNum(), cells);
      }
    }
  }

  /** Returns a cell's text, or its formula if that has never been worked out. */
  private static String text(Cell cell, boolean textResults) {
    String text = cell.getRawValue();
    if (cell.getFormula() != null && (text == null || text.isEmpty() && !textResults)) {
      return "=" + cell.getFormula();
    }
    // In a cell of type d, a time of day may stand on the calendar's day 0.
    return text != null && text.startsWith("1899-12-3")
        ? text.substring(text.indexOf('T') + 1)
        : text;
  }

  private static Object value(
      BigDecimal number, String format, Map<String, Shown> formats, boolean from1904) {
    Shown shown = format == null ? Shown.NUMBER : formats.computeIfAbsent(format, f -> shown(f));
    if (shown == Shown.PERCENT && Math.abs(number.scale()) < 30) {
      String percent = number.movePointRight(2).stripTrailingZeros().toPlainString();
      // The trailing zero keeps 1.234% from looking like thousands.
      return percent + (percent.matches(".*\\.\\d{3}") ? "0%" : "%");
    }
    double serial = shown == Shown.NUMBER ? -1 : number.doubleValue();
    if (shown == Shown.PERCENT || serial < 0 || serial > LAST_SERIAL) {
      return number;
    }
    long seconds = Math.round(serial * DAY_SECONDS);
    if (serial < (shown == Shown.TIME ? 1.05 : 1)) {
      return String.format(
          Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
    return seconds % DAY_SECONDS == 0 ? moment.toLocalDate() : moment;
  }

  private static Shown shown(String format) {
    String codes =
        format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]", "");
    if (codes.contains("%")) {
      return Shown.PERCENT;
    }
    if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
      return Shown.DATE;
    }
    return codes.contains("h") ? Shown.TIME : Shown.NUMBER;
  }
}
