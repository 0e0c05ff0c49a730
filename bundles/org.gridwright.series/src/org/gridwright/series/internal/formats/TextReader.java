package org.gridwright.series.internal.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.series.TableReader;
import org.gridwright.series.TableSink;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Separator;
import org.gridwright.series.choices.Setting;

/** Reads CSV and its kin, in any encoding and with any separator. It is the last resort. */
public final class TextReader implements TableReader {
  private static final int START_CHARS = 1 << 16;
  private static final int MOST_LINES_IN_A_CELL = 8;

  @Override
  public boolean reads(Path file, byte[] start) {
    return true;
  }

  @Override
  public int rank() {
    return -100;
  }

  @Override
  public void read(Path file, TableSink sink) throws IOException {
    Charset charset = charset(file, sink);
    sink.detected(Setting.ENCODING.key(), charset.name());
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset))) {
      text.mark(1);
      if (text.read() != 0xFEFF) {
        text.reset();
      }
      text.mark(START_CHARS + 1);
      char[] buffer = new char[START_CHARS];
      String start = new String(buffer, 0, Math.max(0, text.read(buffer)));
      text.reset();
      refuseOtherFormats(start);
      Separator separator =
          Choices.NONE
              .with(Setting.SEPARATOR, sink.option(Setting.SEPARATOR.key()).orElse(null))
              .oneOf(Setting.SEPARATOR, Separator.class);
      separator = separator == null ? Dialect.separatorOf(start) : separator;
      sink.detected(Setting.SEPARATOR.key(), Choices.spelling(separator));
      sink.begin("");
      Dialect dialect = new Dialect(separator);
      copyRows(dialect.parse(text, start), dialect, sink);
    }
  }

  private static void copyRows(CsvReader<CsvRecord> rows, Dialect dialect, TableSink sink)
      throws IOException {
    int line = 0;
    try {
      for (CsvRecord row : rows) {
        line = (int) row.getStartingLineNumber();
        List<String> cells = dialect.cells(row);
        for (String cell : cells) {
          if (swallowsRows(cell, dialect.separator())) {
            throw new ImportException("Line " + line + " opens a quote that it does not close.");
          }
        }
        sink.add(line, cells);
      }
    } catch (CsvParseException e) {
      throw new ImportException(
          "After line " + line + " comes an overlong row, or a quote that is not closed.");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A stray quote turns the rows after it into one cell, and they would be lost unseen. */
  private static boolean swallowsRows(String cell, Separator separator) {
    if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
      return false;
    }
    String mark = String.valueOf(separator.character());
    return cell.lines().count() > MOST_LINES_IN_A_CELL
        || cell.lines().skip(1).anyMatch(line -> line.contains(mark) && line.matches("\\d.*\\d"));
  }

  private static Charset charset(Path file, TableSink sink) throws IOException {
    String chosen = sink.option(Setting.ENCODING.key()).orElse(null);
    if (chosen == null) {
      return Encodings.of(
          file,
          Stream.of(Setting.COLUMN, Setting.WHERE)
              .flatMap(setting -> sink.option(setting.key()).stream())
              .flatMap(name -> Stream.of(name.split("=")))
              .toList());
    }
    try {
      return Charset.forName(chosen.strip());
    } catch (IllegalArgumentException e) {
      throw new ImportException(
          Words.quote(chosen) + " is not an encoding.",
          Setting.ENCODING,
          "UTF-8|UTF-16|windows-1252|...");
    }
  }

  private static void refuseOtherFormats(String start) throws ImportException {
    long controls = start.chars().filter(c -> c > 0 && c < '\t' || c > 13 && c < 26).count();
    String text = start.stripLeading();
    String kind = null;
    if (text.startsWith("%PDF")) {
      kind = "a PDF document";
    } else if (controls > start.length() / 50 || start.startsWith("\0\0")) {
      kind = "binary data";
    } else if (text.matches("(?is)<(\\?xml|!doctype|html|table).*")) {
      kind = "a web page or XML";
    } else if (text.matches("(?s)(\\[\\s*)?\\{\\s*\".*")) {
      kind = "JSON";
    }
    if (kind != null) {
      throw new ImportException(
          "It holds " + kind + ", not a table. Download or save it as CSV or .xlsx.");
    }
  }
}
