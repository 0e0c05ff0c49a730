package org.gridwright.ui.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Screen;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tabs that work in the background, and those that pick a day. */
class AnswerViewsTest {
  private static final String NAME = "<script>x</script> & =1+1";

  private final Screen screen = new Screen();
  private Study study;
  private ResultPane pane;

  @BeforeEach
  void takeOneMonthOfTheVillage() throws IOException {
    study = Screen.village();
    study.getHorizon().setMonths(1);
  }

  @AfterEach
  void close() {
    screen.close();
  }

  private void open(ResultView view) {
    pane = view.create(screen.shell);
    screen.open();
  }

  private ResultInput solve() {
    Problem problem = Problem.of(study, study.getPolicies().get(0));
    Solution solution = Planner.installed().solve(problem, SolveOptions.defaults().withGap(0.05));
    boolean hasPlan = solution.status().hasPlan();
    return new ResultInput(
        Optional.of(solution).filter(any -> hasPlan).map(Results::of),
        List.of(),
        Period.HORIZON,
        Optional.of(study),
        Optional.of(solution).filter(any -> !hasPlan));
  }

  private void see(String text) {
    screen.await(() -> Screen.find(pane, StyledText.class).getText().contains(text));
  }

  private List<String> column(int column) {
    return Stream.of(Screen.find(pane, Table.class).getItems())
        .map(item -> item.getText(column))
        .toList();
  }

  private void press(String label) {
    Button button = Screen.find(pane, Button.class);
    assertEquals(label, button.getText());
    button.notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void whyNamesThePartyAndThenWhatBinds() {
    study.getDso().getAggregators().get(0).getConsumers().get(0).setName(NAME);
    study.getPolicies().get(0).setConsumerSaving(0.5);
    open(new WhyView());
    assertTrue(Screen.find(pane, ChartCanvas.class).hint().startsWith("Solve the study"));
    pane.show(solve());
    see("promised a saving of 50%; at most");
    see(NAME);
    assertTrue(column(0).contains(NAME), column(0).toString());
    assertFalse(Screen.find(pane, Button.class).isVisible());

    study.getPolicies().get(0).setConsumerSaving(0);
    pane.show(solve());
    see("The plan reaches these");
    assertTrue(column(0).contains("Promised saving"), column(0).toString());
  }

  @Test
  void realDaysStandBesideThePlanUntilTheStudyChanges() {
    open(new ReplayView());
    pane.show(solve());
    assertTrue(
        Screen.find(pane, ChartCanvas.class).hint().startsWith("No profile has a full year"));

    Profile grid = study.getDso().getGridTariff();
    grid.setValues(
        IntStream.range(0, 8760).mapToDouble(hour -> hour % 24 < 17 ? 0.08 : 0.2).toArray());
    pane.show(solve());
    see("On real days the plan gains the same as on typical days. Every promise is kept.");
    int row = column(0).indexOf("Net income");
    assertEquals(
        Formats.of(study).whole(solve().results().get().solution().figures().netIncome()),
        column(2).get(row));

    ResultInput old = solve();
    grid.setAnnualGrowth(0.5);
    study.getDso().setCurtailmentCost(7);
    pane.show(old);
    see("The study has changed since the solve.");
  }

  @Test
  void aCandidateThatIsTooDearGetsItsBreakEven() {
    ((CandidateUnit) study.getDso().getSites().get(0).getUnits().get(0)).setCapitalCostPerKw(9000);
    study.getHorizon().setMonths(3);
    study.getDso().getSites().get(0).setMinIntervalMonths(0);
    open(new NotBuiltView());

    pane.show(solve());
    see("The plan leaves out");
    assertEquals("School roof", column(0).get(0));
    assertTrue(column(1).get(0).startsWith("its price"), column(1).get(0));
  }

  private ResultInput january(ResultInput all) {
    return new ResultInput(
        all.results(), List.of(), Period.month(0), all.study(), Optional.empty());
  }

  private ResultInput solveWithDearMondays() {
    study.getHorizon().setTypicalDays(2);
    study
        .getDso()
        .getGridTariff()
        .setValues(
            IntStream.range(0, 8760)
                .mapToDouble(hour -> hour / 24 % 7 == 0 ? 0.2 : 0.08)
                .toArray());
    return solve();
  }

  @Test
  void aTypicalDayIsPickedWithinItsMonth() {
    ResultInput all = solveWithDearMondays();
    open(new TypicalDayView());
    Combo days = Screen.find(pane, Combo.class);
    ChartCanvas chart = Screen.find(pane, ChartCanvas.class);

    pane.show(all);
    assertTrue(days.isVisible() && !days.isEnabled());
    pane.show(january(all));
    assertEquals(
        List.of("All of the month's days", "Day 0, for 5 dates", "Day 1, for 26 dates"),
        List.of(days.getItems()));
    assertTrue(chart.chart().orElseThrow().title().startsWith("Mean day"));
    days.select(2);
    days.notifyListeners(SWT.Selection, new Event());
    assertTrue(chart.chart().orElseThrow().title().matches("Typical day.*, day 1"));
  }

  @Test
  void theDaysAreThreeChartsThatFollowTheMonth() {
    ResultInput all = solveWithDearMondays();
    open(new DaysView());

    pane.show(january(all));
    Label sentence = Screen.find(pane, Label.class);
    screen.await(sentence::isVisible);
    assertTrue(
        sentence.getText().startsWith("2 typical days stand for 31 dates."), sentence.getText());
    Chart first =
        Screen.find(sentence.getParent().getParent(), ChartCanvas.class).chart().orElseThrow();
    assertEquals(0, ((Chart.Calendar) first).marked());
  }

  @Test
  void workCanBeStoppedAndTriedAgain() {
    AnswerPane waiting =
        new AnswerPane(screen.shell) {
          @Override
          protected void refresh(ResultInput input) {}
        };
    pane = waiting;
    screen.open();
    Function<Errand, String> endless =
        errand -> {
          errand.progress(new Progress(Duration.ZERO, "Waiting", 0, 0, 0));
          while (!errand.mustStop()) {
            LockSupport.parkNanos(1_000_000);
          }
          throw new CancellationException();
        };
    waiting.work("Busy", endless, any -> {}, () -> waiting.hint("Again"));
    see("Busy\nWaiting");
    press("Stop");
    see("Stopped.");
    press("Try Again");
    assertEquals("Again", Screen.find(pane, ChartCanvas.class).hint());
  }
}
