package org.gridwright.analysis.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.analysis.OutcomeFiles;
import org.gridwright.analysis.report.Reports;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.picture.Raster;

/** Writes what people read of a sweep: its table, its four charts, and a page with all of them. */
public final class SweepOutput {
  /** The page. */
  public static final String PAGE = "sweep.html";

  private static final int WIDTH = 720;
  private static final int HEIGHT = 400;

  private SweepOutput() {}

  /** Writes the files. Returns why there are no charts, as on a cluster's node without fonts. */
  public static Optional<String> write(SweepResult result, Path folder) throws IOException {
    Sweep sweep = result.sweep();
    OutcomeFiles.prepare(folder);
    List<OutcomeFiles.Row> rows = new ArrayList<>();
    for (int point = 0; point < sweep.size(); point++) {
      List<Double> numbers = new ArrayList<>(sweep.valuesAt(point));
      numbers.add(0, point + 1.0);
      rows.add(
          new OutcomeFiles.Row(numbers, sweep.policy().getName(), result.outcomes().get(point)));
    }
    List<String> leading =
        Stream.concat(Stream.of("point"), sweep.parameters().stream().map(Parameter::name))
            .toList();
    OutcomeFiles.writeCsv(folder.resolve(SweepFolder.TABLE), sweep.study(), leading, rows);

    Optional<String> trouble = Raster.missingFonts();
    Formats formats = Formats.of(sweep.study());
    if (trouble.isEmpty()) {
      for (SweepResult.Quantity quantity : SweepResult.Quantity.values()) {
        result.chart(quantity, formats).save(chartIn(folder, quantity), WIDTH, HEIGHT);
      }
      Reports.of(result, formats).save(folder.resolve(PAGE));
    }
    return trouble;
  }

  static void remove(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(SweepFolder.TABLE));
    Files.deleteIfExists(folder.resolve(PAGE));
    for (SweepResult.Quantity quantity : SweepResult.Quantity.values()) {
      Files.deleteIfExists(chartIn(folder, quantity));
    }
  }

  private static Path chartIn(Path folder, SweepResult.Quantity quantity) {
    return folder.resolve("sweep-" + quantity.name().toLowerCase(Locale.ROOT) + ".svg");
  }
}
