package org.gridwright.planning.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridwright.model.text.FormulaGuard;

/**
 * Writes CSV straight into bytes. A large plan has twenty million numbers, which a CSV library
 * would take through {@code Double.toString} and a string each, at ten times the cost.
 */
final class TableWriter implements Closeable {
  private static final int DIGITS = 12;
  private static final long SMALLEST_MANTISSA = 100_000_000_000L;
  private static final int LONGEST_NUMBER = 32;

  /** Every power of ten that a double holds exactly. */
  private static final double[] POWERS = new double[23];

  /** The texts 0000 to 9999, end to end. */
  private static final byte[] FOUR_DIGITS = new byte[40_000];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
    for (int i = 0; i < 10_000; i++) {
      for (int place = 3, rest = i; place >= 0; place--, rest /= 10) {
        FOUR_DIGITS[4 * i + place] = (byte) ('0' + rest % 10);
      }
    }
  }

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int end;

  TableWriter(OutputStream out) {
    this.out = out;
  }

  /** Starts a table's file, and leaves its header row open for more columns. */
  static TableWriter start(Path folder, Table table, boolean grouped) throws IOException {
    TableWriter writer = new TableWriter(Files.newOutputStream(folder.resolve(table.file)));
    for (String column : table.columns(grouped)) {
      writer.text(column);
    }
    return writer;
  }

  /** Returns a name as a cell, for one that is written many times. */
  static byte[] cell(String name) {
    String text = FormulaGuard.guard(name);
    // A spreadsheet may split at a semicolon or a tab too, and a formula could start behind it.
    if (text.chars().anyMatch(c -> ",\"\r\n;\t".indexOf(c) >= 0)) {
      text = '"' + text.replace("\"", "\"\"") + '"';
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  TableWriter text(String name) throws IOException {
    return text(cell(name));
  }

  TableWriter text(byte[] cell) throws IOException {
    if (end + cell.length >= buffer.length) {
      flush();
      out.write(cell);
    } else {
      System.arraycopy(cell, 0, buffer, end, cell.length);
      end += cell.length;
    }
    buffer[end++] = ',';
    return this;
  }

  /** Writes twelve significant digits without trailing zeros. Below 1e-11 is rounding noise. */
  TableWriter number(double value) throws IOException {
    double size = Math.abs(value);
    if (!(size < POWERS[DIGITS])) {
      return text(Double.toString(value).getBytes(StandardCharsets.US_ASCII));
    }
    if (end + LONGEST_NUMBER > buffer.length) {
      flush();
    }
    if (size < 1e-11) {
      buffer[end++] = '0';
    } else {
      if (value < 0) {
        buffer[end++] = '-';
      }
      positive(size);
    }
    buffer[end++] = ',';
    return this;
  }

  private void positive(double size) {
    // 1233 / 4096 is log10(2), so this is the number of digits before the point, or one fewer.
    int whole = Math.max(-10, (Math.getExponent(size) * 1233 >> 12) + 1);
    long mantissa = (long) (size * POWERS[DIGITS - whole] + 0.5);
    while (mantissa >= 10 * SMALLEST_MANTISSA && whole < DIGITS) {
      mantissa = (long) (size * POWERS[DIGITS - ++whole] + 0.5);
    }
    mantissa = Math.min(mantissa, 10 * SMALLEST_MANTISSA - 1);
    if (whole <= 0) {
      buffer[end++] = '0';
      buffer[end++] = '.';
      for (int zero = whole; zero < 0; zero++) {
        buffer[end++] = '0';
      }
      digits(mantissa);
    } else {
      int start = end++;
      digits(mantissa);
      for (int i = start; i < start + whole; i++) {
        buffer[i] = buffer[i + 1];
      }
      buffer[start + whole] = '.';
    }
    while (buffer[end - 1] == '0') {
      end--;
    }
    if (buffer[end - 1] == '.') {
      end--;
    }
  }

  private void digits(long mantissa) {
    int high = (int) (mantissa / 100_000_000);
    int low = (int) (mantissa - high * 100_000_000L);
    fourDigits(high);
    fourDigits(low / 10_000);
    fourDigits(low % 10_000);
  }

  private void fourDigits(int group) {
    System.arraycopy(FOUR_DIGITS, 4 * group, buffer, end, 4);
    end += 4;
  }

  /** Ends a row, which must have a cell. */
  void endRow() {
    buffer[end - 1] = '\n';
  }

  private void flush() throws IOException {
    out.write(buffer, 0, end);
    end = 0;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
