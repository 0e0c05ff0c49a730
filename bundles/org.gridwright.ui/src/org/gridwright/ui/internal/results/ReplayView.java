package org.gridwright.ui.internal.results;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.sheet.Replayed;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The tab "Real days": the plan beside its replay. */
public final class ReplayView implements ResultView {
  @Override
  public String id() {
    return "replay";
  }

  @Override
  public String title() {
    return "Real days";
  }

  @Override
  public int rank() {
    return 70;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new Pane(parent);
  }

  private static final class Pane extends AnswerPane {
    private static final String NO_PLAN = "Solve the study to see how its plan holds on real days.";

    private ResultInput input = ResultInput.NONE;

    /** The plan that is being replayed, or has been. */
    private Results replayed;

    private Replay replay;

    Pane(Composite parent) {
      super(parent);
      hint(NO_PLAN);
    }

    @Override
    protected void refresh(ResultInput next) {
      boolean samePeriod = next.period().equals(input.period());
      input = next;
      if (input.results().isEmpty() || input.study().isEmpty()) {
        replayed = null;
        hint(NO_PLAN);
      } else if (!RealDays.existIn(input.study().get())) {
        replayed = null;
        hint(
            "No profile has a full year, so there are no real days. Import a year of sun, wind, prices or load.");
      } else if (replayed == null || input.results().get().solution() != replayed.solution()) {
        start();
      } else if (replay != null && !samePeriod) {
        show(replay);
      }
    }

    private void start() {
      replayed = input.results().orElseThrow();
      replay = null;
      Solution solution = replayed.solution();
      StudyCopy copy = new StudyCopy(input.study().orElseThrow());
      work(
          "Running the plan through the real days…",
          errand -> Replay.of(realDays(copy, solution), solution, errand::mustStop),
          this::show,
          this::start);
    }

    private static RealDays realDays(StudyCopy copy, Solution solution) {
      return RealGain.realDays(copy.study(), solution)
          .orElseThrow(
              () ->
                  PlanningException.refusal(
                      "The study has changed since the solve. Solve it again."));
    }

    private void show(Replay done) {
      replay = done;
      Formats formats = Formats.of(replayed);
      answer(
          List.of(replay.verdict(formats::exactMoney, formats::percent), replay.treatment()),
          Replayed.of(replay, input.period().within(replay.problem().timeline()), formats),
          formats.locale(),
          true);
    }
  }
}
