package org.gridwright.ui.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.gridwright.model.Extensions;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Screen;
import org.gridwright.ui.results.ProgressChart;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultViewsTest {
  private static Study village;
  private static Results results;

  private final Screen screen = new Screen();

  @BeforeAll
  static void solve() throws IOException {
    village = Screen.village();
    Problem problem = Problem.of(village, village.getPolicies().get(0));
    results = Results.of(Planner.installed().solve(problem, SolveOptions.defaults().withGap(0.05)));
  }

  @AfterEach
  void close() {
    screen.close();
  }

  @Test
  void oursAreFoundAsServices() {
    assertEquals(
        List.of(
            "Summary",
            "Money",
            "Build-out",
            "Not built",
            "Energy",
            "Network",
            "Typical day",
            "Stakeholders",
            "Events",
            "Why",
            "Real days",
            "Days"),
        ResultView.all().stream().map(ResultView::title).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4, 6, 7, 8})
  void aViewHasAHintOrATableBesideAChart(int view) {
    ResultPane pane = ResultView.all().get(view).create(screen.shell);
    screen.open();
    ChartCanvas chart = Screen.find(pane, ChartCanvas.class);
    Table table = Screen.find(pane, Table.class);
    assertTrue(chart.hint().startsWith("Solve the study to see"));

    pane.show(input(List.of()));
    screen.await(() -> chart.chart().isPresent());
    assertTrue(table.getItemCount() > 1);
    assertFalse(table.getItem(1).getText(1).isEmpty());
    assertTrue(
        table.getSize().x > 200 && chart.getSize().x >= 300,
        table.getSize() + " " + chart.getSize());

    pane.show(ResultInput.NONE);
    assertEquals(0, table.getItemCount());
    assertEquals(pane.getSize(), chart.getSize());
    assertTrue(chart.hint().startsWith("Solve the study to see"));
  }

  @Test
  void theSummaryFollowsTheSelection() {
    ResultPane pane = new SummaryView().create(screen.shell);
    screen.open();
    Table table = Screen.find(pane, Table.class);
    pane.show(input(List.of()));
    assertEquals("Net income", table.getItem(5).getText(0));
    assertEquals(
        Formats.of(results).whole(results.solution().figures().netIncome()),
        table.getItem(5).getText(2));
    pane.show(input(List.of(village.getDso().getAggregators().get(1))));
    assertEquals(
        Formats.of(results).whole(results.solution().figures().aggregators().get(1).after()),
        table.getItem(4).getText(2));
  }

  @Test
  void aHiddenPaneSkipsToTheLastInputWhenItsTabIsChosen() {
    CTabFolder tabs = new CTabFolder(screen.shell, SWT.NONE);
    new CTabItem(tabs, SWT.NONE).setControl(new Composite(tabs, SWT.NONE));
    Composite page = new Composite(tabs, SWT.NONE);
    page.setLayout(new FillLayout());
    new CTabItem(tabs, SWT.NONE).setControl(page);
    List<ResultInput> seen = new ArrayList<>();
    ResultPane pane =
        new ResultPane(page) {
          @Override
          protected void refresh(ResultInput input) {
            seen.add(input);
          }
        };
    tabs.setSelection(0);
    screen.open();
    for (EObject selected : List.of(village, village.getDso())) {
      seen.clear();
      pane.show(input(List.of()));
      pane.show(input(List.of(selected)));
      screen.await(() -> true);
      assertEquals(List.of(), seen);
      tabs.setSelection(1);
      screen.await(() -> !seen.isEmpty());
      assertEquals(List.of(input(List.of(selected))), seen);
      tabs.setSelection(0);
    }
  }

  @Test
  void theLiveChartStartsWithTheFirstFigure() {
    ProgressChart progress = new ProgressChart(screen.shell);
    ChartCanvas canvas = Screen.find(progress, ChartCanvas.class);
    screen.open();
    progress.add(0.1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    assertTrue(canvas.chart().isEmpty());
    progress.add(0.2, -5, Double.NEGATIVE_INFINITY);
    screen.await(() -> canvas.chart().isPresent());
    progress.clear();
    assertTrue(canvas.chart().isEmpty());
    assertFalse(canvas.hint().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"title", "create", "refresh"})
  void aViewThatThrowsIsNamedInItsOwnPane(String when) {
    ResultView broken = new Broken(when);
    Extensions.Registration installed = Extensions.add(ResultView.class, broken);
    List<ResultView> all = ResultView.all();
    installed.close();
    ResultPane pane =
        all.stream()
            .filter(view -> view.id().equals("broken"))
            .findFirst()
            .orElseThrow()
            .create(screen.shell);
    screen.open();
    pane.show(input(List.of()));
    Label message = Screen.find(pane, Label.class);
    assertTrue(message.isVisible());
    assertEquals(Extensions.blame(broken, new IllegalStateException(when)), message.getText());
  }

  private record Broken(String when) implements ResultView {
    @Override
    public String id() {
      return "broken";
    }

    @Override
    public String title() {
      return pass("title");
    }

    @Override
    public ResultPane create(Composite parent) {
      pass("create");
      return new ResultPane(parent) {
        @Override
        protected void refresh(ResultInput input) {
          pass("refresh");
        }
      };
    }

    String pass(String step) {
      if (step.equals(when)) {
        throw new IllegalStateException(when);
      }
      return step;
    }
  }

  private static ResultInput input(List<EObject> selection) {
    return new ResultInput(Optional.of(results), selection, Period.HORIZON);
  }

  @Test
  void theSummarysChartIsScrolledWhereItsLabelsWouldOverlap() {
    ResultPane pane = ResultView.all().get(0).create(screen.shell);
    screen.open();
    pane.show(
        new ResultInput(
            Optional.of(results),
            List.of(),
            Period.HORIZON,
            Optional.of(village),
            Optional.empty()));
    ChartCanvas canvas = Screen.find(pane, ChartCanvas.class);
    screen.await(() -> canvas.chart().isPresent());
    assertFalse(canvas.getVerticalBar().getVisible());
    screen.shell.setSize(560, 80);
    screen.await(() -> canvas.getSize().y <= 80);
    assertTrue(canvas.getVerticalBar().getVisible());
    assertEquals(
        canvas.chart().orElseThrow().leastHeight(canvas.getClientArea().width),
        canvas.getVerticalBar().getMaximum());
  }
}
