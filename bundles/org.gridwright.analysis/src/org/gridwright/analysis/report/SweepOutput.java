package org.gridwright.analysis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.analysis.OutcomeFiles;
import org.gridwright.analysis.sweep.Parameter;
import org.gridwright.analysis.sweep.Sweep;
import org.gridwright.analysis.sweep.SweepFolder;
import org.gridwright.analysis.sweep.SweepResult;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.picture.Raster;

/** Writes what people read of a sweep: its table, its charts, and a page with all of them. */
public final class SweepOutput {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 400;

  private SweepOutput() {}

  /** Writes the files. Returns why there are no charts, as on a cluster's node without fonts. */
  public static Optional<String> write(SweepResult result, SweepFolder home) throws IOException {
    Path folder = home.path();
    Sweep sweep = result.sweep();
    OutcomeFiles.prepare(folder);
    List<OutcomeFiles.Row> rows = new ArrayList<>();
    for (int point = 0; point < sweep.size(); point++) {
      List<Double> numbers = new ArrayList<>(sweep.valuesAt(point));
      numbers.add(0, point + 1.0);
      rows.add(
          new OutcomeFiles.Row(
              numbers,
              sweep.policy().getName(),
              result.outcomes().get(point),
              result.warningsAt(point)));
    }
    List<String> leading =
        Stream.concat(Stream.of("point"), sweep.parameters().stream().map(Parameter::name))
            .toList();
    OutcomeFiles.writeCsv(folder.resolve(SweepFolder.TABLE), sweep.study(), leading, rows);

    home.writeContents();
    Optional<String> trouble = Raster.missingFonts();
    Formats formats = Formats.of(sweep.study());
    if (trouble.isEmpty()) {
      for (SweepResult.Quantity quantity : result.quantities()) {
        result.chart(quantity, formats).save(home.chartOf(quantity), WIDTH, HEIGHT);
      }
      Reports.of(result, formats).save(folder.resolve(SweepFolder.PAGE));
    }
    return trouble;
  }
}
