package org.gridwright.ui.internal.results;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.model.study.Study;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.ui.results.ResultInput;

/** A pane whose answer is worked out once for each plan, from the real days of its study. */
abstract class RealDaysPane<T> extends AnswerPane {
  private final String noPlan;
  private final String doing;
  private ResultInput input = ResultInput.NONE;

  /** The plan that is being worked on, or has been. */
  private Solution solution;

  private T answer;

  RealDaysPane(Composite parent, String noPlan, String doing) {
    super(parent);
    this.noPlan = noPlan;
    this.doing = doing;
    hint(noPlan);
  }

  /** Works the answer out, in the background. */
  abstract T ask(Results results, RealDays days, BooleanSupplier cancelled);

  /** Shows it for a period. */
  abstract void present(T found, ResultInput shown);

  @Override
  protected final void refresh(ResultInput next) {
    boolean samePeriod = next.period().equals(input.period());
    input = next;
    if (input.results().isEmpty() || input.study().isEmpty()) {
      solution = null;
      hint(noPlan);
    } else if (!RealDays.existIn(input.study().get())) {
      solution = null;
      hint(
          "No profile has a full year, so there are no real days. Import a year of sun, wind, prices or load.");
    } else if (input.results().get().solution() != solution) {
      start();
    } else if (!samePeriod) {
      presentAgain();
    }
  }

  final void presentAgain() {
    if (answer != null) {
      present(answer, input);
    }
  }

  private void start() {
    Results results = input.results().orElseThrow();
    solution = results.solution();
    answer = null;
    Study copy = new StudyCopy(input.study().orElseThrow()).study();
    work(
        doing,
        errand -> ask(results, realDays(copy, results), errand::mustStop),
        found -> {
          answer = found;
          presentAgain();
        },
        this::start);
  }

  private static RealDays realDays(Study study, Results results) {
    return RealGain.realDays(study, results.solution())
        .orElseThrow(
            () ->
                PlanningException.refusal(
                    "The study has changed since the solve. Solve it again."));
  }
}
