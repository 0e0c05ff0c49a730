package org.gridwright.workbench.internal.window;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.gridwright.workbench.internal.files.Recovery;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Keeps the user's work and says so when a fault reaches the event loop. */
final class FaultGuard implements Consumer<Throwable> {
  private final Recovery recovery;
  private final Dialogs dialogs;
  // A fault in painting comes back with every frame, and must not bury the window in dialogs.
  private final Set<String> reported = new HashSet<>();

  FaultGuard(Recovery recovery, Dialogs dialogs) {
    this.recovery = recovery;
    this.dialogs = dialogs;
  }

  @Override
  public void accept(Throwable fault) {
    if (reported.add(fault.toString())) {
      String words = Dialogs.describe(fault);
      Display.getCurrent()
          .asyncExec(
              () -> {
                recovery.keep();
                dialogs.inform("Something went wrong", words);
              });
    }
  }
}
