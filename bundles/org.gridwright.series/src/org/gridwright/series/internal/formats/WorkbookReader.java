package org.gridwright.series.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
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
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gridwright.series.TableReader;
import org.gridwright.series.TableSink;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.ImportLimits;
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
    ReadingOptions options = new ReadingOptions(checkArchive(file), true);
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), options)) {
      boolean named = sink.option(Setting.SHEET.key()).isPresent();
      for (Sheet sheet : workbook.getSheets().toList()) {
        boolean shown = named || sheet.getVisibility() == SheetVisibility.VISIBLE;
        if (shown && sink.begin(sheet.getName())) {
          copyRows(sheet, workbook.isDate1904(), sink);
        }
      }
    } catch (ImportException | InterruptedIOException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  private static boolean isOld(byte[] start) {
    return start[0] == (byte) 0xD0 && start[1] == (byte) 0xCF && start[2] == 0x11;
  }

  /** Refuses what is no workbook or unpacks past the limit, and tells whether it has styles. */
  private static boolean checkArchive(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > ImportLimits.UNPACKED_BYTES) {
        throw new ImportException(
            "It unpacks past the limit of %d MB. Save the sheet as CSV."
                .formatted(ImportLimits.UNPACKED_BYTES / 1_000_000));
      }
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new ImportException(
            "It is an archive or another program's document, not an .xlsx workbook."
                + " Unpack it, or save it as CSV or .xlsx.");
      }
      for (ZipEntry part : parts) {
        // The sizes are only the archive's own word.
        try (InputStream in = zip.getInputStream(part)) {
          if (unpacksPast(in, part.getSize())) {
            throw new ImportException(
                "It unpacks past the size that it declares, so it is refused.");
          }
        }
      }
      return parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private static boolean unpacksPast(InputStream in, long size) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long left = size;
    for (int read = 0; read >= 0 && left >= 0; read = in.read(buffer)) {
      left -= read;
    }
    return left < 0;
  }

  private static ImportException damaged() {
    return new ImportException(
        "It cannot be read as an .xlsx workbook: it is damaged, has a password, or is an .xls or"
            + " strict Open XML file. Save it again as an ordinary .xlsx, or as CSV.");
  }

  private static void copyRows(Sheet sheet, boolean from1904, TableSink sink) throws IOException {
    Map<String, Shown> formats = new HashMap<>();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
        Row row = next.next();
        List<Object> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
          cells.add(cell == null ? null : value(cell, formats, from1904));
        }
        sink.add(row.getRowNum(), cells);
      }
    }
  }

  private static Object value(Cell cell, Map<String, Shown> formats, boolean from1904) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      boolean unworked = cell.getFormula() != null && cell.getRawValue() == null;
      return unworked ? "=" + cell.getFormula() : cell.getRawValue();
    }
    String format = cell.getDataFormatString();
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
