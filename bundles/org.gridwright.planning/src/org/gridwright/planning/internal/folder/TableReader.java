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
  private CsvRecord row;

  private TableReader(Path file) {
    this.file = file;
  }

  static void read(Path folder, Table table, RowAction action) throws IOException {
    new TableReader(FolderUpdate.locate(folder, table.file)).readAll(table, action);
  }

  private void readAll(Table table, RowAction action) throws IOException {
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
          width = checkHeader(table.columns);
        } else if (width() != width) {
          throw malformed("The row has " + width() + " cells, and the header has " + width + ".");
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
    for (int column = 0; column < width(); column++) {
      if (!row.getField(column).isBlank()) {
        return false;
      }
    }
    return true;
  }

  private int checkHeader(List<String> columns) throws IOException {
    for (int column = 0; column < columns.size(); column++) {
      if (column >= width()
          || !row.getField(column).strip().equalsIgnoreCase(columns.get(column))) {
        throw malformed("The header must start with " + String.join(",", columns) + ".");
      }
    }
    return width();
  }

  int width() {
    return row.getFieldCount();
  }

  /** Returns the file's name and the line, to start a fault with. */
  String where() {
    return file.getFileName() + ":" + row.getStartingLineNumber();
  }

  String name(int column) {
    return FormulaGuard.unguard(row.getField(column));
  }

  double number(int column) throws IOException {
    try {
      return Decimals.parse(row.getField(column));
    } catch (NumberFormatException e) {
      throw malformed(quote(row.getField(column)) + " is not a number with a decimal point.");
    }
  }

  int wholeNumber(int column) throws IOException {
    double number = number(column);
    if (number != (int) number) {
      throw malformed(quote(row.getField(column)) + " is not a number of steps.");
    }
    return (int) number;
  }

  YearMonth month(int column) throws IOException {
    try {
      return months.computeIfAbsent(row.getField(column).strip(), YearMonth::parse);
    } catch (DateTimeParseException e) {
      throw malformed(quote(row.getField(column)) + " is not a month written as YYYY-MM.");
    }
  }

  private IOException malformed(String cause) {
    return new IOException(file + ":" + row.getStartingLineNumber() + ": " + cause);
  }
}
