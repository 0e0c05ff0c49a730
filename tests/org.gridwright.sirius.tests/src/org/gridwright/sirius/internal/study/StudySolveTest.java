package org.gridwright.sirius.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Status;
import org.gridwright.sirius.internal.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudySolveTest {
  private final Study study = Fixtures.village();
  private final List<Outcome> shown = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("village.gridwright");
  }

  private StudySolve job(String policy) {
    return new StudySolve(
        Fixtures.named(study, Policy.class, policy), file(), SolveOptions.defaults(), shown::add);
  }

  private IStatus solve(String policy) {
    return job(policy).run(new NullProgressMonitor());
  }

  @Test
  void thePlanIsShownAndFoundAgainUntilTheStudyChanges() {
    assertEquals(Optional.empty(), SavedPlans.newest(study, file()));
    assertTrue(solve("none").isOK());
    assertEquals("none", shown.get(0).solution().problem().policy().name());
    assertEquals(
        shown.get(0).solution().figures().netIncome(),
        SavedPlans.newest(study, file()).orElseThrow().solution().figures().netIncome(),
        0.005);
    study.getHorizon().setLoadGrowth(0.07);
    assertEquals(Optional.empty(), SavedPlans.newest(study, file()));
  }

  @Test
  void aComparisonKeepsEachPlanAndShowsTheBest() throws IOException {
    study.getHorizon().setMonths(1);
    Fixtures.named(study, Policy.class, "paid").setConsumerSaving(0.9);
    study.getPolicies().remove(Fixtures.named(study, Policy.class, "time-of-use"));
    StudyComparison job = new StudyComparison(study, file(), SolveOptions.defaults(), shown::add);
    assertTrue(job.run(new NullProgressMonitor()).isOK());
    assertEquals(List.of("“none”"), shown.stream().map(Outcome::policy).toList());
    assertEquals("“none”", SavedPlans.newest(study, file()).orElseThrow().policy());
    assertTrue(
        Files.readString(folder.resolve("village-comparison.html"))
            .contains("2 policies compared"));
  }

  @Test
  void editsAfterTheStartDoNotReachTheSolve() {
    StudySolve job = job("none");
    study.getHorizon().setMonths(3);
    job.run(new NullProgressMonitor());
    assertEquals(12, shown.get(0).solution().problem().timeline().months());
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
    state.setOutcome(StudyState.of(Fixtures.solvedVillage()).outcome().orElseThrow());
    assertTrue(solve("paid").isOK());
    state.setOutcome(shown.get(0));
    assertEquals("No plan keeps every rule of “paid”.", shown.get(0).headline());
    assertEquals(Optional.empty(), state.results());
    Fixtures.review(study);
    assertFalse(state.isOutOfDate());
    Fixtures.named(study, Policy.class, "paid").setConsumerSaving(0);
    Fixtures.review(study);
    assertTrue(state.isOutOfDate());
  }

  @Test
  void aFolderThatCannotBeWrittenDoesNotCostThePlan() throws IOException {
    Files.writeString(PlanFolder.defaultFor(file(), "none"), "in the way");
    assertTrue(solve("none").getMessage().contains("could not be written"));
    assertEquals(1, shown.size());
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
