package org.gridwright.presentation.sheet;

import static org.gridwright.presentation.PaperTown.FEBRUARY;
import static org.gridwright.presentation.PaperTown.JANUARY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Examples;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.chart.Chart;
import org.junit.jupiter.api.Test;

class SheetTest {
  private final PaperTown town = new PaperTown();

  @Test
  void theSummaryIsTheDsosUnlessAPartyIsSelected() {
    assertTable(
        Summary.of(focus(Period.HORIZON, "Roof")),
        "Present value|Base case (EUR)|Plan (EUR)|Change (EUR)",
        "Sales|14,160|14,160|0",
        "Grid|-9,912|-8,028|+1,884",
        "Investment|0|-1,000|-1,000",
        "O&M|0|-100|-100",
        "Incentives|0|-168|-168",
        "Net income|4,248|4,864|+616");
    assertEquals("Income|2,688|2,755|+67", lines(Summary.of(focus(FEBRUARY, "Evening"))).get(5));
    assertEquals(
        "Balance|-9,408|-9,374|+34",
        lines(Summary.of(focus(FEBRUARY, "Heat", "Homes", "Mill"))).get(4));
  }

  @Test
  void theBuildOutListsOrdersAndStacksTechnologies() {
    Sheet sheet = BuildOut.of(focus(Period.HORIZON));
    assertTable(
        sheet,
        "Unit|Size (kW)|Ordered|In service|Price (EUR)|LCOE",
        "Old|10|existing|||0.0000",
        "Panels|100|Feb 2030|Feb 2030|12,000|0.0655");
    assertArrayEquals(new double[] {10, 100, 100}, curve(sheet, "Solar"));
    assertArrayEquals(new double[] {10, 0, 0}, curve(sheet, "Wind"));
    assertTrue(
        hint(BuildOut.of(focus(FEBRUARY, "Spare")))
            .startsWith("The plan builds nothing of Spare."));
  }

  @Test
  void aTypicalDayBalances() {
    Sheet sheet = TypicalDay.of(focus(FEBRUARY));
    assertTable(
        sheet,
        "kW at|Before|After|Generated|Curtailed|Bought",
        "00:00|70.0|70.0|0.0|0.0|70.0",
        "06:00|70.0|70.0|0.0|0.0|70.0",
        "12:00|70.0|90.0|100.0|10.0|0.0",
        "18:00|70.0|50.0|0.0|0.0|50.0");
    assertArrayEquals(new double[] {0, 0, 90, 0, 0}, curve(sheet, "Generation"));
  }

  @Test
  void theMeanDayWeighsMonthsByTheirDays() {
    double moved = 20.0 * 28 / 59;
    assertArrayEquals(
        new double[] {50, 50, 50 + moved, 50 - moved, 50 - moved},
        curve(TypicalDay.of(focus(Period.HORIZON, "Town")), "Load after"),
        1e-9);
  }

  @Test
  void aConsumerCountsOnceWhetherOrNotItsAggregatorIsSelected() {
    double[] after = {70, 70, 90, 50, 50};
    assertArrayEquals(after, curve(TypicalDay.of(focus(FEBRUARY, "Homes", "Mill")), "Load after"));
    assertArrayEquals(
        after, curve(TypicalDay.of(focus(FEBRUARY, "Homes", "Town", "Mill")), "Load after"));
  }

  @Test
  void stakeholdersStandBesideTheirPromises() {
    assertTable(
        Stakeholders.of(focus(Period.HORIZON)),
        "Party|Gain (EUR)|Achieved|Promised|Participation|Called|Moved",
        "Town|+67|1.19%|1.00%|11.86%|11.86%|9.49%",
        "Homes|+34|0.24%|0.20%|11.86%|11.86%|9.49%",
        "Mill|0|0.00%||0.00%|0.00%|0.00%");
  }

  @Test
  void eventsFollowTheMonthAndTheSelection() {
    Sheet sheet = Events.of(focus(FEBRUARY, "Evening"));
    assertTable(
        sheet,
        "Month|Consumer|Program|Time|Reduction (kW)",
        "Feb 2030|Homes|Evening|18:00–24:00|20.00");
    assertArrayEquals(new double[] {0, 0, 0, 10, 10}, curve(sheet, "Evening"));
    assertEquals("The plan calls no events in Jan 2030.", hint(Events.of(focus(JANUARY))));
    assertEquals(
        "The plan calls no events for Mill in Feb 2030.", hint(Events.of(focus(FEBRUARY, "Mill"))));
    assertInstanceOf(Sheet.Empty.class, Events.of(focus(FEBRUARY, "Closed")));
  }

  @Test
  void anySelectionGivesAChartOrAHint() {
    Study village = Examples.load("village");
    for (EObject element : (Iterable<EObject>) village::eAllContents) {
      Focus focus =
          new Focus(Examples.solvedVillage(), List.of(element), Period.month(6), PaperTown.FORMATS);
      for (Sheet sheet :
          List.of(
              Summary.of(focus),
              BuildOut.of(focus),
              TypicalDay.of(focus),
              Stakeholders.of(focus),
              Events.of(focus))) {
        assertTrue(
            sheet instanceof Sheet.Empty ? hint(sheet).endsWith(".") : lines(sheet).size() > 1);
      }
    }
  }

  @Test
  void aCopyHasTheLocalesDecimalsAndNoFormulas() {
    List<String> names = List.of("=1+1", "a\"b\tc");
    Table table =
        new Table(
            List.of(
                Column.names("Name", names::get),
                Column.of(
                    "kW",
                    "",
                    Column.Kind.NUMBER,
                    row -> row == 0 ? -12345.678 : Double.NaN,
                    x -> "?"),
                Column.of("Share", "", Column.Kind.SHARE, row -> 0.0125, x -> "?")),
            2,
            row -> false);
    assertEquals(
        List.of("Name\tkW\tShare", "\"a\"\"b c\"\t\t1,25%", "'=1+1\t-12345,678\t1,25%"),
        table.toText(new int[] {1, 0}, Locale.GERMANY).lines().toList());
  }

  @Test
  void namesSortAsPeopleCountAndFiguresByValue() {
    List<String> names = List.of("Shop 10", "shop 9", "Zoo", "École");
    double[] figures = {9, 100, -3, 9};
    Table table =
        new Table(
            List.of(
                Column.names("", names::get),
                Column.of("", "", Column.Kind.NUMBER, row -> figures[row], x -> "?")),
            4,
            row -> false);
    assertArrayEquals(new int[] {3, 1, 0, 2}, table.sortedBy(0, false, Locale.US));
    assertArrayEquals(new int[] {1, 0, 3, 2}, table.sortedBy(1, true, Locale.US));
  }

  private Focus focus(Period period, String... names) {
    return new Focus(
        town.results, Stream.of(names).map(town::find).toList(), period, PaperTown.FORMATS);
  }

  private static void assertTable(Sheet sheet, String... lines) {
    assertEquals(List.of(lines), lines(sheet));
  }

  private static List<String> lines(Sheet sheet) {
    Table table = assertInstanceOf(Sheet.Filled.class, sheet).table();
    return IntStream.range(-1, table.rows())
        .mapToObj(
            row ->
                table.columns().stream()
                    .map(column -> row < 0 ? column.title() : column.text().apply(row))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private static double[] curve(Sheet sheet, String name) {
    Chart.Curves chart = (Chart.Curves) ((Sheet.Filled) sheet).chart();
    return chart.curves().stream()
        .filter(curve -> curve.name().equals(name))
        .findAny()
        .orElseThrow()
        .y();
  }

  private static String hint(Sheet sheet) {
    return assertInstanceOf(Sheet.Empty.class, sheet).hint();
  }
}
