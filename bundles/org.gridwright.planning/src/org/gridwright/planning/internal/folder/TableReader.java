package org.gridwright.planning.internal.folder;

import static org.gridwright.model.text.Words.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.io.FileErrors;
import org.gridwright.model.text.FormulaGuard;

/** Reads one table of a plan, and stands on one of its rows at a time. */
final class TableReader {
  /** What is done with each row. */
  @FunctionalInterface
  interface RowAction {
    void accept(TableReader row) throws IOException;
  }

  private final Path file;
  private final Map<String, YearMonth> months = new HashMap<>();
  private final List<String> columns;

  /** The place of the column {@code day} behind {@code month}. Others are counted without it. */
  private final int dayColumn;

  private CsvRecord row;

  private TableReader(Path file, List<String> columns) {
    this.file = file;
    this.columns = columns;
    dayColumn =
        columns.contains("month") && columns.contains("day")
            ? columns.indexOf("day")
            : Integer.MAX_VALUE;
  }

  static void read(Path folder, Table table, boolean grouped, RowAction action) throws IOException {
    new TableReader(FolderUpdate.locate(folder, table.file), table.columns(grouped))
        .readAll(action);
  }

  private void readAll(RowAction action) throws IOException {
    int width = 0;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .detectBomHeader(true)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(file)) {
      for (CsvRecord next : csv) {
        row = next;
        if (isBlank()) {
          continue;
        } else if (width == 0) {
          width = checkHeader();
        } else if (row.getFieldCount() != width) {
          throw malformed(
              "The row has " + row.getFieldCount() + " cells, and the header has " + width + ".");
        } else {
          action.accept(this);
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(file + ": " + FileErrors.reason(e.getCause()), e);
    } catch (CsvParseException e) {
      throw new IOException(file + ": This is not CSV. " + e.getMessage(), e);
    }
    if (width == 0) {
      throw new IOException(file + ": The file is empty.");
    }
  }

  private boolean isBlank() {
    for (int column = 0; column < row.getFieldCount(); column++) {
      if (!row.getField(column).isBlank()) {
        return false;
      }
    }
    return true;
  }

  private int checkHeader() throws IOException {
    for (int column = 0; column < columns.size(); column++) {
      if (column >= row.getFieldCount()
          || !row.getField(column).strip().equalsIgnoreCase(columns.get(column))) {
        throw malformed("The header must start with " + String.join(",", columns) + ".");
      }
    }
    return row.getFieldCount();
  }

  int width() {
    return row.getFieldCount() - (dayColumn < Integer.MAX_VALUE ? 1 : 0);
  }

  private String cell(int column) {
    return row.getField(column < dayColumn ? column : column + 1);
  }

  /** Returns the typical day's number within the row's month. */
  int day() throws IOException {
    return dayColumn < Integer.MAX_VALUE ? wholeNumber(row.getField(dayColumn)) : 0;
  }

  /** Returns the file's name and the line, to start a fault with. */
  String where() {
    return file.getFileName() + ":" + row.getStartingLineNumber();
  }

  String name(int column) {
    return FormulaGuard.unguard(cell(column));
  }

  double number(int column) throws IOException {
    return number(cell(column));
  }

  private double number(String text) throws IOException {
    try {
      return Decimals.parse(text);
    } catch (NumberFormatException e) {
      throw malformed(quote(text) + " is not a number with a decimal point.");
    }
  }

  int wholeNumber(int column) throws IOException {
    return wholeNumber(cell(column));
  }

  private int wholeNumber(String text) throws IOException {
    double number = number(text);
    if (number != (int) number) {
      throw malformed(quote(text) + " is not a whole number.");
    }
    return (int) number;
  }

  YearMonth month(int column) throws IOException {
    try {
      return months.computeIfAbsent(cell(column).strip(), YearMonth::parse);
    } catch (DateTimeParseException e) {
      throw malformed(quote(cell(column)) + " is not a month written as YYYY-MM.");
    }
  }

  IOException malformed(String cause) {
    return new IOException(file + ":" + row.getStartingLineNumber() + ": " + cause);
  }
}
