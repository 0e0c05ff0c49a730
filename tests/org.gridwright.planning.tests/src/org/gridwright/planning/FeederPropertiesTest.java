package org.gridwright.planning;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.gridwright.planning.Studies.optimum;
import static org.gridwright.planning.Studies.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.margin.Congestion;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must hold with batteries, a network and standing offers. Set {@code gridwright.seeds} to try
 * more.
 */
class FeederPropertiesTest {
  private static final double CENT = 0.01;

  static LongStream seeds() {
    return PropertiesTest.seeds();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMethodsHoldEachOther(long seed, @TempDir Path folder) throws IOException {
    Study study = RandomFeeder.of(seed);
    study.getPolicies().get(0).setPayEveryReduction(seed % 2 == 0);
    Problem problem = problem(study);
    Solution whole = PLANNER.solve(problem, EXACT);
    List<Progress> reports = new ArrayList<>();
    Solution parts =
        PLANNER
            .start(problem, EXACT.withMethod(Method.DECOMPOSITION).withGap(2e-3), reports::add)
            .await();
    assertEquals(whole.status(), parts.status());
    if (whole.status().hasPlan()) {
      for (Progress report : reports) {
        assertTrue(report.bound() <= whole.figures().objective() + CENT, report.toString());
        assertTrue(report.objective() >= whole.bound() - CENT, report.toString());
      }
      PlanFolder.write(parts, folder);
      assertEquals(List.of(), PlanFolder.read(problem, folder).faults());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aNetworkWithNoLimitsChangesNothing(long seed) {
    Study study = RandomFeeder.of(seed);
    // With an import limit, load may be shed with or without buses.
    study.getDso().setImportLimitKw(1e4);
    for (Bus bus : study.getDso().getBuses()) {
      bus.setRatingKw(null);
      bus.setMinVoltage(null);
      bus.setMaxVoltage(null);
      bus.setKv(20);
    }
    double with = optimum(study);
    List.copyOf(study.getDso().getBuses()).forEach(EcoreUtil::delete);
    assertEquals(optimum(study), with, CENT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neitherFewerCandidatesNorStandingOffersHelp(long seed) {
    Study study = RandomFeeder.of(seed);
    Policy policy = study.getPolicies().get(0);
    double before = optimum(study);
    for (Runnable harder :
        List.<Runnable>of(
            () ->
                study.getDso().getSites().stream()
                    .filter(site -> !site.getBatteries().isEmpty())
                    .findFirst()
                    .orElseThrow()
                    .getBatteries()
                    .remove(0),
            () -> policy.setPayEveryReduction(true),
            () -> policy.setBuildBatteries(false),
            () -> policy.setBuildReinforcements(false),
            () -> policy.setBuildUnits(false))) {
      harder.run();
      double after = optimum(study);
      assertTrue(after >= before - CENT, after + " against " + before);
      before = after;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHigherCarbonPriceNeverRaisesEmissions(long seed) {
    Study study = RandomFeeder.of(seed);
    // Only then are tonnes and their present cost in one ratio.
    study.getHorizon().setDiscountRate(0);
    double before = Double.POSITIVE_INFINITY;
    for (double price : new double[] {0, 60, 400}) {
      study.getPolicies().get(0).setCarbonPrice(price);
      Figures figures = PLANNER.solve(problem(study), EXACT).figures();
      double tonnes = figures == null ? 0 : figures.emissionsTonnes();
      assertTrue(tonnes <= before + 1e-4, tonnes + " t against " + before);
      before = tonnes;
    }
  }

  @Test
  void theRandomFeedersAreWorthTesting() {
    List<Solution> solved =
        LongStream.range(0, 30)
            .mapToObj(seed -> PLANNER.solve(problem(RandomFeeder.of(seed)), EXACT))
            .filter(one -> one.status().hasPlan())
            .toList();
    assertTrue(solved.stream().filter(one -> one.figures().batteryKw() > 0).count() >= 10);
    assertTrue(solved.stream().filter(one -> one.figures().reinforcedKw() > 0).count() >= 5);
    Set<Congestion.Kind> reached =
        solved.stream()
            .flatMap(one -> Congestion.of(one).stream())
            .map(Congestion::kind)
            .collect(Collectors.toSet());
    assertEquals(Set.of(Congestion.Kind.values()), reached);
  }
}
