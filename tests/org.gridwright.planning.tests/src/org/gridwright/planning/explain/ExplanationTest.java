package org.gridwright.planning.explain;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.gridwright.planning.Studies.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.milp.LinearModel;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.RandomStudy;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.Studies;
import org.gridwright.planning.extension.PlanCheck;
import org.gridwright.planning.extension.PlanModel;
import org.gridwright.planning.extension.PlanRule;
import org.gridwright.planning.internal.decomposition.Decomposition;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RuleData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test takes the most columns of one model: many for one model, and 0 for prices. */
class ExplanationTest {
  private static final int WHOLE = 100_000;

  /**
   * A member pays 0.2 × 20 kW = 4 for a day of two steps, and its aggregator earns half of that. It
   * can move 2 kW out of the second step, at a discomfort of 0.01 × 4. The DSO pays 0.03 × 2 for
   * that, and the program pays 0.05 × 2. So the member can save 0.06, which is 1.5%, and the
   * aggregator can gain 0.06, which is 3%; together they have only 0.02 to share.
   */
  private static Study street(String policy) {
    return Studies.of(
        """
        <horizon start='2030-04' months='2' stepMinutes='720'/>
        <dso name='DSO' gridTariff='wholesale'>
          <aggregators name='Homes' tariff='wholesale'>
            <incentives fromHour='12' rate='0.03'/>
            <programs name='Evening' rate='0.05' minReductionKw='0.001' fromHour='12'/>
            <consumers name='Houses' count='3' tariff='retail' discomfortRate='0.01'>
              <loads xsi:type='gw:FlexibleLoad' name='Pumps' profile='ten' maxDown='1' maxUp='1'/>
            </consumers>
          </aggregators>
        </dso>
        <policies name='p' %s</policies>
        <profiles id='ten' values='10'/><profiles id='retail' values='0.2'/>
        <profiles id='wholesale' values='0.1'/>
        """
            .formatted(policy.startsWith(">") ? policy : policy + ">"));
  }

  private static Explanation explain(Problem problem, int columns) {
    Search search = new Search(problem, SolveOptions.defaults(), progress -> {});
    return new Investigation(search, Studies.solver("highs"), columns).run();
  }

  private static List<String> sentences(Study study, int columns) {
    return explain(problem(study), columns).sentences(Locale.ROOT);
  }

  @ParameterizedTest
  @ValueSource(ints = {WHOLE, 0})
  void aConsumerIsNamedWithWhatItCanHave(int columns) {
    List<String> said = sentences(street("consumerSaving='0.05' aggregatorGain='-0.01'"), columns);
    assertEquals("Houses were promised a saving of 5%; at most 1.5% is possible.", said.get(0));
    // An event in May costs the aggregator 31 × 0.04, and it can spare 61 × 0.02. Moving 1/45 kW
    // unpaid in April makes up the rest.
    double best = (31 * 0.06 - 30 * 0.02 / 45) / (61 * 4);
    Reach together =
        explain(problem(street("consumerSaving='0.05' aggregatorGain='-0.01'")), columns)
            .saving()
            .orElseThrow();
    assertTrue(together.found() <= best + 1e-9, together.toString());
    // Prices allow for events in part, which would pass on all of the 0.02 + 0.02.
    assertEquals(columns == WHOLE ? best : 0.01, together.bound(), 1e-7);
    assertEquals(columns == WHOLE, together.isSettled());
  }

  @ParameterizedTest
  @ValueSource(ints = {WHOLE, 0})
  void anAggregatorIsNamedWithWhatItCanHave(int columns) {
    List<String> said = sentences(street("aggregatorGain='0.04'"), columns);
    assertEquals(
        "The aggregator Homes was promised a gain of 4%; at most 3% is possible.", said.get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {WHOLE, 0})
  void promisesThatHoldAloneAreSaidToConflict(int columns) {
    assertEquals(
        "The promises to the aggregator Homes and Houses conflict: each can be kept alone, but not together.",
        sentences(street("consumerSaving='0.01' aggregatorGain='0.01'"), columns).get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {WHOLE, 0})
  void aDailyPromiseFailsOnItsWorstDay(int columns) {
    Study study = street("consumerSaving='0.01' savingEveryDay='true'");
    // In May the bill is twice as high, so the same saving is half the share.
    double[] retail = new double[24];
    Arrays.setAll(retail, i -> i / 2 == 4 ? 0.4 : 0.2);
    study.getProfiles().get(1).setValues(retail);
    assertEquals(
        "Houses were promised a saving of 1% on every day; in 2030-05 at most 0.75% is possible.",
        sentences(study, columns).get(0));
  }

  @Test
  void aPromiseOnAnIncomeOfNothingIsToldInMoney() {
    Study study = street("><substitutions profile='wholesale' by='ten'/>");
    study.setCurrency("EUR");
    Aggregator homes = study.getDso().getAggregators().get(0);
    homes.getConsumers().get(0).setTariff(study.getProfiles().get(1));
    study.getProfiles().get(2).setValues(new double[] {0.2});
    // 61 days of 12 hours and 3 members, who cost 9.8 × 20 more and can earn 0.06.
    Reach reach = explain(problem(study), WHOLE).aggregators().get(0).shortfalls().get(0).reach();
    assertEquals(-61 * 12 * 3 * (196 - 0.06), reach.bound(), 1);
    assertEquals(
        "The aggregator Homes was promised a gain of 0 EUR; at most -430,000 EUR is possible.",
        sentences(study, WHOLE).get(0));
  }

  @Test
  void aConflictLeavesOutWhoIsNotPartOfIt() {
    Study study = street("consumerSaving='0.01' aggregatorGain='0.001'");
    Aggregator homes = study.getDso().getAggregators().get(0);
    org.gridwright.model.study.Consumer flat = EcoreUtil.copy(homes.getConsumers().get(0));
    flat.setName("Flat");
    flat.setCount(1);
    homes.getConsumers().get(0).setCount(30);
    homes.getConsumers().add(flat);
    assertEquals(
        List.of("Houses", "Homes"),
        explain(problem(study), WHOLE).aggregators().get(0).conflict().stream()
            .map(Party::name)
            .toList());
  }

  @Test
  void theReferenceStudyNamesItsPartiesAndARemedyThatWorks() throws IOException {
    Study study = StudyFiles.load(Studies.SMALL.resolve("promises.gridwright"));
    study.getHorizon().setMonths(1);
    Explanation explanation =
        Explainer.explain(
            problem(study, "too-much"), SolveOptions.defaults(), progress -> {}, () -> false);
    List<String> said = explanation.sentences(Locale.ROOT);
    assertTrue(
        said.get(2).startsWith("Houses were promised a saving of 20%; at most 0.8"), said.get(2));
    String remedy = said.get(said.size() - 1);
    assertTrue(remedy.startsWith("Every promise can be kept with consumerSaving 0.00"), remedy);
    study.getPolicies().get(5).setConsumerSaving(Double.parseDouble(remedy.split(" ")[7]));
    assertTrue(PLANNER.solve(problem(study, "too-much"), EXACT.withGap(1)).status().hasPlan());
  }

  /** The planner and its audit are the judges of both ends of the reach. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void whatIsFoundHasAPlanAndNothingAboveTheBoundHas(long seed) {
    Study study = RandomStudy.of(seed, 6, 2, "INCENTIVE");
    Policy policy = study.getPolicies().get(0);
    policy.getSubstitutions().clear();
    boolean saving = seed % 2 == 0;
    DoubleConsumer promise = saving ? policy::setConsumerSaving : policy::setAggregatorGain;
    policy.setAggregatorGain(0);
    policy.setConsumerSaving(0);
    for (int columns : new int[] {WHOLE, 0}) {
      promise.accept(5);
      Explanation explanation = explain(problem(study), columns);
      Reach reach = (saving ? explanation.saving() : explanation.gain()).orElseThrow();
      assertTrue(columns == 0 || reach.isSettled(), reach.toString());
      promise.accept(reach.found() - 1e-7);
      assertTrue(
          PLANNER.solve(problem(study), EXACT.withGap(1)).status().hasPlan(), reach.toString());
      promise.accept(reach.bound() + 1e-5);
      assertEquals(
          Status.INFEASIBLE,
          PLANNER.solve(problem(study), EXACT.withGap(1)).status(),
          reach.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void bothWaysAgreeOnWhatEachCanHaveAlone(long seed) {
    Study study = RandomStudy.of(seed, 6, 1, "INCENTIVE");
    study.getPolicies().get(0).setAggregatorGain(50);
    study.getPolicies().get(0).setConsumerSaving(5);
    Map<Party, Reach> exact = alone(explain(problem(study), WHOLE));
    Map<Party, Reach> priced = alone(explain(problem(study), 0));
    assertEquals(
        problem(study).consumers().size() + problem(study).aggregators().size(), priced.size());
    priced.forEach(
        (party, reach) ->
            assertTrue(
                reach.found() <= exact.get(party).bound() + 1e-7
                    && exact.get(party).found() <= reach.bound() + 1e-7,
                party + " " + reach + " " + exact.get(party)));
  }

  private static Map<Party, Reach> alone(Explanation explanation) {
    return explanation.aggregators().stream()
        .flatMap(findings -> findings.shortfalls().stream())
        .collect(Collectors.toMap(Shortfall::party, Shortfall::reach));
  }

  /** The same month of three years shares its columns. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, -0.3})
  void likeYearsGiveTheSameShares(double growth) {
    Study study = street("consumerSaving='0.05' aggregatorGain='-0.02'");
    study.getHorizon().setMonths(30);
    study.getHorizon().setLoadGrowth(growth);
    study.getHorizon().setDiscountRate(0.1);
    List<org.gridwright.model.study.Consumer> all =
        study.getDso().getAggregators().get(0).getConsumers();
    while (all.size() < 12) {
      all.add(EcoreUtil.copy(all.get(0)));
      all.get(all.size() - 1).setName("Row " + all.size());
    }
    Explanation explanation = explain(problem(study), 0);
    for (Reach reach :
        List.of(
            alone(explanation).get(new Party("Row 7", false, 3)),
            explanation.saving().orElseThrow())) {
      assertEquals(0.015, reach.found(), 1e-4);
      assertEquals(0.015, reach.bound(), 1e-4);
    }
    assertEquals(
        "8 more consumers of Homes cannot have their saving; none of them can pass 1.5%.",
        explanation.sentences(Locale.ROOT).get(4));
  }

  @Test
  void aLargeStudyIsRefutedByItsPricesAlone() throws IOException {
    Study study = StudyFiles.load(Studies.ROOT.resolve("examples/urban.gridwright"));
    study.getHorizon().setMonths(3);
    study.getPolicies().get(2).setConsumerSaving(0.05);
    Set<String> phases = new HashSet<>();
    Solution solution =
        PLANNER
            .start(
                problem(study, "C"),
                SolveOptions.defaults(),
                progress -> phases.add(progress.phase()))
            .await();
    assertEquals(Status.INFEASIBLE, solution.status());
    assertEquals(Set.of("Finding prices", "Checking the promises"), phases);
  }

  @Test
  void aPromiseThatCanJustBeKeptIsNotRefuted() {
    for (double saving : new double[] {0.015, 0.0151}) {
      Problem problem = problem(street("aggregatorGain='-0.02' consumerSaving='" + saving + "'"));
      Search search = new Search(problem, SolveOptions.defaults(), progress -> {});
      try (Workers workers = new Workers(search)) {
        new Decomposition(search, Studies.solver("highs"), workers, null, Tuning.DEFAULT)
            .solve(1, null);
        assertEquals(saving > 0.015, search.bound() == Double.POSITIVE_INFINITY);
      }
    }
  }

  @Test
  void aPlugInsRuleIsNotBlamedOnAPromise() {
    Problem modest = withRule(problem(street("consumerSaving='0.01' aggregatorGain='-0.02'")));
    assertEquals(Status.INFEASIBLE, PLANNER.solve(modest, EXACT).status());
    assertEquals(
        List.of("Without the rule \"Never\" there is a plan, and it keeps every promise."),
        explain(modest, WHOLE).sentences(Locale.ROOT));
    List<String> both =
        explain(withRule(problem(street("consumerSaving='0.05'"))), WHOLE).sentences(Locale.ROOT);
    assertEquals(
        "These figures leave out the rule \"Never\", which may allow less.",
        both.get(both.size() - 1));
  }

  private static Problem withRule(Problem plain) {
    PlanRule never =
        new PlanRule() {
          @Override
          public void formulate(PlanModel model) {
            LinearModel.Row row = model.addRow("never", LinearModel.NO_INDEX);
            model.demand(0, 0, 1, row);
            row.atMost(-1);
          }

          @Override
          public void audit(PlanCheck check) {
            check.fault("is never kept.");
          }
        };
    return new Problem(
        plain.name(),
        plain.currency(),
        plain.policy(),
        plain.timeline(),
        plain.dso(),
        plain.risk(),
        plain.weathers(),
        plain.sites(),
        plain.units(),
        plain.aggregators(),
        plain.consumers(),
        plain.largeConsumers(),
        List.of(new RuleData("Never", never)));
  }

  @Test
  void theSolverInPureJavaSaysTheSame() {
    Problem problem = problem(street("consumerSaving='0.01' aggregatorGain='0.01'"));
    SolveOptions options = SolveOptions.defaults().withSolver("ojalgo");
    assertEquals(
        explain(problem, WHOLE).sentences(Locale.ROOT),
        Explainer.explain(problem, options, progress -> {}, () -> false).sentences(Locale.ROOT));
  }

  @Test
  void aSearchThatIsStoppedClaimsNothing() {
    Problem problem = problem(street("consumerSaving='0.05'"));
    List<String> expected =
        List.of(
            "It was not settled whether the promises within Homes can be kept.",
            "The search for the cause was stopped early. More time may tell more.");
    SolveOptions options = SolveOptions.defaults();
    assertEquals(
        expected,
        Explainer.explain(problem, options, progress -> {}, () -> true).sentences(Locale.ROOT));
    assertEquals(
        expected,
        Explainer.explain(
                problem, options.withTimeLimit(Duration.ofNanos(1)), progress -> {}, () -> false)
            .sentences(Locale.ROOT));
  }

  @Test
  void aLimitThatIsNotReachedIsCalledALimitAndRoundingWidensIt() {
    Reach reach = new Reach(0.05, 0.011199, 0.012301, false);
    Shortfall shortfall = new Shortfall(new Party("Mill", false, 1), reach, Optional.empty());
    AggregatorFindings findings =
        new AggregatorFindings(
            "Homes", true, List.of(shortfall), List.of(), true, Optional.empty(), Optional.empty());
    assertEquals(
        "Mill was promised a saving of 5%; at most 1,24% is possible (a proven limit; the best found is 1,11%).",
        new Explanation(problem(street("")), List.of(findings), true)
            .sentences(Locale.GERMANY)
            .get(0));
    assertEquals(
        "4.9991%", new Shares(Locale.ROOT, "").bound(new Reach(0.04999200, 0, 0.04999011, false)));
  }
}
