package org.gridwright.sirius.internal.ide;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;

/** Runs some work on the user's thread, once a burst of requests from any thread has ended. */
final class Pause {
  private final Display display;
  private final int milliseconds;
  private final Runnable work;
  private final AtomicBoolean posted = new AtomicBoolean();
  private volatile boolean pending;

  Pause(Display display, int milliseconds, Runnable work) {
    this.display = display;
    this.milliseconds = milliseconds;
    this.work =
        () -> {
          pending = false;
          work.run();
        };
  }

  void restart() {
    pending = true;
    if (!posted.getAndSet(true)) {
      UiThread.later(
          display,
          () -> {
            posted.set(false);
            display.timerExec(milliseconds, work);
          });
    }
  }

  boolean isPending() {
    return pending;
  }
}
