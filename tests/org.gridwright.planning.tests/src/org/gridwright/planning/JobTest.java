package org.gridwright.planning;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Technology;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a solve starts, reports and ends. */
class JobTest {
  private static final SolveOptions IN_PARTS =
      SolveOptions.defaults().withMethod(Method.DECOMPOSITION);

  /** Stands in for HiGHS, and spoils its answer or cannot be loaded. */
  private record Faulty(String name, int reach, String trouble, UnaryOperator<Result> spoil)
      implements Solver {
    @Override
    public String version() {
      return "0";
    }

    @Override
    public Optional<String> whyUnavailable() {
      return Optional.ofNullable(trouble);
    }

    @Override
    public Result solve(LinearModel model, Request request, Monitor monitor) {
      return spoil.apply(Studies.solver("highs").solve(model, request, monitor));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Finding prices", "Choosing orders", "Making a plan"})
  void cancellingInAnyPhaseLeavesAnAuditedPlan(String phase) throws IOException {
    Problem problem = Studies.small("all-loads", "paid");
    CompletableFuture<SolveJob> job = new CompletableFuture<>();
    job.complete(
        PLANNER.start(
            problem,
            IN_PARTS,
            progress -> {
              if (progress.phase().equals(phase)) {
                job.join().cancel();
              }
            }));
    Solution solution = job.join().await();
    assertEquals(Status.FEASIBLE, solution.status());
    assertEquals(List.of(), Audit.of(problem, solution.plan()).faults());
  }

  @Test
  void timeThatIsUpBeforeAnyPlanLeavesTheStatusUnknown() throws IOException {
    Solution solution =
        PLANNER.solve(
            Studies.small("promises", "shared"), EXACT.withTimeLimit(Duration.ofNanos(1)));
    assertEquals(Status.UNKNOWN, solution.status());
    assertNull(solution.plan());
  }

  @Test
  void thePlanIsTheSameForAnyNumberOfThreads() throws IOException {
    Problem problem = Studies.urban(14, "E");
    Solution one = PLANNER.solve(problem, IN_PARTS.withGap(0.003).withThreads(1));
    Solution three = PLANNER.solve(problem, IN_PARTS.withGap(0.003).withThreads(3));
    assertEquals(Status.OPTIMAL, one.status());
    assertEquals(one.bound(), three.bound());
    assertEquals(one.plan().orders(), three.plan().orders());
    assertEquals(text(one.plan()), text(three.plan()));
  }

  @Test
  void theBoundOnlyRisesAndThePlanOnlyImproves() throws IOException {
    List<Progress> reports = new ArrayList<>();
    Solution solution =
        PLANNER
            .start(Studies.small("all-loads", "paid"), IN_PARTS.withGap(0.005), reports::add)
            .await();
    for (int i = 1; i < reports.size(); i++) {
      assertTrue(reports.get(i).bound() >= reports.get(i - 1).bound());
      assertTrue(reports.get(i).objective() <= reports.get(i - 1).objective() + 1e-4);
    }
    assertEquals(solution.gap(), reports.get(reports.size() - 1).gap());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void onlyWhatPaysIsMovedAndCalled(Method method) {
    // Moving 5 kW off the peak is all that pays. Its discomfort of 0.01 needs that one step's pay.
    Study study =
        Studies.of(
            """
        <horizon start='2030-04' months='1' stepMinutes='360'/>
        <dso name='DSO' gridTariff='grid'><aggregators name='A' tariff='flat'>
          <incentives fromHour='18' rate='0.05'/><programs name='P' rate='0.02' minReductionKw='1'/>
          <consumers name='C' tariff='flat' maxDown='1' maxUp='1' discomfortRate='0.001'>
            <loads xsi:type='gw:FlexibleLoad' name='F' profile='ten' maxDown='0.25' maxUp='1'/>
            <loads xsi:type='gw:FlexibleLoad' name='G' profile='ten' maxDown='0.25' maxUp='1'/>
            <loads xsi:type='gw:UninterruptibleLoad' name='U' profile='early' laterHours='12'/>
          </consumers>
        </aggregators></dso>
        <policies name='p'/><profiles id='flat' values='0.2'/><profiles id='grid' values='0.1 0.1 0.1 0.3'/>
        <profiles id='ten' values='10'/><profiles id='early' values='2 0 0 0'/>
        """);
    Schedule day =
        PLANNER
            .solve(Studies.problem(study), SolveOptions.defaults().withMethod(method))
            .plan()
            .schedules()[0][0];
    assertEquals(
        10,
        Arrays.stream(day.changes())
            .filter(Objects::nonNull)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .sum(),
        1e-3);
    assertEquals(List.of(new Event(0, 3, 1)), day.events());
  }

  @Test
  void autoPassesOverSolversThatCannotRunAndSaysSo() throws IOException {
    List<String> notices = new ArrayList<>();
    Planner planner =
        new Planner(
            List.of(Studies.solver("ojalgo"), new Faulty("native", 1 << 30, "no library", null)));
    Solution solution =
        planner
            .start(
                Studies.small("flexible", "none"),
                SolveOptions.defaults(),
                Studies.keeping(notices))
            .await();
    assertEquals("ojalgo", solution.solver());
    assertEquals(
        List.of(
            "The solver native cannot run on this machine: no library",
            "Using the solver ojalgo and the method decomposition."),
        notices);
    assertTrue(
        assertThrows(
                PlanningException.class,
                () -> planner.solve(solution.problem(), EXACT.withSolver("native")))
            .isRefusal());
    assertTrue(
        assertThrows(
                PlanningException.class,
                () -> planner.solve(solution.problem(), EXACT.withSolver("cplex")))
            .getMessage()
            .contains("native, ojalgo"));
  }

  @Test
  void aSolversFalseClaimsAreNotPassedOn() throws IOException {
    Problem problem = Studies.small("flexible", "none");
    assertThrows(
        PlanningException.class,
        () ->
            solve(
                problem,
                result -> new Result(result.values(), result.objective(), result.bound() + 100)));
    assertThrows(PlanningException.class, () -> solve(problem, result -> Result.INFEASIBLE));
    assertEquals(
        Status.FEASIBLE,
        solve(
                problem,
                result -> new Result(result.values(), result.objective(), result.bound() - 100))
            .status());
  }

  @Test
  void aModelPastTheLimitIsRefusedBeforeItIsBuilt() throws IOException {
    Problem problem = Studies.urban(600, "C");
    assertTrue(
        assertThrows(PlanningException.class, () -> PLANNER.solve(problem, EXACT))
            .getMessage()
            .contains("the limit is 5,000,000"));
  }

  @Test
  void theFingerprintFollowsWhatDecidesThePlan() {
    Study study = RandomStudy.of(1);
    String first = Studies.problem(study).fingerprint();
    study.setName("Renamed");
    study.getDso().getSites().get(0).getUnits().get(0).setTechnology(Technology.WIND);
    assertEquals(first, Studies.problem(study).fingerprint());
    study
        .getDso()
        .getAggregators()
        .get(0)
        .getConsumers()
        .get(0)
        .getLoads()
        .get(0)
        .setScale(1.000001);
    assertNotEquals(first, Studies.problem(study).fingerprint());
  }

  private static Solution solve(Problem problem, UnaryOperator<Result> spoil) {
    return new Planner(List.of(new Faulty("faulty", 1000, null, spoil))).solve(problem, EXACT);
  }

  private static List<String> text(Plan plan) {
    return Arrays.stream(plan.schedules())
        .flatMap(Arrays::stream)
        .map(day -> Arrays.deepToString(day.changes()) + day.events())
        .toList();
  }

  @Test
  void anExperienceChangesNoOptimumWhateverItCameFrom() throws IOException {
    Experience experience = new Experience();
    SolveOptions options = IN_PARTS.withGap(0.01);
    Study study = StudyFiles.load(Studies.SMALL.resolve("flexible.gridwright"));
    List<Problem> problems =
        new ArrayList<>(
            List.of(Studies.small("promises", "too-much"), Studies.problem(study, "paid")));
    study.getPolicies().forEach(policy -> policy.setIncentiveFactor(1.5));
    problems.add(Studies.problem(study, "paid"));
    study.getDso().getAggregators().get(0).getConsumers().get(0).setMaxDown(0.02);
    problems.addAll(List.of(Studies.problem(study, "paid"), Studies.small("thermostatic", "paid")));
    for (Problem problem : problems) {
      Experience twin = experience.copy();
      List<Progress> reports = new ArrayList<>();
      Solution warm =
          PLANNER.start(problem, options.withExperience(experience), reports::add).await();
      Solution cold = PLANNER.solve(problem, EXACT.withGap(1e-3));
      assertEquals(cold.status(), warm.status());
      assertTrue(reports.stream().noneMatch(report -> report.phase().equals("Building the model")));
      if (cold.status().hasPlan()) {
        assertTrue(warm.bound() <= cold.figures().objective() + 0.01);
        assertEquals(
            text(warm.plan()),
            text(PLANNER.solve(problem, options.withExperience(twin).withThreads(1)).plan()));
      }
    }
  }

  @Test
  void dailyPromisesAreKeptWithoutTheMonolith() throws IOException {
    // Every member must be called every day, and whole events pay more than it needs.
    Study study = StudyFiles.load(Studies.ROOT.resolve("examples/urban.gridwright"));
    study.getHorizon().setMonths(2);
    Policy policy = study.getPolicies().get(4);
    policy.setConsumerSaving(0.0003);
    policy.setSavingEveryDay(true);
    assertSolvedInParts(Problem.of(study, policy), 0.02);
  }

  @Test
  void incentivesThatHardlyPayAreSolvedWithoutTheMonolith() throws IOException {
    // The aggregators' promises then need prices of twenty times the usual.
    Study study = StudyFiles.load(Studies.ROOT.resolve("examples/urban.gridwright"));
    study.getHorizon().setMonths(12);
    Policy policy = study.getPolicies().get(2);
    policy.setIncentiveFactor(0.25);
    assertSolvedInParts(Problem.of(study, policy), 0.005);
  }

  private static void assertSolvedInParts(Problem problem, double gap) {
    SolveListener failing = progress -> assertNotEquals("Building the model", progress.phase());
    assertEquals(
        Status.OPTIMAL, PLANNER.start(problem, IN_PARTS.withGap(gap), failing).await().status());
  }
}
