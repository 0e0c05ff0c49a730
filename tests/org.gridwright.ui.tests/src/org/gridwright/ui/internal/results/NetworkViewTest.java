package org.gridwright.ui.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Screen;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.junit.jupiter.api.Test;

class NetworkViewTest {
  private final Screen screen = new Screen();

  @Test
  void itShowsTheLoadingTheVoltageAndTheLimitsOfWhatIsSelected() throws IOException {
    Study study =
        StudyFiles.load(
            Path.of(System.getProperty("gridwright.root"), "examples/valley.gridwright"));
    study.getHorizon().setMonths(25);
    Optional<Results> results =
        Optional.of(
            Results.of(
                Planner.installed()
                    .solve(
                        Problem.of(study, study.getPolicies().get(2)), SolveOptions.defaults())));
    try (screen) {
      ResultPane pane = new NetworkView().create(screen.shell);
      screen.open();
      pane.show(new ResultInput(results, List.of(), Period.HORIZON));
      awaitChart(pane, "Highest loading in each month");
      pane.show(
          new ResultInput(results, List.of(study.getDso().getBuses().get(3)), Period.HORIZON));
      awaitChart(pane, "Branch to Bridge");
      choose(pane, "Voltage");
      awaitChart(pane, "Voltage by branches");
      choose(pane, "Limits");
      screen.await(
          () ->
              seen(pane, StyledText.class)
                  .anyMatch(words -> words.getText().contains("The highest loading is")));
    }
  }

  private void awaitChart(Control pane, String title) {
    screen.await(
        () ->
            seen(pane, ChartCanvas.class)
                .flatMap(canvas -> canvas.chart().stream())
                .anyMatch(chart -> chart.title().startsWith(title)));
  }

  private static void choose(Control pane, String name) {
    Button button =
        seen(pane, Button.class)
            .filter(one -> one.getText().equals(name))
            .findFirst()
            .orElseThrow();
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  private static <T> Stream<T> seen(Control root, Class<T> type) {
    if (!root.isVisible()) {
      return Stream.empty();
    }
    return type.isInstance(root)
        ? Stream.of(type.cast(root))
        : Stream.of(root instanceof Composite parent ? parent.getChildren() : new Control[0])
            .flatMap(child -> seen(child, type));
  }
}
