package org.gridwright.presentation.grid;

import static org.gridwright.presentation.Period.HORIZON;
import static org.gridwright.presentation.flow.PaperLane.FORMATS;
import static org.gridwright.presentation.flow.PaperLane.line;
import static org.gridwright.presentation.flow.PaperLane.solve;
import static org.gridwright.presentation.flow.PaperLane.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Examples;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkPassagesTest {
  private static final String FORK =
      """
      <buses id="end" parent="fork" kv="10" resistanceOhm="6" minVoltage="0.8" ratingKw="500">
        <reinforcements name="Cable" capacityKw="700" capitalCostPerKw="1" earliestOrder="2030-02"/>
      </buses>
      <buses id="spur" parent="fork"/>
      <buses id="fork" name="Fork" kv="10" resistanceOhm="4" ratingKw="4000"/>
      """;

  private static String text(Passage passage) {
    return String.join("\n", passage.sentences());
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in " + text));
  }

  private static double figure(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertTrue(found.find(), text);
    return Double.parseDouble(found.group(1));
  }

  private static List<String> row(Table table, int row) {
    return table.columns().stream().map(column -> column.text().apply(row)).toList();
  }

  private static Focus all(Results results) {
    return new Focus(results, List.of(), HORIZON, FORMATS);
  }

  @Test
  void theSummaryGivesTheWorstAndTheYearlyLosses() throws IOException {
    Results results = solve(line("ratingKw='1250'"));
    assertHas(
        text(NetworkPassages.summary(results, FORMATS)),
        "loading is 80.0%, of the branch to “end” in Jan 2030",
        "from 0.9000 pu (“end”, Jan 2030) to 1.0000 pu",
        "losses are 425 MWh a year",
        "7,080 EUR",
        "keeps every limit");
    assertEquals(Optional.empty(), NetworkPassages.caveat(results, FORMATS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rating", "import limit", "lowest voltage"})
  void aPlanThatIsMadeWithTheMarginKeepsTheLimit(String limit) throws IOException {
    Study study = line("reactanceOhm='5' powerFactor='0.9'");
    Bus bus = study.getDso().getBuses().get(0);
    boolean voltage = limit.endsWith("voltage");
    DoubleConsumer tighten =
        switch (limit) {
          case "rating" -> margin -> bus.setRatingKw(700 - margin);
          case "import limit" -> margin -> study.getDso().setImportLimitKw(700 - margin);
          default -> margin -> bus.setMinVoltage(0.92 + margin);
        };
    ToDoubleFunction<Results> room =
        results ->
            voltage
                ? AcFlow.of(results).lowestVoltage(0, HORIZON) - 0.92
                : 700 - AcFlow.of(results).highestFlowKw(0, HORIZON);
    tighten.accept(0);
    Results first = solve(study);
    assertTrue(room.applyAsDouble(first) < 0);
    assertHas(NetworkPassages.caveat(first, FORMATS).orElseThrow(), "breaks 1 limit");
    double margin =
        figure(text(NetworkPassages.summary(first, FORMATS)), limit + " that is ([\\d.]+)");
    tighten.accept(margin);
    double left = room.applyAsDouble(solve(study));
    assertTrue(left >= 0 && left < margin / 2, left + " of " + margin);
  }

  @Test
  void aFlowThatDoesNotConvergeIsNoCleanBill() throws IOException {
    Study study = line("");
    study.getDso().getLargeConsumers().get(0).setCount(3);
    String text = text(NetworkPassages.summary(solve(study), FORMATS));
    assertHas(text, "does not converge in 2 steps, first in Jan 2030");
    assertFalse(text.contains("keeps every limit"), text);
  }

  /** A kW more spares shedding at 2 and is bought at 0.1, for twelve hours on each of 31 days. */
  @Test
  void whatBindsIsSaidWithItsHoursAndItsWorth() throws IOException {
    assertEquals(
        "The branch to “end” is full in 372 hours, from Jan 2030. A kW of relief there, in those hours, is worth 707 EUR in present value.",
        text(Bottlenecks.of(solve(study(FORK, "")).solution(), FORMATS)));
  }

  /** In February 40 kW are lost before the fork, and 60 after. */
  @Test
  void theLoadingIsSetAgainstTheRatingInService() throws IOException {
    Results results = solve(study(FORK, ""));
    Sheet.Filled february =
        (Sheet.Filled)
            Loading.of(new Focus(results, List.of(), Period.month(1), FORMATS), Set.of());
    assertEquals(List.of("end", "1,200", "960", "80.0%"), row(february.table(), 0));
    assertEquals(List.of("spur", "", "0", ""), row(february.table(), 2));
    Chart.Curves one = (Chart.Curves) ((Sheet.Filled) Loading.of(all(results), Set.of(0))).chart();
    assertArrayEquals(new double[] {500, 1200, 1200}, one.curves().get(1).y());
  }

  @Test
  void theVoltageIsDrawnFromTheGridToTheSelectedBus() throws IOException {
    Study study = study(FORK, "");
    Results results = solve(study);
    Sheet.Filled sheet = (Sheet.Filled) Voltages.of(all(results), Set.of());
    assertEquals(List.of("end", "0.9000", "1.0000", "0.8000", ""), row(sheet.table(), 0));
    assertArrayEquals(new double[] {1, 0.96, 0.9}, curve(sheet, "Lowest, to end").y(), 1e-8);
    assertArrayEquals(new double[] {0, 1, 2}, curve(sheet, "Lowest, to end").x());
    assertEquals(
        Set.of(0),
        NetworkPassages.buses(results, study.getDso().getLargeConsumers().get(0).getLoads()));
    Sheet.Filled spur = (Sheet.Filled) Voltages.of(all(results), Set.of(1));
    assertArrayEquals(new double[] {1, 0.96, 0.96}, curve(spur, "Lowest, to spur").y(), 1e-8);
  }

  private static Curve curve(Sheet.Filled sheet, String name) {
    return ((Chart.Curves) sheet.chart())
        .curves().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  /** On 1 February the mill draws 1,350 kW, which that month's mean day hides. */
  @Test
  void aPeakThatOnlyTheRealDaysHaveIsNamed() throws IOException {
    Study study = line("ratingKw='1000'");
    double[] year = new double[2 * 365];
    Arrays.setAll(year, step -> step == 2 * 31 + 1 ? 1.5 : step % 2);
    study.getProfiles().get(1).setValues(year);
    assertHas(
        replayed(study),
        "overload the branch to “end” in 1 month in which the typical days do not, first in Feb 2030",
        "135.0% of its rating, with 4.2 MWh shed or curtailed in 12 hours.");
    study.getDso().getBuses().get(0).setRatingKw(1400.0);
    assertHas(replayed(study), "overload no branch");
  }

  private static String replayed(Study study) {
    RealDays days = RealDays.of(study, study.getPolicies().get(0));
    return text(Overloads.of(Replay.of(days, solve(study).solution(), () -> false), FORMATS));
  }

  @Test
  void aStudyWithNoNetworkGetsNoSection() {
    Results village = Examples.solvedVillage();
    assertEquals(List.of(), NetworkPassages.report(village, FORMATS));
    assertTrue(NetworkPassages.summary(village, FORMATS).isEmpty());
    assertEquals(Optional.empty(), NetworkPassages.caveat(village, FORMATS));
  }
}
