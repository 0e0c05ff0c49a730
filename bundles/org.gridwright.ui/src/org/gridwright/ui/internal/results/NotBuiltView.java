package org.gridwright.ui.internal.results;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.planning.margin.BreakEven;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.sheet.NotBuilt;
import org.gridwright.presentation.sheet.Table;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The tab "Not built": what keeps each candidate out. */
public final class NotBuiltView implements ResultView {
  @Override
  public String id() {
    return "not-built";
  }

  @Override
  public String title() {
    return "Not built";
  }

  @Override
  public int rank() {
    return 22;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new Pane(parent);
  }

  private static final class Pane extends AnswerPane {
    private static final String NO_PLAN = "Solve the study to see what keeps each candidate out.";

    private static final int SHORT_WORDS = 170;

    private Solution shown;

    Pane(Composite parent) {
      super(parent);
      hint(NO_PLAN);
    }

    @Override
    protected void refresh(ResultInput input) {
      if (input.results().isEmpty()) {
        shown = null;
        hint(NO_PLAN);
      } else if (input.results().get().solution() != shown) {
        start(input.results().get());
      }
    }

    @Override
    int narrowestWords() {
      return SHORT_WORDS;
    }

    private void start(Results results) {
      shown = results.solution();
      Formats formats = Formats.of(results);
      work(
          "Trying each candidate that is left out…",
          errand ->
              NotBuilt.of(
                  results.problem(), BreakEven.of(results.solution(), errand::mustStop), formats),
          passage ->
              answer(
                  passage.sentences(),
                  passage.tables().isEmpty()
                      ? new Table(List.of(), 0, row -> false)
                      : passage.tables().get(0).table(),
                  formats.locale(),
                  true),
          () -> start(results));
    }
  }
}
