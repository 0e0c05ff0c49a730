package org.gridwright.analysis.compare;

import static org.gridwright.analysis.Street.assertHas;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Runner;
import org.gridwright.analysis.Street;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Figures;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  private static final Formats FORMATS = Formats.of(Locale.US, "EUR");

  @TempDir Path folder;

  private Comparison solve(Study study, List<Policy> policies) throws IOException {
    return new ComparisonFolder(folder, study)
        .solve(
            policies, new Comparer(Street.runner(), SolveOptions.defaults().withGap(0), Locale.US));
  }

  @Test
  void everyNameGetsAFolderOfItsOwnInside() throws IOException {
    Study study = Street.study();
    Stream.concat(
            Street.NAMES.stream(),
            Stream.of(
                "..",
                ".",
                "Paid",
                "compare.csv",
                "CON",
                "a/b",
                "a:b",
                "x".repeat(300),
                "x".repeat(301)))
        .forEach(name -> Street.addPolicy(study, name));
    ComparisonFolder comparison = new ComparisonFolder(folder, study);
    Set<String> names = new HashSet<>(Set.of("compare.csv", "con"));
    for (Policy policy : study.getPolicies()) {
      Path plan = comparison.planOf(policy.getName());
      assertEquals(folder, plan.normalize().getParent());
      String name = plan.getFileName().toString();
      assertTrue(name.matches("[\\w=][\\w .+=()-]{0,60}"), name);
      assertTrue(names.add(name.toLowerCase(Locale.ROOT)), name);
    }
    assertEquals(folder.resolve("paid"), comparison.planOf("paid"));
  }

  @Test
  void achievedSharesAreThoseOfAllMembersTogether() throws IOException {
    Study study = Street.study();
    Aggregator aggregator = study.getDso().getAggregators().get(0);
    org.gridwright.model.study.Consumer still = EcoreUtil.copy(aggregator.getConsumers().get(0));
    still.setName("Still");
    still.setCount(10);
    still.setMaxDown(0);
    aggregator.getConsumers().add(still);
    solve(study, study.getPolicies());

    Comparison.Entry paid = new ComparisonFolder(folder, study).read().entries().get(0);
    Figures figures = paid.results().solution().figures();
    double saving = figures.consumers().get(0).achieved();
    assertTrue(saving > 1e-4, "The houses save");
    assertEquals(saving * 30 / 40, paid.outcome().get(Measure.SAVING), 1e-9);
    assertEquals(0, paid.outcome().get(Measure.LEAST_SAVING), 1e-9);
    assertEquals(figures.aggregators().get(0).achieved(), paid.outcome().get(Measure.GAIN), 1e-9);
  }

  @Test
  void theTypicalDaysShareOneChart() throws IOException {
    Study study = Street.study();
    solve(study, study.getPolicies());
    PolicyDays days =
        new PolicyDays(new ComparisonFolder(folder, study).read(), Period.month(2), FORMATS);
    List<Curve> curves = ((Chart.Curves) days.loads()).curves();
    assertEquals(
        List.of("Generation under paid", "paid", "none", "Base case"),
        curves.stream().map(Curve::name).toList());
    // Thirty houses of 1 kW in the evening, of which a fifth can move.
    assertArrayEquals(
        new double[] {0, 24, 30, 30},
        curves.stream().mapToDouble(curve -> curve.y()[3]).toArray(),
        1e-6);
    assertEquals(-6, ((Chart.Curves) days.changes()).curves().get(0).y()[3], 1e-6);
  }

  @Test
  void aLaterComparisonLeavesOutThePoliciesOfAnEarlierOne() throws IOException {
    Study study = Street.study();
    solve(study, study.getPolicies());
    solve(study, study.getPolicies().subList(1, 2));
    Comparison read = new ComparisonFolder(folder, study).read();
    assertEquals(List.of("none"), read.entries().stream().map(Comparison.Entry::policy).toList());
  }

  @Test
  void aStopLeavesTheOtherPoliciesPendingThoughTheirOldPlansAreThere() throws IOException {
    Study study = Street.study();
    solve(study, study.getPolicies());
    Runner runner = Street.runner();
    runner.stop();
    ComparisonFolder stored = new ComparisonFolder(folder, study);
    stored.solve(study.getPolicies(), new Comparer(runner, SolveOptions.defaults(), Locale.US));
    assertHas(
        String.join(" ", stored.read().verdict(FORMATS)),
        "No policy has a plan.",
        "“none” is not ranked.");
  }
}
