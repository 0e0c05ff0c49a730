package org.gridwright.cli.internal;

import static org.gridwright.cli.internal.Amounts.percent;
import static org.gridwright.cli.internal.Amounts.whole;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.replay.Measure;
import org.gridwright.planning.replay.Outcome;
import org.gridwright.planning.replay.Pledge;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.figures.Remarks;
import org.gridwright.presentation.grid.Overloads;

/** Prints a plan beside what comes of it on real days. */
final class ReplaySummary {
  private static final int MOST_PLEDGES = 30;

  private final Replay replay;
  private final Problem problem;
  private final Outcome plan;
  private final Outcome real;
  private final PrintWriter out;

  ReplaySummary(Replay replay, PrintWriter out) {
    this.replay = replay;
    this.out = out;
    problem = replay.problem();
    plan = Replay.total(replay.planned());
    real = Replay.total(replay.real());
  }

  void print() {
    out.println(PlanSummary.heading(problem) + ", on real days");
    Paragraphs.print(replay.treatment(), out);
    out.println();
    printMeasures();
    printPledges();
    Paragraphs.print(Overloads.of(replay, Formats.of(Locale.US, problem.currency())), out);
    Paragraphs.print(replay.verdict(Amounts::whole, Amounts::percent), out);
    RealGain.of(replay)
        .advice(problem.timeline())
        .ifPresent(advice -> Paragraphs.print(advice, out));
    Remarks.onBaseCase(problem).ifPresent(remark -> Paragraphs.print(remark, out));
    out.flush();
  }

  private void printMeasures() {
    List<Measure> measures = Measure.all(problem);
    TextTable table = new TextTable(1, measures.get(0).group(), "Plan", "Real days", "Change");
    for (int i = 0; i < measures.size(); i++) {
      Measure measure = measures.get(i);
      if (i > 0 && !measure.group().equals(measures.get(i - 1).group())) {
        table.add();
        table.add(measure.group());
      }
      double before = measure.of().applyAsDouble(plan);
      double after = measure.of().applyAsDouble(real);
      if (measure.isShare()) {
        table.add("  " + measure.name(), percent(before), percent(after));
      } else {
        table.add(
            "  " + measure.name(), whole(before), whole(after), Amounts.change(after - before));
      }
    }
    table.print(out);
  }

  private void printPledges() {
    List<Pledge> all = replay.pledges();
    if (all.isEmpty()) {
      return;
    }
    List<Pledge> shown =
        all.size() <= MOST_PLEDGES
            ? all
            : all.stream()
                .sorted(
                    Comparator.comparing(Pledge::kept)
                        .thenComparingDouble(one -> one.real() - one.promised()))
                .limit(MOST_PLEDGES)
                .toList();
    TextTable table = new TextTable(1, "Gain or saving", "Promised", "Plan", "Real days", "");
    for (Pledge pledge : shown) {
      table.add(
          (pledge.isAggregator() ? "  " : "    ") + pledge.party(),
          Amounts.finePercent(pledge.promised()),
          Amounts.finePercent(pledge.planned()),
          Amounts.finePercent(pledge.real()),
          pledge.verdict());
    }
    if (shown.size() < all.size()) {
      table.add("  and " + (all.size() - shown.size()) + " that fare better");
    }
    table.print(out);
  }
}
