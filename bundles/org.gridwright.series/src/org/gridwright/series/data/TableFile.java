package org.gridwright.series.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridwright.model.Extensions;
import org.gridwright.model.io.FileErrors;
import org.gridwright.series.TableReader;
import org.gridwright.series.TableSink;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.ImportLimits;
import org.gridwright.series.choices.Setting;

/**
 * A file as rows of cells, from whichever reader knows it.
 *
 * @param sheets the names of all its sheets
 * @param tables those that were asked for and are not empty
 * @param account what the reader found
 */
public record TableFile(Path path, List<String> sheets, List<Table> tables, Account account) {
  private static final int START_BYTES = 4096;

  /** Reads a file, or the chosen sheet of it. */
  public static TableFile read(Path path, Choices choices) throws ImportException {
    return read(path, choices, Extensions.all(TableReader.class));
  }

  static TableFile read(Path path, Choices choices, List<TableReader> readers)
      throws ImportException {
    Sink sink = new Sink(choices);
    try {
      byte[] start = start(path);
      TableReader reader =
          readers.stream()
              .filter(candidate -> knows(candidate, path, start, sink.account))
              .max(Comparator.comparingInt(candidate -> rank(candidate, sink.account)))
              .orElseThrow(() -> new ImportException("No installed reader knows this file."));
      fill(sink, reader, path);
    } catch (ImportException e) {
      throw e;
    } catch (IOException e) {
      throw new ImportException("Cannot be read: " + FileErrors.reason(e));
    }
    if (sink.tables.isEmpty() && !sink.sheets.isEmpty()) {
      throw new ImportException(
          "There is no such sheet. The sheets are " + Words.list(sink.sheets) + ".",
          Setting.SHEET,
          "NAME");
    }
    List<Table> tables = sink.tables.stream().filter(table -> table.size() > 0).toList();
    if (tables.isEmpty()) {
      throw new ImportException("It is empty.");
    }
    return new TableFile(path, List.copyOf(sink.sheets), tables, sink.account);
  }

  private static byte[] start(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new ImportException(
          Files.exists(path) ? "This is not an ordinary file." : "There is no such file.");
    }
    long size = Files.size(path);
    if (size > ImportLimits.FILE_BYTES) {
      throw new ImportException(
          "It has %s, past the limit of %d MB. Export fewer columns or years."
              .formatted(Words.count(size, "byte"), ImportLimits.FILE_BYTES / 1_000_000));
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(START_BYTES);
    }
  }

  private static boolean knows(TableReader reader, Path path, byte[] start, Account account) {
    try {
      return reader.reads(path, start.clone());
    } catch (RuntimeException | LinkageError e) {
      account.warn(Extensions.blame(reader, e));
      return false;
    }
  }

  private static int rank(TableReader reader, Account account) {
    try {
      return reader.rank();
    } catch (RuntimeException | LinkageError e) {
      account.warn(Extensions.blame(reader, e));
      return Integer.MIN_VALUE;
    }
  }

  private static void fill(Sink sink, TableReader reader, Path path) throws IOException {
    try {
      reader.read(path, sink);
    } catch (RuntimeException | LinkageError e) {
      throw new ImportException(Extensions.blame(reader, e));
    }
  }

  private static final class Sink implements TableSink {
    private final Choices choices;
    private final Account account = new Account();
    private final List<String> sheets = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private long rows;
    private long cellCount;

    Sink(Choices choices) {
      this.choices = choices;
    }

    @Override
    public boolean begin(String sheet) {
      if (!sheet.isEmpty()) {
        sheets.add(sheet);
        if (!choices.text(Setting.SHEET).orElse(sheet).strip().equalsIgnoreCase(sheet.strip())) {
          return false;
        }
      }
      return tables.add(new Table(sheet));
    }

    @Override
    public void add(int line, List<?> cells) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the import was cancelled");
      }
      within(tables.get(tables.size() - 1).add(line, cells), ImportLimits.COLUMNS, "column", line);
      within(++rows, ImportLimits.ROWS, "row", line);
      cellCount += cells.size();
      within(cellCount, ImportLimits.CELLS, "cell", line);
    }

    @Override
    public Optional<String> option(String name) {
      return setting(name).flatMap(choices::text);
    }

    @Override
    public void detected(String name, String value) {
      setting(name).ifPresent(setting -> account.detect(setting, value));
    }

    private static Optional<Setting> setting(String name) {
      return Arrays.stream(Setting.values()).filter(one -> one.key().equals(name)).findFirst();
    }

    private static void within(long count, int limit, String thing, int line)
        throws ImportException {
      if (count > limit) {
        throw new ImportException(
            "Line " + line + " is past the limit of " + Words.count(limit, thing) + ".");
      }
    }
  }
}
