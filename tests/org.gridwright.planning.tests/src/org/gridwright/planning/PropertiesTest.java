package org.gridwright.planning;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.gridwright.planning.Studies.optimum;
import static org.gridwright.planning.Studies.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any study. Set {@code gridwright.seeds} to try more of them. */
class PropertiesTest {
  private static final double CENT = 0.01;
  private static final int SEEDS = 30;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("gridwright.seeds", SEEDS));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSolversAgreeAndTheAuditAcceptsTheirPlans(long seed) {
    Problem problem = problem(RandomStudy.of(seed));
    Solution highs = PLANNER.solve(problem, EXACT.withSolver("highs"));
    Solution ojAlgo = PLANNER.solve(problem, EXACT.withSolver("ojalgo").withGap(1e-3));
    assertEquals(highs.status().hasPlan() ? Status.OPTIMAL : Status.INFEASIBLE, ojAlgo.status());
    if (highs.status().hasPlan()) {
      assertEquals(List.of(), Audit.of(problem, highs.plan()).faults());
      assertEquals(List.of(), Audit.of(problem, ojAlgo.plan()).faults());
      assertTrue(ojAlgo.bound() <= highs.figures().objective() + CENT);
      assertTrue(highs.bound() <= ojAlgo.figures().objective() + CENT);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void membersOnTheirOwnDoAtLeastAsWellAsTheirGroup(long seed) {
    Study study = RandomStudy.of(seed);
    Aggregator aggregator = study.getDso().getAggregators().get(0);
    Consumer group = aggregator.getConsumers().get(0);
    group.setCount(2);
    double together = optimum(study);
    group.setCount(1);
    Consumer twin = EcoreUtil.copy(group);
    twin.setName("twin");
    aggregator.getConsumers().add(twin);
    double apart = optimum(study);
    assertTrue(apart <= together + CENT);
    if (study.getPolicies().get(0).getResponse() != Response.INCENTIVE) {
      assertEquals(together, apart, CENT);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neitherHarderPromisesNorFewerCandidatesHelp(long seed) {
    Study study = RandomStudy.of(seed);
    Policy policy = study.getPolicies().get(0);
    double before = optimum(study);
    for (Runnable harder :
        List.<Runnable>of(
            () -> study.getDso().getSites().get(0).getUnits().remove(0),
            () -> policy.setAggregatorGain(policy.getAggregatorGain() + 0.01),
            () -> policy.setConsumerSaving(policy.getConsumerSaving() + 0.001),
            () -> policy.setSavingEveryDay(true))) {
      harder.run();
      double after = optimum(study);
      assertTrue(after >= before - CENT);
      before = after;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDecompositionNeverPassesTheOptimum(long seed) {
    // The longer ones have days that are a year apart, which share their proposals.
    Study study = seed % 6 == 0 ? RandomStudy.of(seed, 3, 14, "INCENTIVE") : RandomStudy.of(seed);
    Solution whole = PLANNER.solve(problem(study), EXACT.withGap(seed % 6 == 0 ? 1e-3 : 0));
    List<Progress> reports = new ArrayList<>();
    Solution parts =
        PLANNER
            .start(
                problem(study), EXACT.withMethod(Method.DECOMPOSITION).withGap(2e-3), reports::add)
            .await();
    assertEquals(whole.status().hasPlan() ? Status.OPTIMAL : Status.INFEASIBLE, parts.status());
    for (Progress report : whole.status().hasPlan() ? reports : List.<Progress>of()) {
      assertTrue(report.bound() <= whole.figures().objective() + CENT, report.toString());
      assertTrue(report.objective() >= whole.bound() - CENT, report.toString());
    }
  }

  @Test
  void theRandomStudiesAreWorthTesting() {
    List<Solution> solved =
        LongStream.range(0, SEEDS)
            .mapToObj(seed -> PLANNER.solve(problem(RandomStudy.of(seed)), EXACT))
            .toList();
    List<Figures> plans = solved.stream().map(Solution::figures).filter(Objects::nonNull).toList();
    assertTrue(plans.size() >= 20 && plans.size() < SEEDS, plans.size() + " have a plan");
    assertTrue(plans.stream().filter(plan -> plan.participationRate() > 0).count() >= 3);
    assertTrue(plans.stream().filter(plan -> plan.installedKw() > 0).count() >= 10);
    assertTrue(plans.stream().filter(plan -> plan.expectedLoss() > 0).count() >= 5);
  }
}
