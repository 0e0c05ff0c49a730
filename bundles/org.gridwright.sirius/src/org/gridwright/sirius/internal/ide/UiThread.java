package org.gridwright.sirius.internal.ide;

import org.eclipse.swt.widgets.Display;

/** The way back to the user's thread from a job, which may outlive the window. */
final class UiThread {
  private UiThread() {}

  static void later(Display display, Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }
}
