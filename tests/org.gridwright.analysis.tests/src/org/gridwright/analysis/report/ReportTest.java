package org.gridwright.analysis.report;

import static org.gridwright.analysis.Street.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Street;
import org.gridwright.analysis.compare.Comparer;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.ComparisonFolder;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.figures.CashFlow;
import org.gridwright.presentation.overlay.Overlay;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A comparison in which everything has a name that is more than text to some program. */
class ReportTest {
  private static final String ALL = String.join(" ", Street.NAMES);

  @TempDir static Path folder;
  private static Comparison comparison;
  private static Report report;

  @BeforeAll
  static void compare() throws IOException {
    Study study = Street.study();
    study.setName(ALL);
    study.setCurrency("<b>");
    Street.NAMES.forEach(name -> Street.addPolicy(study, name).setResponse(Response.NONE));
    Street.addPolicy(study, "greedy").setConsumerSaving(0.9);
    study
        .getDso()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof NamedElement named) {
                named.setName(Street.NAMES.get(0));
              }
            });
    ComparisonFolder stored = new ComparisonFolder(folder.resolve("plans"), study);
    stored.solve(
        study.getPolicies(), new Comparer(Street.runner(), SolveOptions.defaults(), Locale.US));
    comparison = stored.read();
    report =
        Reports.of(
            study,
            Layout.arrange(study),
            comparison,
            Formats.of(Locale.GERMANY, study.getCurrency()));
  }

  @Test
  void thePageIsWholeAndItsNamesAreText() throws IOException {
    report.save(folder.resolve("report.html"));
    String page = Files.readString(folder.resolve("report.html"));
    assertHas(
        page,
        "“paid” is the best policy",
        "Order &lt;script&gt;x&lt;/script&gt; in Jan",
        "proven gap",
        "cannot be ranked",
        "“greedy” is infeasible",
        "promised a saving of 90",
        "Discount rate",
        "a&quot;; b $(c)");
    assertEquals(
        Overlay.suiting(comparison.best().orElseThrow().results().problem()).size(),
        matches("<figcaption>", page).size());
    assertEquals(
        List.of(), matches("<script|<b>|<link|<img|src=|href=\"[^#]|url\\([^#]|@import", page));

    List<String> ids = matches("(?<= id=\")[^\"]*", page);
    assertEquals(ids.size(), Set.copyOf(ids).size(), "No two pictures share an id");
    List<String> clips = matches("(?<=url\\(#)[^)]*", page);
    assertFalse(clips.isEmpty());
    assertTrue(ids.containsAll(clips));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void theWorkbookHasUnroundedNumbersWithFormatsAndNoFormula() throws IOException {
    Path file = folder.resolve("report.xlsx");
    report.save(file);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(Files.readAllBytes(file)), new ReadingOptions(true, false))) {
      List<Row> rows = workbook.findSheet("Policies").orElseThrow().read();
      Row header = row(rows, "Policy");
      Outcome paid = comparison.entries().get(0).outcome();
      Cell income = row(rows, "paid").getCell(column(header, "Net income (<b>)"));
      assertEquals(paid.get(Measure.NET_INCOME), income.asNumber().doubleValue());
      assertEquals("#,##0", income.getDataFormatString());
      Cell moved = row(rows, "paid").getCell(column(header, "Load moved"));
      assertEquals(paid.get(Measure.MODIFICATION), moved.asNumber().doubleValue());
      assertEquals("#,##0.00%", moved.getDataFormatString());
      for (String name : Street.NAMES) {
        assertEquals(CellType.STRING, row(rows, name).getCell(0).getType());
      }
      Cell rate =
          row(workbook.findSheet("Assumptions").orElseThrow().read(), "Discount rate a year")
              .getCell(1);
      assertEquals(0.05, rate.asNumber().doubleValue());
    }
  }

  private static Row row(List<Row> rows, String first) {
    return rows.stream()
        .filter(row -> row.getCellCount() > 0 && row.getCellText(0).equals(first))
        .findFirst()
        .orElseThrow();
  }

  private static int column(Row header, String title) {
    return IntStream.range(0, header.getCellCount())
        .filter(at -> header.getCellText(at).equals(title))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aStudyWithAFullYearGetsItsRealDays() throws IOException {
    Study study = Street.study();
    double[] sun = new double[365 * 4];
    // Every other day has twice the sun, more than the street can use.
    Arrays.setAll(sun, step -> step % 8 == 2 ? 0.8 : 0);
    study.getProfiles().get(0).setValues(sun);
    study.getDso().getSites().get(0).getUnits().stream()
        .map(CandidateUnit.class::cast)
        .forEach(unit -> unit.setCapitalCostPerKw(100));
    Results results =
        Results.of(
            Planner.installed()
                .solve(Problem.of(study, study.getPolicies().get(1)), SolveOptions.defaults()));
    String page =
        PageWriter.html(
            Reports.of(study, Layout.arrange(study), results, Formats.of(Locale.US, "EUR")));
    assertHas(page, "<h2>Real days</h2>", "<h2>What binds</h2>", "Curtailed");
    assertFalse(PageWriter.html(report).contains("Real days"));
  }

  @Test
  void theDecisionOwnsUpToPromisesThatTheRealDaysBreak() throws IOException {
    Study study = Street.study();
    Profile load =
        study.getDso().getAggregators().get(0).getConsumers().get(0).getLoads().get(0).getProfile();
    double[] day = load.getValues();
    // Three dates in four have too little load to earn what the mean day does.
    load.setValues(
        IntStream.range(0, 365 * 4)
            .mapToDouble(
                step ->
                    day[step % 4]
                        * (step / 4 % 4 == 0 && step % 4 == 3 ? 3.7 : step % 4 == 3 ? 0.1 : 1))
            .toArray());

    String oneDay = page(study);
    assertHas(
        oneDay.split("</section>")[0], "On the real days the gain is", "but on the real days");
    assertFalse(oneDay.contains("Every promise is kept"));

    study.getHorizon().setTypicalDays(2);

    assertHas(
        page(study),
        "Every promise is kept, on the real days too.",
        ", as planned.",
        "The typical day of each date",
        "Demand: duration curve",
        ">day 1<");
  }

  private static String page(Study study) throws IOException {
    Results results =
        Results.of(
            Planner.installed()
                .solve(Problem.of(study, study.getPolicies().get(0)), SolveOptions.defaults()));
    return PageWriter.html(
        Reports.of(study, Layout.arrange(study), results, Formats.of(Locale.US, "EUR")));
  }

  @Test
  void theManualsFormulasGiveOurNpvAndIrr() throws IOException {
    Results best = comparison.best().orElseThrow().results();
    double[] flows;
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(WorkbookWriter.bytes(report)))) {
      // From H6 down.
      flows =
          workbook.findSheet("Monthly cash flow").orElseThrow().read().stream()
              .filter(row -> row.getRowNum() >= 6)
              .mapToDouble(row -> row.getCell(7).asNumber().doubleValue())
              .toArray();
    }
    DoubleUnaryOperator npv =
        rate ->
            IntStream.range(0, flows.length)
                .mapToDouble(month -> flows[month] / Math.pow(1 + rate, month / 12.0))
                .sum();

    assertEquals(best.problem().timeline().months() + 1, flows.length);
    assertEquals(best.account(Period.HORIZON).gain(), npv.applyAsDouble(0.05), 1e-6);
    assertEquals(0, npv.applyAsDouble(CashFlow.of(best).appraisal().irr().orElseThrow()), 1e-6);
  }

  @Test
  void aStudyWithNoBatteryNetworkOrEmissionsKeepsItsColumns() throws IOException {
    assertHas(
        Files.readString(folder.resolve("plans/compare.csv")), ",originalGrid,timeCalled,study,");
    assertEquals(
        List.of(), matches("(?i)batter|carbon price|peak charge<|CO₂", PageWriter.html(report)));
  }

  @Test
  void theTableKeepsNamesFromASpreadsheet() throws IOException {
    assertHas(
        Files.readString(folder.resolve("plans/compare.csv")),
        "\n'=1+1,optimal,",
        "\n\"a\"\"; b $(c)\",optimal,",
        "\n../out,optimal,");
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
