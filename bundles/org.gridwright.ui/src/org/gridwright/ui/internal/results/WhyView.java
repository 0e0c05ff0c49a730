package org.gridwright.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.explain.Binding;
import org.gridwright.planning.explain.Explainer;
import org.gridwright.planning.explain.Explanation;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.sheet.Causes;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The tab "Why": what binds in a plan, or why there is none. */
public final class WhyView implements ResultView {
  @Override
  public String id() {
    return "why";
  }

  @Override
  public String title() {
    return "Why";
  }

  @Override
  public int rank() {
    return 60;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new Pane(parent);
  }

  private static final class Pane extends AnswerPane {
    private static final String NO_SOLVE =
        "Solve the study to see which promises and limits bind, or why there is no plan.";

    private Solution shown;

    Pane(Composite parent) {
      super(parent);
      hint(NO_SOLVE);
    }

    @Override
    protected void refresh(ResultInput input) {
      Solution solution =
          input.infeasible().or(() -> input.results().map(Results::solution)).orElse(null);
      if (solution != shown) {
        shown = solution;
        start();
      }
    }

    private void start() {
      Solution solution = shown;
      if (solution == null) {
        hint(NO_SOLVE);
      } else if (solution.status().hasPlan()) {
        work("Looking for what binds…", errand -> Binding.of(solution), this::show, this::start);
      } else {
        work(
            noPlan() + " Looking for the cause…",
            errand ->
                Explainer.explain(
                    solution.problem(), SolveOptions.defaults(), errand, errand::mustStop),
            this::show,
            this::start);
      }
    }

    private String noPlan() {
      return "“"
          + Labels.oneLine(shown.problem().policy().name())
          + "” had no plan when it was solved.";
    }

    private void show(List<Binding> bindings) {
      answer(
          bindings.isEmpty()
              ? List.of("No promise or limit binds.")
              : List.of(
                  "The plan reaches these promises and limits, so each may hold it back.",
                  "To see what one costs, change it and solve again."),
          Causes.of(bindings),
          locale(),
          true);
    }

    private void show(Explanation explanation) {
      List<String> sentences = new ArrayList<>(List.of(noPlan()));
      // The pane is low, and the table has the figures, so the remedy comes first.
      Optional<String> remedy = explanation.remedy(locale());
      remedy.ifPresent(sentences::add);
      explanation.sentences(locale()).stream()
          .filter(one -> !remedy.equals(Optional.of(one)))
          .forEach(sentences::add);
      answer(sentences, Causes.of(explanation, locale()), locale(), explanation.finished());
    }

    private static Locale locale() {
      return Locale.getDefault(Locale.Category.FORMAT);
    }
  }
}
