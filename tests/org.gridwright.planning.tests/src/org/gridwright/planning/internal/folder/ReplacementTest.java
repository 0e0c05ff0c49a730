package org.gridwright.planning.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridwright.planning.internal.folder.FolderUpdate.Mover;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.PaperPlan;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;
import org.gridwright.planning.store.PreviousPlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No solve, rename or held file loses a plan. */
class ReplacementTest {
  @TempDir Path beside;
  private Path study;
  private Path folder;
  private Solution good;

  @BeforeEach
  void saveAGoodPlan() throws IOException {
    study = beside.resolve("town.gridwright");
    folder = PlanFolder.defaultFor(study, "paid");
    good = new PaperPlan().solution();
    PlanFolder.write(good, folder);
  }

  @Test
  void aReplacedPlanIsRestoredAndTheOtherKept() throws IOException {
    String summary = Files.readString(folder.resolve("summary.json"));
    Solution other = other(1);
    PlanFolder.write(other, folder);
    PlanFolder.write(other(2), folder);
    PreviousPlan fitting = PlanStore.bestFitting(previous()).orElseThrow();
    assertEquals(1, fitting.number());
    PlanStore.restore(good.problem(), folder, fitting);
    assertEquals(summary, Files.readString(folder.resolve("summary.json")));
    assertEquals(List.of(), PlanFolder.read(good.problem(), folder).faults());
    assertEquals(List.of(3, 2), PreviousPlans.numbers(folder));
    assertTrue(PlanStore.isUpToDate(other.problem(), PreviousPlans.path(folder, 2)));
  }

  @Test
  void theSamePlanIsNotKeptTwice() throws IOException {
    assertTrue(PlanFolder.write(good, folder));
    assertEquals(List.of(), previous());
  }

  @Test
  void onlyPlansPastTheTenthAreEverPruned() throws IOException {
    for (int i = 1; i <= 12; i++) {
      PlanFolder.write(other(i), folder);
    }
    assertEquals(12, previous().size());
    PreviousPlans.prune(folder, 0);
    assertEquals(List.of(12, 11, 10, 9, 8, 7, 6, 5, 4, 3), PreviousPlans.numbers(folder));
  }

  @ParameterizedTest
  @EnumSource(Status.class)
  void aWorseOutcomeNeverReplacesABetterPlan(Status status) throws IOException {
    String summary = Files.readString(folder.resolve("summary.json"));
    PlanStore.Saved saved = PlanStore.save(worse(status, -5000), folder);
    assertFalse(saved.isNew());
    assertEquals(good.figures(), saved.solution().figures());
    assertEquals(summary, Files.readString(folder.resolve("summary.json")));
  }

  @Test
  void theBetterPlanGetsTheBetterProof() throws IOException {
    Path stopped = beside.resolve("stopped");
    PlanFolder.write(
        new Solution(good.problem(), Status.FEASIBLE, good.plan(), good.figures(), -9000, "", ""),
        stopped);
    assertFalse(PlanFolder.write(worse(Status.OPTIMAL, -2000), stopped));
    Solution held = PlanFolder.read(good.problem(), stopped).solution();
    assertEquals(good.figures(), held.figures());
    assertEquals(Status.OPTIMAL, held.status());
    assertEquals(-2000, held.bound());
  }

  @Test
  void aBetterPlanThatIsDamagedMakesWay() throws IOException {
    Files.writeString(folder.resolve("supply.csv"), "");
    assertTrue(PlanFolder.write(worse(Status.FEASIBLE, -5000), folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.json", "loads.csv", "stakeholders.csv"})
  void aHeldFileIsNamedAndNeitherPlanIsLost(String name) throws IOException {
    Path held = folder.resolve(name);
    IOException early =
        assertThrows(
            IOException.class, () -> FolderUpdate.checkWritable(folder, holding(held, true)));
    assertTrue(
        early.getMessage().startsWith(held + ": The file cannot be replaced"), early::getMessage);

    Solution other = other(1);
    IOException late =
        assertThrows(
            IOException.class, () -> Replacement.save(other, folder, holding(held, false)));
    Path rescued = PreviousPlans.path(folder, 1);
    assertTrue(late.getMessage().startsWith(held + ": "), late::getMessage);
    assertTrue(late.getMessage().contains(rescued.toString()), late::getMessage);
    assertTrue(
        FolderUpdate.FILES.stream()
            .filter(file -> !Table.isOptional(file))
            .map(folder::resolve)
            .allMatch(Files::exists));
    assertTrue(PlanStore.isUpToDate(good.problem(), folder));
    assertEquals(List.of(), PlanFolder.read(good.problem(), folder).faults());
    assertTrue(PlanStore.isUpToDate(other.problem(), rescued));
  }

  @Test
  void plansFollowPoliciesThatSwapNames() throws IOException {
    Solution free =
        new PaperPlan().edit("\"paid\"", "\"free\"").edit("\"10000\"", "\"7\"").solution();
    PlanFolder.write(free, PlanFolder.defaultFor(study, "free"));
    PolicyFolders.rename(study, Map.of("paid", "free", "free", "paid"));
    Path moved = PlanFolder.defaultFor(study, "free");
    assertEquals("free", PlanFolder.policyOf(moved));
    StoredPlan stored =
        PlanFolder.read(new PaperPlan().edit("\"paid\"", "\"free\"").solution().problem(), moved);
    assertFalse(stored.outdated());
    assertEquals(List.of(), stored.faults());
    assertFalse(PlanStore.isUpToDate(good.problem(), folder));
  }

  @Test
  void aPlanThatHadTheNewNameBecomesAPreviousOne() throws IOException {
    PlanFolder.write(other(1), PlanFolder.defaultFor(study, "old"));
    Summary.rename(PlanFolder.defaultFor(study, "old").resolve("summary.json"), "old");
    PolicyFolders.rename(study, Map.of("old", "paid"));
    assertTrue(PlanStore.isUpToDate(other(1).problem(), folder));
    assertTrue(previous().get(0).fits());
  }

  @Test
  void aCopyOfAPolicyDoesNotTakeItsPlan() throws IOException {
    Problem copy = new PaperPlan().edit("\"paid\"", "\"copy\"").solution().problem();
    assertEquals(copy.fingerprint(), PolicyFolders.underName(good, "copy").problem().fingerprint());
    assertEquals(
        beside.resolve("town-copy"), PolicyFolders.find(study, List.of("paid", "copy"), copy));
    assertEquals(folder, PolicyFolders.find(study, List.of("copy"), copy));
  }

  private List<PreviousPlan> previous() throws IOException {
    return PlanStore.previous(good.problem(), folder);
  }

  private static Solution other(int change) throws IOException {
    return new PaperPlan().edit("\"10000\"", "\"" + (10000 + change) + "\"").solution();
  }

  /** The good plan, with a kilowatt bought for nothing. */
  private static Solution worse(Status status, double bound) throws IOException {
    Solution base = new PaperPlan().solution();
    base.plan().supply()[0][0].bought()[0]++;
    Figures figures = Audit.of(base.problem(), base.plan()).figures();
    assertTrue(figures.objective() > base.figures().objective());
    return status.hasPlan()
        ? new Solution(base.problem(), status, base.plan(), figures, bound, "pen", "")
        : new Solution(base.problem(), status, null, null, bound, "pen", "");
  }

  /** Refuses as Windows does. A file that is not held yet at the check is opened right after it. */
  private static Mover holding(Path file, boolean atTheCheck) {
    return (from, to) -> {
      if (from.equals(file) && (atTheCheck || !to.equals(file))) {
        throw new FileSystemException(from.toString(), to.toString(), "Sharing violation");
      }
      Mover.ATOMIC.move(from, to);
    };
  }
}
