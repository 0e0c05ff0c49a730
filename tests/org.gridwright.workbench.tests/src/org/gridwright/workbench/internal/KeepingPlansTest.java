package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Policy;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Solving;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No unsaved edit, stop or rename costs a plan. */
class KeepingPlansTest extends InTheWindow {
  private Path file;
  private Policy policy;
  private double objective;

  @BeforeEach
  void solveASavedStudy() {
    draw("Solar site", "Aggregator", "Homes");
    user.run(() -> desk.edit("Shorten", () -> desk.study().getHorizon().setMonths(3)));
    file = folder.resolve("town.gridwright");
    user.saveAs(file);
    policy = user.read(() -> plans.policy().orElseThrow());
    solve("Solved “");
    objective = shownObjective();
  }

  @AfterEach
  void waitForTheFolders() {
    user.run(plans::close);
  }

  private static void solve(String outcome) {
    user.tool("Solve");
    user.see(outcome);
    user.run(plans::close);
  }

  private static double shownObjective() {
    return user.await("a current plan", () -> plans.results().filter(any -> !plans.isOutOfDate()))
        .solution()
        .figures()
        .objective();
  }

  private void change(String label, String text) {
    user.run(() -> desk.select(List.of(policy)));
    user.fill(label, text);
  }

  @Test
  void theSavedStudysPlanOutlastsAnExperimentThatIsNotSaved() {
    change("Name", "Greedy");
    change("Consumer saving", "50");
    solve("No plan keeps every rule");
    user.menu("File", "Close");
    user.answer("Don't Save");
    user.open(file);
    assertEquals(objective, shownObjective(), 1e-3);
    user.see("was restored");
  }

  @Test
  void aPlanFollowsItsPolicyAtOnceAndItsFolderOnSaving() throws IOException {
    change("Name", "Rewarded");
    user.until(
        "the new name",
        () -> plans.results().orElseThrow().problem().policy().name().equals("Rewarded"));
    assertEquals(objective, shownObjective());
    change("Incentive factor", "2");
    user.menu("File", "Save");
    user.run(plans::close);
    assertFalse(Files.exists(folder.resolve("town-Paid response")));
    assertEquals("Rewarded", PlanFolder.policyOf(folder.resolve("town-Rewarded")));
  }

  @Test
  void aSolveThatIsStoppedAtOnceLeavesTheOptimalPlan() throws IOException {
    Solving solving = user.service(Solving.class);
    user.run(
        () -> {
          solving.start();
          solving.stop();
        });
    user.until("the solve to end", () -> !solving.isRunning());
    user.run(plans::close);
    assertEquals(objective, shownObjective(), 1e-3);
    assertEquals(Optional.empty(), user.read(plans::caveat));
    assertTrue(
        Files.readString(folder.resolve("town-Paid response/summary.json")).contains("optimal"));
  }

  @Test
  void aReplacedPlanIsRestoredFromTheMenu() {
    change("Incentive factor", "3");
    solve("Solved “");
    assertNotEquals(objective, shownObjective());
    user.menu("Plan", "Restore Previous Plan");
    user.answer("Restore");
    user.see("Restored an earlier plan");
    user.see("Out of date");
    user.menu("Edit", "Undo");
    assertEquals(objective, shownObjective(), 1e-3);
  }

  @Test
  void aFolderThatCannotTakeThePlanIsNamedBeforeTheSolve() throws IOException {
    Files.writeString(folder.resolve("town-Paid response/previous"), "mine");
    user.tool("Solve");
    assertTrue(user.answer("Cancel").contains("previous: This is in the way"));
    assertFalse(user.read(user.service(Solving.class)::isRunning));
  }

  @Test
  void savedPlansAreComparedAndReportedWithoutASolve() throws IOException {
    user.choose("Policy", "No response");
    solve("Solved “No response”");
    user.menu("File", "Close");
    user.open(file);
    shownObjective();
    user.run(() -> user.service(Panes.class).activate("compare"));
    user.find(
        Text.class,
        text ->
            text.getText().contains("“Paid response”")
                && text.getText().contains("“No response”")
                && !text.getText().contains("not been solved"));
    Path page = folder.resolve("board.html");
    user.willChoose(page);
    user.menu("File", "Export Report");
    user.see("Exported " + page);
    assertTrue(Files.readString(page).contains("Net income against the base case"));
  }
}
