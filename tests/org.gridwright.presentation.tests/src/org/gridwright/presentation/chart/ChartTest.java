package org.gridwright.presentation.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1,HOURS,1",
    "24,HOURS,1",
    "288,HOURS,14",
    "8760,YEAR,1",
    "8784,YEAR,1",
    "25,COUNT,1",
    "0,COUNT,1"
  })
  void aProfileIsShownAsWhatItsLengthMakesIt(int length, Scale scale, int curves) {
    Chart.Curves chart = (Chart.Curves) Charts.profile(new double[length], 60, "kW");
    assertEquals(scale, chart.scale());
    assertEquals(curves, chart.curves().size());
    assertEquals(300 * 150, chart.pixels(200, 100, 1.5).length);
  }

  @Test
  void anyValuesCanBeDrawnAtAnySize() {
    double[] odd = {0, -1, 1e-300, 1e-8, 1e17, 1e300, Double.NaN, Double.NEGATIVE_INFINITY};
    Random random = new Random(3);
    for (int i = 0; i < 150; i++) {
      double[] values =
          random.ints(random.nextInt(4), 0, odd.length).mapToDouble(at -> odd[at]).toArray();
      Scale scale = Scale.values()[i % Scale.values().length];
      Curve curve =
          Curve.stepped("", Curve.Style.values()[random.nextInt(4)], Palette.INK, 0, 1, values);
      Chart chart =
          new Chart.Curves(
              "Title · scope", i % 5 == 0 ? "%" : "kW", scale, List.of(curve), PaperTown.FORMATS);
      int width = 1 + random.nextInt(300);
      int height = 1 + random.nextInt(200);
      assertEquals(width * height, chart.pixels(width, height, 1).length);
    }
  }

  @Test
  void thinningKeepsPeaksAndGaps() {
    double[] values = new double[1_000_000];
    values[123_457] = 9;
    values[123_458] = -4;
    values[777_777] = Double.NaN;
    double[] thin = Curve.stepped("", Curve.Style.LINE, Palette.INK, 0, 1, values).thinned(400).y();
    assertTrue(thin.length < 2000);
    assertArrayEquals(
        new double[] {9, -4, Double.NaN}, Arrays.stream(thin).filter(y -> y != 0).toArray());
  }

  @Test
  void anSvgHasItsWordsAsTextAndNeedsNoNetwork() throws Exception {
    List<Bar> bars =
        List.of(
            new Bar("<script>x</script>", 2, "2%", Palette.DEMAND),
            new Bar("Other", 2, "2%", Palette.DEMAND));
    Path file = folder.resolve("chart.svg");
    new Chart.Bars("Gain & loss · 2030", bars, OptionalDouble.of(1)).save(file, 800, 400);
    String svg = Files.readString(file);
    assertFalse(svg.contains("DOCTYPE"));
    assertEquals(
        List.of("Gain & loss", "2030", "<script>x</script>", "Other", "2%", "2%"),
        Svg.contents(svg, "text"));
  }

  @Test
  void largePowersAreInMegawattsAndTheDayInHours() throws Exception {
    Curve load = Curve.day("", Curve.Style.AREA, Palette.DEMAND, new double[] {20_000, 41_000});
    String svg =
        new Chart.Curves("", "kW", Scale.HOURS, List.of(load), PaperTown.FORMATS).svg(400, 200);
    List<String> words = Svg.contents(svg, "text");
    assertTrue(words.containsAll(List.of("MW", "40", "00:00", "12:00", "24:00")), words.toString());
  }

  @Test
  void aPngHasTwoPixelsForEachUnit() throws IOException {
    Path file = folder.resolve("chart.png");
    Charts.profile(new double[] {1}, 60, "kW").save(file, 300, 200);
    BufferedImage image = ImageIO.read(file.toFile());
    assertEquals(600, image.getWidth());
    assertEquals(Palette.DEMAND.tint(0.5), Rgb.of(image.getRGB(330, 200)));
  }

  @Test
  void aSolvesPlanClimbsAndItsRepeatsAreMerged() {
    SolveTrace trace = new SolveTrace();
    trace.add(1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    assertEquals(Optional.empty(), trace.chart(PaperTown.FORMATS));
    for (int second = 2; second <= 50; second++) {
      trace.add(second, -100, -130);
    }
    trace.add(100, -120, -121);
    List<Curve> curves = ((Chart.Curves) trace.chart(PaperTown.FORMATS).orElseThrow()).curves();
    assertArrayEquals(new double[] {0, 1, 2, 50, 100, 108}, curves.get(0).x(), 1e-9);
    assertArrayEquals(
        new double[] {100, 100, 120, 120}, Arrays.copyOfRange(curves.get(0).y(), 2, 6));
    assertEquals(121, curves.get(1).y()[5]);
  }

  @ParameterizedTest
  @CsvSource({"130, 7", "240, 14", "500, 14"})
  void barsKeepTheirLabelsApartAtTheirLeastHeight(int width, int labels) throws Exception {
    Chart chart =
        new Chart.Bars(
            "Change: Heron Estate · Jan 2030 – Dec 2030",
            Collections.nCopies(7, new Bar("Grid", 1, "+51.2k EUR", Palette.GOOD)),
            OptionalDouble.empty());
    String svg = chart.svg(width, chart.leastHeight(width));
    double[] baselines =
        Pattern.compile("<text[^>]* y=\"([\\d.]+)\"[^>]*>(Grid|\\+51.2k EUR)<")
            .matcher(svg)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .toArray();
    assertEquals(labels, baselines.length, svg);
    for (int i = 1; i < 7; i++) {
      assertTrue(baselines[i] - baselines[i - 1] >= 12, Arrays.toString(baselines));
    }
  }
}
