package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.gridwright.analysis.Measure;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Runner;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.Planner;
import org.gridwright.planning.Progress;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.sheet.Table;

/** Runs many solves with a line for each, and stops them on Ctrl-C. */
final class RunDisplay implements Runner.Watcher {
  private final PrintWriter err;
  private final Formats formats;
  private volatile ProgressDisplay live;
  private long start;

  /** The work of a command, which returns its exit code. */
  interface Work {
    int run(Runner runner) throws IOException;
  }

  private RunDisplay(PrintWriter err, Formats formats) {
    this.err = err;
    this.formats = formats;
  }

  /** Returns the formats of the command line, which are the same in every locale. */
  static Formats formatsOf(Study study) {
    return Formats.of(Locale.US, study.getCurrency());
  }

  static int run(Study study, PrintWriter err, Work work) {
    RunDisplay display = new RunDisplay(err, formatsOf(study));
    Runner runner = new Runner(Planner.installed(), display);
    try (Interruption interruption = new Interruption()) {
      interruption.onSignal(runner::stop);
      try {
        int code = work.run(runner);
        return interruption.happened() ? ExitCode.INTERRUPTED : code;
      } catch (IOException e) {
        // Said here, since after Ctrl-C the process ends as soon as the interruption is closed.
        return Main.explain(e, err);
      } finally {
        display.erase();
      }
    }
  }

  /** An infeasible row is an answer. */
  static int exitCode(List<Outcome> outcomes) {
    if (outcomes.stream().anyMatch(outcome -> outcome.state() == Outcome.State.FAILED)) {
      return ExitCode.FAILED;
    }
    return outcomes.stream().allMatch(Outcome::isAnswer) ? ExitCode.DONE : ExitCode.NO_PLAN;
  }

  /** Prints a table, and the sentences that sum it up. */
  static void print(Table table, int wordColumns, List<String> sentences, PrintWriter out) {
    TextTable.of(table, wordColumns).print(out);
    sentences.forEach(sentence -> out.println(Words.printable(sentence)));
    out.flush();
  }

  @Override
  public void starting(String what) {
    err.println("Solving " + Words.printable(what));
    err.flush();
    start = System.nanoTime();
    live = ProgressDisplay.isOnTerminal() ? ProgressDisplay.on(err) : null;
  }

  @Override
  public void warning(String what, String message) {
    err.println("warning: " + Words.printable(what + ": " + message));
    err.flush();
  }

  @Override
  public void progress(Progress progress) {
    ProgressDisplay display = live;
    if (display != null) {
      display.progress(progress);
    }
  }

  @Override
  public void ended(String what, Outcome outcome) {
    erase();
    String result =
        outcome.hasPlan()
            ? "Net income " + formats.exactMoney(outcome.get(Measure.NET_INCOME)) + "."
            : outcome.reason();
    err.println(
        "  %s after %s s. %s"
            .formatted(
                outcome.state().word(),
                formats.fixed((System.nanoTime() - start) / 1e9, 1),
                Words.printable(result)));
    err.flush();
  }

  private void erase() {
    if (live != null) {
      live.close();
      live = null;
    }
  }
}
