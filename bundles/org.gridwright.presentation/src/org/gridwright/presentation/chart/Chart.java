package org.gridwright.presentation.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.picture.PictureFiles;
import org.gridwright.presentation.picture.Raster;

/** What a chart shows. Making one costs nothing: it is laid out for each size that it is given. */
public sealed interface Chart {
  /**
   * Curves over a scale.
   *
   * @param unit that of the values; "%" writes shares as percentages, and "kW" grows to MW
   * @param marker a place on the scale to point out
   */
  record Curves(
      String title,
      String unit,
      Scale scale,
      List<Curve> curves,
      OptionalDouble marker,
      Formats formats)
      implements Chart {
    /** Makes a chart with no marker. */
    public Curves(String title, String unit, Scale scale, List<Curve> curves, Formats formats) {
      this(title, unit, scale, curves, OptionalDouble.empty(), formats);
    }
  }

  /**
   * Bars to be compared with each other.
   *
   * @param target a value that the bars should reach, drawn as a broken line
   */
  record Bars(String title, List<Bar> bars, OptionalDouble target) implements Chart {
    @Override
    public int leastHeight(int width) {
      return Plotter.titleHeight(title, width) + BarPlot.leastHeight(this);
    }
  }

  /**
   * Dates in a row for each month, coloured and numbered by their typical day.
   *
   * @param marked the row that stands out, or negative for none
   */
  record Calendar(String title, List<String> months, int[][] groups, int marked) implements Chart {}

  /** A parameter and its values, ascending. */
  record Axis(String name, double[] values) {}

  /**
   * A figure against one parameter.
   *
   * @param values one for each of the parameter's; not a number where there is none
   * @param best the index of the value to mark, or negative
   */
  record Line(String title, String unit, Axis across, double[] values, int best, Formats formats)
      implements Chart {}

  /** The same against two parameters. In the values, the one that runs up changes fastest. */
  record HeatMap(
      String title, String unit, Axis across, Axis up, double[] values, int best, Formats formats)
      implements Chart {}

  /** Returns the title, which may be empty. */
  String title();

  /** Returns the height below which its labels would run into each other, or 0 if there is none. */
  default int leastHeight(int width) {
    return 0;
  }

  /**
   * Draws the chart with some pixels for each unit of length. It may be called on any thread.
   *
   * @return rows of {@code round(width × scale)} pixels, each as {@code 0xRRGGBB}
   */
  default int[] pixels(int width, int height, double scale) {
    return Raster.pixels(
        Raster.paint(
            width, height, scale, graphics -> Plotter.draw(this, graphics, width, height)));
  }

  /** Returns an SVG document whose text is text. */
  default String svg(int width, int height) {
    Raster.prepare();
    return SvgCharts.of(this, width, height);
  }

  /** Writes SVG or PNG, as the file's name says. It is replaced as a whole or not at all. */
  default void save(Path file, int width, int height) throws IOException {
    PictureFiles.save(
        file,
        width,
        height,
        () -> svg(width, height),
        graphics -> Plotter.draw(this, graphics, width, height));
  }
}
