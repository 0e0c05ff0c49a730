package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares, sweeps and reports in the real window. */
class AnalysisWindowTest {
  @TempDir Path folder;
  private RunningWorkbench workbench;
  private User user;

  @BeforeEach
  void openTheManualsStudy() throws IOException {
    workbench = RunningWorkbench.get();
    user = new User(workbench);
    String text =
        Files.readString(RunningWorkbench.ROOT.resolve("docs/study-file.md"))
            .split("```(xml\\R)?")[1];
    String more =
        "<policies name=\"none\" response=\"NONE\"/><policies name=\"greedy\" consumerSaving=\"0.9\"/>";
    user.open(
        Files.writeString(
            folder.resolve("street.gridwright"),
            text.replace("<profiles id=\"sun\"", more + "<profiles id=\"sun\"")));
  }

  @AfterEach
  void nothingWentWrongUnseen() {
    user.clearDesk();
    user.service(Plans.class).close();
    assertEquals(List.of(), workbench.takeErrors());
  }

  private void press(String label) {
    Button button =
        user.find(Button.class, each -> each.getText().equals(label) && each.isEnabled());
    user.send(button, SWT.Selection, new org.eclipse.swt.widgets.Event());
  }

  private void seeChart(String title) {
    user.find(
        ChartCanvas.class,
        canvas -> canvas.chart().filter(chart -> chart.title().startsWith(title)).isPresent());
  }

  private void seeVerdict(String words) {
    user.find(Text.class, text -> text.getText().contains(words));
  }

  @Test
  void policiesAreComparedAndReportedUntilTheStudyChanges() throws IOException {
    user.menu("Plan", "Compare Policies");
    seeVerdict("“paid” is the best policy");
    seeVerdict("Houses");
    seeChart("Load under each policy");

    Path page = folder.resolve("board.html");
    user.willChoose(page);
    press("Export Comparison…");
    user.see("Exported " + page);
    assertTrue(Files.readString(page).contains("3 policies compared"));
    Path workbook = folder.resolve("plan.xlsx");
    user.willChoose(workbook);
    user.menu("File", "Export Report…");
    user.see("Exported " + workbook);
    user.until("the saved plans", () -> Files.exists(folder.resolve("street-none/builds.csv")));

    Desk desk = user.service(Desk.class);
    user.act(() -> desk.edit("Change", null, () -> desk.study().getHorizon().setDiscountRate(0.1)));
    user.see("Out of date: the study has been edited");
  }

  @Test
  void aSweepNamesABadRangeAndThenChartsAGoodOne() throws IOException {
    user.menu("Plan", "Sweep");
    user.type(user.field("over", Text.class), "0:1");
    press("Sweep");
    user.see("FROM:TO:STEP");

    user.type(user.field("over", Text.class), "0:1:0.5");
    press("Sweep");
    user.see("The table and the charts are in");
    seeVerdict("The best point is number 2, Incentive factor = 0.5");
    seeChart("Installed capacity");
    assertEquals(
        4, Files.readAllLines(folder.resolve("street-paid-by-incentiveFactor/sweep.csv")).size());

    user.run(() -> user.field("Vary", Combo.class).setText("Discount rate"));
    user.see("%/year");
    user.type(user.field("over", Text.class), "4:8:4");
    press("Sweep");
    seeVerdict("Discount rate = 4%/year");
    user.until("the sweep to end", () -> !user.service(Sweeping.class).isRunning());
    user.tool("Solve");
    user.see("Solved “");
    Path page = folder.resolve("board.html");
    user.willChoose(page);
    user.menu("File", "Export Report…");
    user.see("Exported " + page);
    assertTrue(Files.readString(page).contains("“Discount rate” varied"));
    user.run(() -> user.field("Vary", Combo.class).setText("Incentive factor"));
  }

  @Test
  void aForeignFileInAnyPolicysFolderStopsAComparisonBeforeItSolves() throws IOException {
    Desk desk = user.service(Desk.class);
    user.act(() -> desk.edit("Change", null, () -> desk.study().getHorizon().setTypicalDays(2)));
    Path days = Files.createDirectory(folder.resolve("street-none")).resolve("days.csv");
    Files.writeString(days, "holiday\n");
    user.menu("Plan", "Compare Policies");
    user.see("days.csv: This is not part of a plan");
    assertEquals("holiday\n", Files.readString(days));
    assertFalse(Files.exists(folder.resolve("street-paid")));
  }
}
