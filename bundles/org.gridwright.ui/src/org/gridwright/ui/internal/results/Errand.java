package org.gridwright.ui.internal.results;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveListener;

/** Work that a pane does in the background. It rests while the pane is hidden. */
final class Errand implements SolveListener {
  private static final int TICK_MILLIS = 200;

  private volatile boolean stopped;
  private volatile boolean hidden;
  private volatile String phase = "";
  private final List<String> notices = new CopyOnWriteArrayList<>();

  /** Tells whether the work must end. It does not return while the pane is hidden. */
  boolean mustStop() {
    while (hidden && !stopped) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
    }
    return stopped;
  }

  void stop() {
    stopped = true;
  }

  @Override
  public void progress(Progress progress) {
    phase = progress.phase();
  }

  @Override
  public void notice(String message) {
    notices.add(message);
  }

  /** Starts the work. Its phases and its end are reported on the pane's thread. */
  <T> void start(
      Control pane, Supplier<T> work, Consumer<String> phases, BiConsumer<T, Throwable> end) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "Gridwright result view");
              thread.setDaemon(true);
              thread.start();
            });
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            if (pane.isDisposed()) {
              stop();
            } else if (result.isDone()) {
              T value = null;
              Throwable fault = null;
              try {
                value = result.join();
              } catch (CompletionException e) {
                fault = e.getCause();
              }
              end.accept(value, fault);
            } else {
              hidden = !pane.isVisible();
              phases.accept(phase + "\n" + String.join("\n", notices));
              pane.getDisplay().timerExec(TICK_MILLIS, this);
            }
          }
        };
    pane.getDisplay().timerExec(TICK_MILLIS / 4, tick);
  }
}
