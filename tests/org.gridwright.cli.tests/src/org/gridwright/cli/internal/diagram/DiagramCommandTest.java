package org.gridwright.cli.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gridwright.cli.internal.Main;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.Extensions;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.planning.plan.Figures;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramCommandTest {
  @TempDir static Path solved;
  private static Path study;
  private static Path plan;

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @BeforeAll
  static void solve() throws IOException {
    Path village = Path.of(System.getProperty("gridwright.root"), "examples", "village.gridwright");
    study = Files.copy(village, solved.resolve("village.gridwright"));
    plan = solved.resolve("plan");
    assertEquals(0, run(new StringWriter(), "solve", study, "--policy", "none", "--out", plan));
  }

  @Test
  void aPlanIsShownWithItsCapacityAndItsTotals() throws IOException {
    Study village = StudyFiles.load(study);
    Figures figures = Studies.readPlan(village, plan).solution().figures();
    String svg = svg(study, "--plan", plan);
    assertTrue(svg.contains(">Installed capacity</text>"));
    assertTrue(svg.contains(">" + Formats.of(village).exactMoney(figures.netIncome()) + "</text>"));
    assertTrue(svg.contains(">Farmers' co-op</text>"));
  }

  @Test
  void theOverlayAndTheMonthCanBeChosen() throws IOException {
    String month = Formats.of(StudyFiles.load(study)).month(YearMonth.of(2031, 12));
    String svg = svg(study, "--plan", plan, "--overlay", "energy", "--month", "2031-12");
    assertTrue(
        svg.contains(">Energy</text>") && svg.contains(">Policy none · " + month + "</text>"));
  }

  @Test
  void theLayoutBesideTheStudyIsKeptUnlessUnfolded() throws IOException {
    Path copy = Files.copy(study, folder.resolve("copy.gridwright"));
    Study village = StudyFiles.load(copy);
    LayoutFile.save(
        copy, village, Layout.arrange(village).folded(village.getDso().getSites().get(0), true));
    assertFalse(svg(copy).contains("School roof"));
    assertTrue(svg(copy, "--unfold").contains("School roof"));
  }

  @Test
  void aPngIsWritten() throws IOException {
    Path file = folder.resolve("village.png");
    assertEquals(0, run(err, "diagram", study, "--out", file));
    assertTrue(ImageIO.read(file.toFile()).getWidth() > 1500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --overlay money               | a.svg | --overlay needs a plan
          --month 2030-01               | a.svg | --month needs a plan
          --plan PLAN --overlay cash    | a.svg | There is no overlay
          --plan PLAN --month 2032-01   | a.svg | from 2030-01 to 2031-12
          --plan PLAN --month July      | a.svg | from 2030-01 to 2031-12
          --plan PLAN                   | a.pdf | must end in .svg or .png
          """)
  void badUsageIsExplainedAndWritesNothing(String options, String name, String cause) {
    Stream<Object> more =
        Stream.of(options.split(" ")).map(word -> word.equals("PLAN") ? plan : word);
    Object[] arguments =
        Stream.concat(Stream.of("diagram", study, "--out", folder.resolve(name)), more).toArray();
    assertEquals(2, run(err, arguments));
    assertTrue(err.toString().contains(cause), err.toString());
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void aPlanOfAStudyThatHasChangedIsRefused() throws IOException {
    Study village = StudyFiles.load(study);
    village.getHorizon().setLoadGrowth(0);
    Path changed = folder.resolve("changed.gridwright");
    StudyFiles.save(village, changed);
    assertEquals(2, run(err, "diagram", changed, "--plan", plan, "--out", folder.resolve("a.svg")));
    assertTrue(err.toString().contains("Solve it again"), err.toString());
  }

  @Test
  void theNetworkIsDrawnWithItsLoadingAndAnOverlayWithNothingToShowIsRefused() throws IOException {
    Study village = StudyFiles.load(study);
    village.getHorizon().setMonths(2);
    Bus lane = StudyFactory.eINSTANCE.createBus();
    lane.setId("lane");
    lane.setName("Mill <lane>");
    lane.setRatingKw(5000.0);
    village.getDso().getBuses().add(lane);
    village.getDso().getLargeConsumers().get(0).setBus(lane);
    Path wired = folder.resolve("wired.gridwright");
    StudyFiles.save(village, wired);
    assertTrue(svg(wired, "--view", "network").contains(">Mill &lt;lane&gt;</text>"));
    assertEquals(0, run(err, "solve", wired, "--policy", "none", "--out", folder.resolve("plan")));
    assertTrue(
        svg(wired, "--view", "network", "--plan", folder.resolve("plan"))
            .contains(">Branch loading</text>"));
    assertEquals(
        svg(wired, "--plan", folder.resolve("plan"), "--overlay", "voltage", "--view", "network"),
        svg(wired, "--plan", folder.resolve("plan"), "--overlay", "voltage"));

    Path out = folder.resolve("none.svg");
    assertEquals(
        2, run(err, "diagram", study, "--plan", plan, "--overlay", "voltage", "--out", out));
    assertTrue(err.toString().contains("has nothing to show"), err.toString());
    assertEquals(2, run(err, "diagram", study, "--view", "map", "--out", out));
    assertFalse(Files.exists(out));
  }

  @Test
  void aDamagedLayoutIsNamed() throws IOException {
    Path copy = Files.copy(study, folder.resolve("copy.gridwright"));
    String afresh = svg(copy);
    assertEquals("", err.toString());
    Files.writeString(LayoutFile.of(copy), "{\"boxes\":[{\"kind\"");
    assertEquals(afresh, svg(copy));
    assertTrue(err.toString().contains("copy.gridwright.layout cannot be used"), err.toString());
  }

  @Test
  void aPluginsOverlayIsDrawnOrNamedIfItThrows() throws IOException {
    List<String> texts = new ArrayList<>(List.of("42 vans"));
    Overlay vans =
        new Overlay() {
          @Override
          public String id() {
            return "vans";
          }

          @Override
          public String title() {
            return "Vans";
          }

          @Override
          public Reading read(Results results, Period period, Formats formats) {
            return new Reading(
                results, null, any -> Optional.of(new Mark(42, texts.get(0), "", Gauge.NONE)));
          }
        };
    Extensions.Registration installed = Extensions.add(Overlay.class, vans);
    try {
      assertTrue(svg(study, "--plan", plan, "--overlay", "vans").contains(">42 vans</text>"));
      texts.clear();
      Path file = folder.resolve("never.svg");
      assertEquals(
          1, run(err, "diagram", study, "--plan", plan, "--overlay", "vans", "--out", file));
      assertTrue(err.toString().contains(Extensions.nameOf(vans) + " failed"), err.toString());
      assertFalse(Files.exists(file));
      assertTrue(svg(study, "--plan", plan).contains(">Installed capacity</text>"));
    } finally {
      installed.close();
    }
  }

  private String svg(Object... arguments) throws IOException {
    Path file = folder.resolve("picture.svg");
    Object[] all =
        Stream.concat(Stream.of("diagram", "--out", file), Stream.of(arguments)).toArray();
    assertEquals(0, run(err, all), err::toString);
    return Files.readString(file);
  }

  private static int run(StringWriter err, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    return Main.run(words, new PrintWriter(new StringWriter()), new PrintWriter(err, true));
  }
}
