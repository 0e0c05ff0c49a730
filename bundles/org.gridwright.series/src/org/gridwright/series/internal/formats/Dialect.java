package org.gridwright.series.internal.formats;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.choices.Separator;

/** How a text file is cut into cells. */
record Dialect(Separator separator) {
  private static final int SAMPLE_ROWS = 120;
  private static final int SAMPLE_CELLS = 12;
  private static final int LONGEST_CELL = 1 << 20;
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("-?\\d+(\\.\\d{3})*(,\\d+)?([eE][-+]?\\d+)?|-?\\d{1,3}(,\\d{3})+(\\.\\d+)?");

  /** Returns the separator that cuts the start of a file into the most numbers and timestamps. */
  static Separator separatorOf(String start) {
    List<String> lines = start.lines().filter(line -> !line.isBlank()).limit(SAMPLE_ROWS).toList();
    for (Separator separator : Separator.values()) {
      if (start.strip().replace("\"", "").startsWith("sep=" + separator.character())) {
        return separator;
      }
    }
    Separator best = Separator.NONE;
    double bestScore = 0;
    for (Separator separator : Separator.values()) {
      boolean absent = separator != Separator.NONE && start.indexOf(separator.character()) < 0;
      if (!absent && (separator != Separator.SPACE || bestScore < lines.size() / 2.0)) {
        double score = new Dialect(separator).score(String.join("\n", lines));
        if (score > bestScore) {
          best = separator;
          bestScore = score;
        }
      }
    }
    return best == Separator.COMMA && isOneColumn(lines) ? Separator.NONE : best;
  }

  /** Parses a text, with the slower parser only if its start has spaces before quotes. */
  CsvReader<CsvRecord> parse(Reader text, String start) {
    boolean padded =
        separator != Separator.SPACE
            && start
                .lines()
                .anyMatch(
                    line -> !line.startsWith("#") && line.contains(separator.character() + " \""));
    return CsvReader.builder()
        .fieldSeparator(separator.character())
        .commentStrategy(CommentStrategy.READ)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(!padded)
        .trimWhitespacesAroundQuotes(padded)
        .maxBufferSize(LONGEST_CELL)
        .ofCsvRecord(text);
  }

  /**
   * Returns a row's cells. A run of spaces parts only two, and {@code ="007"} is Excel's way to
   * keep text.
   */
  List<String> cells(CsvRecord row) {
    List<String> cells = row.getFields();
    if (row.isComment()) {
      // It may yet be the header, but its quotes must not reach into the next line.
      String[] parts =
          ("#" + cells.get(0)).split(Pattern.quote(String.valueOf(separator.character())));
      cells = Stream.of(parts).map(part -> part.replaceFirst("^\"([^\"]*)\"$", "$1")).toList();
    }
    if (separator == Separator.SPACE) {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
    for (String cell : cells) {
      if (cell.endsWith("\"")) {
        return cells.stream().map(one -> one.replaceFirst("^=\"(.*)\"$", "$1")).toList();
      }
    }
    return cells;
  }

  private double score(String text) {
    double score = 0;
    try {
      for (CsvRecord row : parse(new StringReader(text), text)) {
        List<String> cells = cells(row);
        for (String cell : cells.subList(0, Math.min(cells.size(), SAMPLE_CELLS))) {
          if (CellKind.of(cell.strip()).isData()) {
            score++;
          } else if (cell.contains("\t") || cell.contains(";")) {
            // Cutting "a;1,5" at its comma leaves the true separator inside a cell.
            score -= 0.5;
          }
        }
        score += cells.size() > 1 && separator != Separator.SPACE ? 0.01 : 0;
      }
    } catch (CsvParseException unbalanced) {
      return 0;
    }
    return score;
  }

  /** Tells a column of "0,5" from two columns: those have a header of two, or a counter. */
  private static boolean isOneColumn(List<String> lines) {
    List<String> numbers = lines.stream().map(String::strip).toList();
    int first = 0;
    while (first < numbers.size() && !COMMA_NUMBER.matcher(numbers.get(first)).matches()) {
      first++;
    }
    if (first == numbers.size() || first > 0 && numbers.get(first - 1).matches(".*,\\S.*")) {
      return false;
    }
    numbers = numbers.subList(first, numbers.size());
    boolean counts = true;
    int start = numbers.get(0).startsWith("0") ? 0 : 1;
    for (int i = 0; i < Math.min(numbers.size(), 23); i++) {
      counts &= numbers.get(i).matches("0?" + (start + i) + ",.*");
    }
    long fitting = numbers.stream().filter(COMMA_NUMBER.asMatchPredicate()).count();
    boolean stamps = numbers.get(0).matches("\\d{8,},.*");
    return !counts && !stamps && fitting > 0.8 * numbers.size();
  }
}
