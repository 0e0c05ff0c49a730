package org.gridwright.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.grid.Bottlenecks;
import org.gridwright.presentation.grid.Overloads;
import org.gridwright.presentation.sheet.Passage;

/** What takes time to say of a plan, and so is printed once that is safe in its folder. */
record Hindsight(Study study, Solution solution, PrintWriter out) {
  void print(BooleanSupplier cancelled) {
    Formats formats = RunDisplay.formatsOf(study);
    if (!solution.problem().buses().isEmpty() && !cancelled.getAsBoolean()) {
      out.println();
      Paragraphs.print(Bottlenecks.of(solution, formats), out);
    }
    out.println(
        "'gridwright money STUDY PLAN' gives its cash flow, and why a candidate is not built.");
    if (RealDays.existIn(study)) {
      out.println();
      Paragraphs.print(Passage.words("Real days", realDays(formats, cancelled)), out);
    }
    out.flush();
  }

  private List<String> realDays(Formats formats, BooleanSupplier cancelled) {
    Problem problem = solution.problem();
    RealDays days = RealDays.of(study, Studies.policy(study, problem.policy().name()));
    Replay replay;
    try {
      replay = Replay.of(days, solution, cancelled);
    } catch (CancellationException e) {
      return List.of(
          "There was no time to try the plan on them. 'gridwright replay STUDY PLAN' does.");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(RealGain.of(replay).words(problem.timeline(), formats));
    RealGain.promises(replay).ifPresent(sentences::add);
    sentences.addAll(Overloads.of(replay, formats).sentences().stream().limit(1).toList());
    sentences.add("'gridwright replay STUDY PLAN' gives the details.");
    return sentences;
  }
}
