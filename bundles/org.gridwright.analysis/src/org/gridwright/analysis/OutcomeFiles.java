package org.gridwright.analysis;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.FormulaGuard;

/** Outcomes as CSV for people's tools, and records as JSON for ourselves. */
public final class OutcomeFiles {
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
  private static final long MOST_BYTES = 16 << 20;
  private static final int SUMMARY_FORMAT = 1;

  /** A spreadsheet may split at a semicolon or a tab too, and a formula could start behind it. */
  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.contains(";") || value.contains("\t");
        }
      };

  /**
   * One row of a CSV file.
   *
   * @param numbers the cells of the leading columns
   * @param warnings what validation says of the row's own values
   */
  public record Row(List<Double> numbers, String policy, Outcome outcome, List<String> warnings) {}

  private OutcomeFiles() {}

  /** Writes some leading columns of numbers, and then the keys of {@code summary.json}. */
  public static void writeCsv(Path file, Study study, List<String> leading, List<Row> rows)
      throws IOException {
    List<String> header = new ArrayList<>(leading.stream().map(OutcomeFiles::text).toList());
    header.addAll(List.of("policy", "status"));
    Measure.in(study).stream().map(Measure::key).forEach(header::add);
    header.addAll(
        List.of(
            "study",
            "currency",
            "solver",
            "method",
            "fingerprint",
            "format",
            "reason",
            "warnings"));
    AtomicFiles.write(
        file,
        out -> {
          try (CsvWriter csv =
              CsvWriter.builder()
                  .lineDelimiter(LineDelimiter.LF)
                  .quoteStrategy(QUOTES)
                  .build(out)) {
            csv.writeRecord(header);
            rows.forEach(row -> csv.writeRecord(cells(study, row)));
          }
        });
  }

  private static List<String> cells(Study study, Row row) {
    Outcome outcome = row.outcome();
    List<String> cells = new ArrayList<>(row.numbers().stream().map(Decimals::format).toList());
    cells.add(text(row.policy()));
    cells.add(outcome.state().word());
    for (Measure measure : Measure.in(study)) {
      double value = outcome.get(measure);
      cells.add(Double.isNaN(value) ? "" : Decimals.format(value));
    }
    Stream.of(
            study.getName(),
            study.getCurrency(),
            outcome.solver(),
            outcome.method(),
            outcome.fingerprint(),
            String.valueOf(SUMMARY_FORMAT),
            outcome.reason(),
            String.join(" ", row.warnings()))
        .map(OutcomeFiles::text)
        .forEach(cells::add);
    return cells;
  }

  private static String text(String name) {
    return name == null ? "" : FormulaGuard.guard(name);
  }

  /** Replaces a file with a record. */
  public static void writeJson(Path file, Record content) throws IOException {
    AtomicFiles.write(file, (JSON.toJson(content) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a record, or nothing if the file is missing or damaged. Its constructor may object. */
  public static <T extends Record> Optional<T> readJson(Path file, Class<T> type)
      throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      return Optional.empty();
    }
    String content = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try {
      return Optional.ofNullable(JSON.fromJson(content, type));
    } catch (RuntimeException e) {
      // Gson wraps a constructor's objection in nothing more specific.
      return Optional.empty();
    }
  }

  /** Makes a folder, and fails before any long solve if it cannot be written. */
  public static void prepare(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "This is a file, not a folder");
    }
    if (!Files.isWritable(Files.createDirectories(folder))) {
      throw new AccessDeniedException(folder.toString());
    }
  }
}
