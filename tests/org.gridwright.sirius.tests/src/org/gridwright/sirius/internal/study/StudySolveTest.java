package org.gridwright.sirius.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.store.PreviousPlan;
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
