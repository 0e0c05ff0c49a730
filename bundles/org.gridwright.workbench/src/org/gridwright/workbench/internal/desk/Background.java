package org.gridwright.workbench.internal.desk;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Runs work off the UI thread, one piece at a time, and hands each result back on it. */
public final class Background {
  private final Display display;
  private final ExecutorService worker;

  public Background(Display display, String name) {
    this.display = display;
    worker =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread thread = new Thread(work, "Gridwright " + name);
              thread.setDaemon(true);
              return thread;
            });
    display.disposeExec(worker::shutdown);
  }

  public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    worker.execute(
        () -> {
          try {
            T result = work.call();
            onUiThread(() -> done.accept(result));
          } catch (Exception | OutOfMemoryError | LinkageError e) {
            onUiThread(() -> failed.accept(e));
          }
        });
  }

  private void onUiThread(Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException e) {
      if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw e;
      }
    }
  }

  /** Waits for the work that was handed in so far, as before the process ends. */
  public void drain() {
    CompletableFuture.runAsync(() -> {}, worker).join();
  }
}
