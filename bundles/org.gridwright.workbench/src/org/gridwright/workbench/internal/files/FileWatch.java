package org.gridwright.workbench.internal.files;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.FileStamp;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Notices when another program changes or removes the open study's file. */
public final class FileWatch {
  private static final int INTERVAL_MS = 1500;

  private final Desk desk;
  private final Dialogs dialogs;
  private final FileActions files;
  private final Shell shell;
  private boolean asking;

  public FileWatch(Desk desk, Dialogs dialogs, FileActions files, Shell shell) {
    this.desk = desk;
    this.dialogs = dialogs;
    this.files = files;
    this.shell = shell;
  }

  /** Looks only while the window is in front, so as not to interrupt the other program's user. */
  public void start() {
    shell.addListener(SWT.Activate, event -> shell.getDisplay().asyncExec(this::look));
    poll();
  }

  private void poll() {
    if (!shell.isDisposed()) {
      shell.getDisplay().timerExec(INTERVAL_MS, this::poll);
      if (shell.getDisplay().getActiveShell() == shell) {
        look();
      }
    }
  }

  private void look() {
    Document document = desk.document();
    if (asking || shell.isDisposed() || document.file().isEmpty()) {
      return;
    }
    Path file = document.file().get();
    FileStamp known = document.stamp();
    FileStamp now = known.renewed(file);
    document.setFile(file, now);
    if (now.sameContent(known)) {
      return;
    }
    boolean edited = document.isDirty();
    document.markUnsaved();
    desk.announce(Topic.FILE);
    if (now.isMissing()) {
      desk.say(file + " is gone. Save to write it again.");
      return;
    }
    asking = true;
    int answer =
        dialogs.ask(
            "The file has changed on disk",
            "Another program has changed "
                + file
                + "."
                + (edited ? " Reloading it gives up your unsaved edits." : ""),
            edited ? 1 : 0,
            "&Reload",
            "&Keep Mine");
    asking = false;
    if (answer == 0) {
      files.reload(file);
    }
  }
}
