package org.gridwright.series;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Takes the rows that a {@link TableReader} finds. Readers do not implement it. */
public interface TableSink {
  /**
   * Starts a table, and tells whether its rows are wanted.
   *
   * @param sheet its name, which may be empty in a format that holds only one table
   */
  boolean begin(String sheet);

  /**
   * Adds a row, be it a title, a header or data.
   *
   * @param line where a user finds the row in the file, from 1
   * @param cells each a {@link Number}, {@code null} for a blank, or else taken as its text; the
   *     {@code java.time} dates and times are understood
   * @throws IOException if the file is past the importer's limits, or the import was cancelled
   */
  void add(int line, List<?> cells) throws IOException;

  /** Returns what the user chose for an option of {@code import}, such as {@code encoding}. */
  Optional<String> option(String name);

  /** Tells the user what the reader found for an option of {@code import}. */
  void detected(String name, String value);
}
