package org.gridwright.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.grid.Overloads;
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

  private static final class Pane extends RealDaysPane<Replay> {
    Pane(Composite parent) {
      super(
          parent,
          "Solve the study to see how its plan holds on real days.",
          "Running the plan through the real days…");
    }

    @Override
    Replay ask(Results results, RealDays days, BooleanSupplier cancelled) {
      return Replay.of(days, results.solution(), cancelled);
    }

    @Override
    void present(Replay replay, ResultInput shown) {
      Formats formats = Formats.of(shown.results().orElseThrow());
      Timeline timeline = replay.problem().timeline();
      List<String> sentences = new ArrayList<>();
      sentences.add(replay.verdict(formats::exactMoney, formats::percent));
      RealGain.of(replay).advice(timeline).ifPresent(sentences::add);
      sentences.addAll(Overloads.of(replay, formats).sentences());
      sentences.add(replay.treatment());
      answer(
          sentences,
          Replayed.of(replay, shown.period().within(timeline), formats),
          formats.locale(),
          true);
    }
  }
}
