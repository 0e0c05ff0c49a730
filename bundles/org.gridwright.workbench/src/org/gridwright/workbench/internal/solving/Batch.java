package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.swt.widgets.Display;
import org.gridwright.analysis.Runner;
import org.gridwright.model.Finding;
import org.gridwright.planning.Planner;
import org.gridwright.planning.Progress;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Runs a comparison or a sweep in the background, on a copy of the study, and holds its result. */
public abstract class Batch<T> {
  private static final int REFRESH_MS = 250;

  final Desk desk;
  final Settings settings;
  private final Display display;
  private final Background background;
  private Run run;
  private T result;
  private String news = "";
  private boolean edited;

  /** What a run does away from the window's thread. */
  interface Work<T> {
    T run(StudyCopy copy, Batch<T>.Run run) throws IOException;
  }

  /** One run. What its threads report is picked up by a timer, however fast it comes. */
  final class Run implements Runner.Watcher {
    final Runner runner = new Runner(Planner.installed(), this);
    private final Queue<Runnable> errands = new ConcurrentLinkedQueue<>();
    private final Formats formats = Formats.of(desk.study());
    private volatile String solving = "Starting";
    private volatile double gap = Double.NaN;

    @Override
    public void starting(String what) {
      solving = "Solving " + what;
      gap = Double.NaN;
    }

    @Override
    public void progress(Progress progress) {
      gap = progress.gap();
    }

    /** Has the window's thread do something, unless the study is closed first. */
    void onWindow(Runnable errand) {
      errands.add(errand);
    }

    /** Shows a result that is not the last. */
    void show(T sofar) {
      onWindow(() -> result = sofar);
    }

    /** Leaves a sentence that stays after the run. */
    void tell(String sentence) {
      onWindow(() -> news = sentence);
    }

    private void collect() {
      for (Runnable errand = errands.poll(); errand != null; errand = errands.poll()) {
        errand.run();
      }
    }

    private String status() {
      return runner.isStopped()
          ? "Stopping"
          : solving + (Double.isFinite(gap) ? ", gap " + formats.percent(gap) : "");
    }
  }

  Batch(Desk desk, Display display, Settings settings, String name) {
    this.desk = desk;
    this.display = display;
    this.settings = settings;
    background = new Background(display, name);
    desk.on(() -> edited = true, Topic.STUDY);
    desk.on(
        () -> {
          stop();
          run = null;
          result = null;
          news = "";
        });
  }

  public boolean isRunning() {
    return run != null;
  }

  public Optional<T> result() {
    return Optional.ofNullable(result);
  }

  /** What is being solved, or else what the user should know besides the result. */
  public String status() {
    if (isRunning()) {
      return run.status() + "…";
    }
    return isOutOfDate() ? "Out of date: the study has been edited since." : news;
  }

  public boolean isOutOfDate() {
    return result != null && edited;
  }

  /** Ends the run soon, with what it has. */
  public void stop() {
    if (isRunning()) {
      run.runner.stop();
    }
  }

  void start(Work<T> work) {
    StudyCopy copy = new StudyCopy(desk.study());
    Run started = new Run();
    run = started;
    result = null;
    news = "";
    edited = false;
    tick(started);
    background.run(
        () -> {
          if (copy.validate().stream().anyMatch(Finding::isError)) {
            throw new BadValueException(
                "The study has errors that stop a solve. Click one under Problems to mend it.");
          }
          return work.run(copy, started);
        },
        last -> end(started, () -> result = last),
        fault -> end(started, () -> news = Dialogs.describe(fault)));
  }

  private void tick(Run ticking) {
    if (run == ticking) {
      ticking.collect();
      desk.announce(Topic.BATCH);
      display.timerExec(REFRESH_MS, () -> tick(ticking));
    }
  }

  private void end(Run ended, Runnable last) {
    if (run == ended) {
      ended.collect();
      run = null;
      last.run();
      desk.announce(Topic.BATCH);
    }
  }
}
