package org.gridwright.workbench.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.text.DateFormat;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.io.FileErrors;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Copies unsaved edits to disk every few seconds, and offers them back after a crash. */
public final class Recovery {
  private static final int DELAY_MS = 5000;

  private final Desk desk;
  private final Display display;
  private final Dialogs dialogs;
  private final RecoveryStore store;
  private final Background background;
  private boolean scheduled;

  public Recovery(Desk desk, Display display, Dialogs dialogs, Path stateFolder) {
    this.desk = desk;
    this.display = display;
    this.dialogs = dialogs;
    store = new RecoveryStore(stateFolder.resolve("recovery"));
    background = new Background(display, "recovery");
    desk.on(this::changed, Topic.FILE);
  }

  /** The timer is not put back by further edits, or steady typing would never be kept. */
  private void changed() {
    if (!desk.document().isDirty()) {
      inBackground(store::clear);
    } else if (!scheduled) {
      scheduled = true;
      display.timerExec(DELAY_MS, this::keep);
    }
  }

  /** Keeps the unsaved edits now. */
  public void keep() {
    scheduled = false;
    if (desk.document().isDirty()) {
      RecoveryStore.Work work = RecoveryStore.Work.of(desk.document());
      inBackground(() -> store.write(work));
    }
  }

  /** Asks about the work that crashes have left, and tells whether a piece was taken up. */
  public boolean offer() {
    try {
      for (Path file : store.abandoned()) {
        if (offer(file)) {
          return true;
        }
      }
    } catch (IOException e) {
      dialogs.error("Unsaved work could not be looked for", e);
    }
    return false;
  }

  private boolean offer(Path file) {
    try {
      RecoveryStore.Work work = RecoveryStore.read(file);
      String time =
          DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.SHORT)
              .format(file.toFile().lastModified());
      int answer =
          dialogs.ask(
              "Recover unsaved work",
              "Gridwright ended before “"
                  + work.name()
                  + "” was saved. Your edits up to "
                  + time
                  + " were kept.",
              "&Recover",
              "&Discard",
              "&Later");
      if (answer == 0) {
        Document document = work.restore();
        background.drain();
        store.adopt(file);
        desk.open(document);
        desk.say("The edits are recovered, and not saved yet.");
      } else if (answer == 1) {
        RecoveryStore.discard(file);
      }
      return answer == 0;
    } catch (IOException e) {
      if (dialogs.ask(
              "The work could not be recovered",
              FileErrors.describe(e) + "\n\nIt is in " + file + ".",
              "&Keep the File",
              "&Discard")
          == 1) {
        inBackground(() -> RecoveryStore.discard(file));
      }
      return false;
    }
  }

  /** Ends the run. Edits that the user has neither saved nor given up are left for the next. */
  public void close() {
    keep();
    inBackground(store::close);
    background.drain();
  }

  private interface FileWork {
    void run() throws IOException;
  }

  private void inBackground(FileWork work) {
    background.run(
        () -> {
          work.run();
          return null;
        },
        nothing -> {},
        fault -> desk.say("Unsaved edits cannot be kept for recovery: " + Dialogs.describe(fault)));
  }
}
