package org.gridwright.sirius.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.FlexibleLoad;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.sirius.internal.Fixtures;
import org.gridwright.sirius.internal.services.LabelServices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudySolveTest {
  private final List<Outcome> shown = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  private Study study;

  @BeforeEach
  void saveAndOpen() throws IOException {
    Study village = Fixtures.village();
    village.getHorizon().setMonths(2);
    StudyFiles.save(village, file());
    study = Fixtures.open(file());
  }

  private Policy policy(String name) {
    return Fixtures.named(study, Policy.class, name);
  }

  private void show(Policy policy, Outcome outcome) {
    shown.add(outcome);
    StudyState.of(study).setOutcome(policy, outcome);
  }

  /** Returns what is known of the study's file when it is opened anew. */
  private StudyState reopened() {
    Study again = Fixtures.open(file());
    Fixtures.review(again);
    return StudyState.of(again);
  }

  private Path folderOf(String policy) {
    return PlanFolder.defaultFor(file(), policy);
  }

  private Path file() {
    return folder.resolve("village.gridwright");
  }

  private StudySolve job(String policy) {
    return new StudySolve(policy(policy), SolveOptions.defaults(), this::show);
  }

  private IStatus solve(String policy) {
    return job(policy).run(new NullProgressMonitor());
  }

  @Test
  void thePlanIsShownAndFoundAgainUntilTheStudyChanges() throws IOException {
    assertEquals(Optional.empty(), reopened().outcome());
    assertTrue(solve("none").isOK());
    assertEquals("none", shown.get(0).solution().problem().policy().name());
    assertEquals(
        shown.get(0).solution().figures().netIncome(),
        reopened().outcome().orElseThrow().solution().figures().netIncome(),
        0.005);
    study.getHorizon().setLoadGrowth(0.07);
    study.getHorizon().setMonths(3);
    study.eResource().save(null);
    assertEquals(Optional.empty(), reopened().outcome());
  }

  /** Gives the study a year of real days, on which a load rises from day to day. */
  private void withRealDays() {
    Profile profile = Elements.all(study, FlexibleLoad.class).get(0).getProfile();
    int steps = 24 * 60 / study.getHorizon().getStepMinutes();
    profile.setValues(
        IntStream.range(0, 365 * steps)
            .mapToDouble(step -> 0.2 + step / steps % 30 / 50.0)
            .toArray());
  }

  @Test
  void aReplayAddsTheGainOnTheRealDaysOnce() {
    solve("none");
    assertFalse(StudyReplay.isDue(study, shown.get(0)));
    withRealDays();
    solve("none");
    Outcome solved = shown.get(1);
    StudyState state = StudyState.of(study);
    assertTrue(StudyReplay.isDue(study, solved));
    new StudyReplay(study, solved, fuller -> state.refine(solved, fuller))
        .run(new NullProgressMonitor());
    Fixtures.review(study);
    assertFalse(StudyReplay.isDue(study, state.outcome().orElseThrow()));
    assertTrue(new LabelServices().totals(study.getDso()).contains("real days"));
  }

  @Test
  void aPlanOnOtherTypicalDaysIsNotOutOfDate() {
    withRealDays();
    study.getHorizon().setTypicalDays(2);
    Problem problem = Problem.of(study, policy("none"));
    List<Integer> alternating =
        IntStream.range(0, 365)
            .mapToObj(date -> (LocalDate.ofYearDay(2001, date + 1).getDayOfMonth() - 1) % 2)
            .toList();
    Problem other = problem.dayChoice().problemOn(alternating).orElseThrow();
    assertNotEquals(problem.fingerprint(), other.fingerprint());
    show(
        policy("none"),
        Outcome.of(Planner.installed().solve(other, SolveOptions.defaults()), List.of()));
    Fixtures.review(study);
    assertFalse(StudyState.of(study).isOutOfDate());
  }

  @Test
  void choosingAPolicyShowsItsOwnPlanOrNone() {
    solve("none");
    StudyState state = StudyState.of(study);
    state.choose(policy("paid"));
    Fixtures.review(study);
    assertEquals(Optional.of(policy("paid")), state.policy(study));
    assertEquals(Optional.empty(), state.outcome());
    state.choose(policy("none"));
    Fixtures.review(study);
    assertEquals("“none”", state.outcome().orElseThrow().policy());
  }

  @Test
  void aPlanThatAnUnsavedPromiseReplacedCanBeRestored() {
    solve("paid");
    policy("paid").setConsumerSaving(0.9);
    solve("paid");
    assertTrue(shown.get(1).infeasible().isPresent());
    study = Fixtures.open(file());
    Fixtures.review(study);
    PreviousPlan good = StudyState.of(study).restorable().orElseThrow();
    assertTrue(
        new StudyRestore(policy("paid"), good, this::show).run(new NullProgressMonitor()).isOK());
    assertEquals(
        shown.get(0).solution().figures().netIncome(),
        reopened().results().orElseThrow().solution().figures().netIncome(),
        0.005);
    assertEquals(Optional.empty(), reopened().restorable());
  }

  @Test
  void aStoppedPlanIsMarkedAndNeverReplacesABetterOne() throws IOException {
    solve("paid");
    Solution best = shown.get(0).solution();
    Solution stopped =
        new Solution(
            best.problem(),
            Status.FEASIBLE,
            best.plan(),
            best.figures(),
            Double.NEGATIVE_INFINITY,
            best.solver(),
            best.method());
    assertEquals(
        "Provisional: “paid” stopped early, with no bound on the best possible.",
        Outcome.of(stopped, List.of()).headline());
    show(policy("paid"), Outcome.of(stopped, List.of()));
    assertTrue(new LabelServices().totals(study.getDso()).startsWith("Provisional"));
    assertTrue(new LabelServices().legend(study, "capacity").contains("provisional"));
    assertTrue(job("paid").save(policy("paid"), stopped, this::show).isFinal());
    assertTrue(reopened().outcome().orElseThrow().isFinal());
  }

  @Test
  void aPlanFollowsItsPolicyToANewNameWhenTheStudyIsSaved() throws IOException {
    solve("none");
    StudyState state = StudyState.of(study);
    Policy renamed = policy("none");
    renamed.setName("as today");
    Fixtures.review(study);
    assertFalse(state.isOutOfDate());
    assertEquals("“as today”", state.outcome().orElseThrow().policy());
    state.choose(policy("paid"));
    state.choose(renamed);
    Fixtures.review(study);
    assertTrue(state.results().isPresent() && Files.exists(folderOf("none")));
    study.eResource().save(null);
    assertTrue(Files.exists(folderOf("as today")) && !Files.exists(folderOf("none")));
    assertEquals("“as today”", reopened().outcome().orElseThrow().policy());
  }

  @Test
  void aPlanFollowsARenameThatIsSavedDuringItsSolve() throws IOException {
    StudySolve job = job("none");
    policy("none").setName("as today");
    study.eResource().save(null);
    job.run(new NullProgressMonitor());
    assertTrue(Files.exists(folderOf("as today")) && !Files.exists(folderOf("none")));
    assertTrue(reopened().results().isPresent());
  }

  @Test
  void twoPoliciesOfOneNameKeepTheirOwnFolders() throws IOException {
    solve("none");
    policy("none").setName("paid");
    study.eResource().save(null);
    assertTrue(Files.exists(folderOf("none")) && !Files.exists(folderOf("paid")));
  }

  @Test
  void aComparisonKeepsEachPlanAndShowsTheBest() throws IOException {
    study.getHorizon().setMonths(1);
    Fixtures.named(study, Policy.class, "paid").setConsumerSaving(0.9);
    study.getPolicies().remove(Fixtures.named(study, Policy.class, "time-of-use"));
    StudyComparison job = new StudyComparison(study, SolveOptions.defaults(), this::show);
    assertTrue(job.run(new NullProgressMonitor()).isOK());
    assertEquals(List.of("“none”"), shown.stream().map(Outcome::policy).toList());
    study.eResource().save(null);
    assertEquals("“none”", reopened().outcome().orElseThrow().policy());
    assertTrue(
        Files.readString(folder.resolve("village-comparison.html"))
            .contains("2 policies compared"));
  }

  @Test
  void editsAfterTheStartDoNotReachTheSolve() {
    StudySolve job = job("none");
    study.getHorizon().setMonths(3);
    job.run(new NullProgressMonitor());
    assertEquals(2, shown.get(0).solution().problem().timeline().months());
  }

  @Test
  void aStudyWithAnErrorIsRefusedByName() {
    Fixtures.named(study, Unit.class, "Turbine").setCapacityKw(-1);
    IStatus status = solve("none");
    assertEquals(IStatus.ERROR, status.getSeverity());
    assertTrue(status.getMessage().contains("units[Turbine]"), status.getMessage());
    assertEquals(List.of(), shown);
  }

  @Test
  void aProofOfNoPlanTakesThePlansPlaceUntilTheStudyChanges() {
    Fixtures.named(study, Policy.class, "paid").setConsumerSaving(0.9);
    StudyState state = StudyState.of(study);
    state.setOutcome(
        policy("paid"), StudyState.of(Fixtures.solvedVillage()).outcome().orElseThrow());
    assertTrue(solve("paid").isOK());
    assertEquals("No plan keeps every rule of “paid”.", shown.get(0).headline());
    assertEquals(Optional.empty(), state.results());
    Fixtures.review(study);
    assertFalse(state.isOutOfDate());
    Fixtures.named(study, Policy.class, "paid").setConsumerSaving(0);
    Fixtures.review(study);
    assertTrue(state.isOutOfDate());
  }

  @Test
  void whatIsInThePlansWayIsNamedBeforeTheSolve() throws IOException {
    Files.writeString(folderOf("none"), "in the way");
    String message = solve("none").getMessage();
    assertTrue(
        message.contains("could not be written") && message.contains("village-none"), message);
    assertEquals(List.of(), shown);
  }

  @Test
  void aFolderThatCannotBeWrittenDoesNotCostThePlan() throws IOException {
    solve("none");
    Files.move(folderOf("none"), folder.resolve("elsewhere"));
    Files.writeString(folderOf("none"), "in the way");
    Solution finished = shown.get(0).solution();
    assertThrows(IOException.class, () -> job("none").save(policy("none"), finished, this::show));
    assertEquals(2, shown.size());
  }

  @Test
  void cancellingEndsTheSolveWithoutAnError() {
    StudySolve job = job("paid");
    IProgressMonitor cancelled = new NullProgressMonitor();
    cancelled.setCanceled(true);
    assertFalse(job.run(cancelled).matches(IStatus.ERROR));
    assertTrue(shown.stream().noneMatch(plan -> plan.solution().status() == Status.OPTIMAL));
  }
}
