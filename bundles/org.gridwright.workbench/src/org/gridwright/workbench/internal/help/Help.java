package org.gridwright.workbench.internal.help;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Shows the manual in a window of its own, or else in the system's browser. */
public final class Help {
  @Inject private Desk desk;
  @Inject private Panes panes;
  @Inject private Dialogs dialogs;
  @Inject private Display display;
  private Path folder;
  private Browser browser;

  /** Shows the page on the pane that has the focus. */
  public void showTopic() {
    show(Manual.pageFor(desk.isOpen() ? panes.active() : "", desk.lead()));
  }

  /** Makes F1 work in dialogs, where the window's keys do not. */
  public void serveDialogs(Shell window) {
    display.addFilter(
        SWT.KeyDown,
        event -> {
          Shell active = display.getActiveShell();
          if (event.keyCode == SWT.F1
              && active != null
              && active != window
              && active.getData() instanceof Dialog) {
            event.doit = false;
            show(Manual.pageForDialog(active.getText()), active);
          }
        });
  }

  /** Shows a page, which may have an anchor. */
  public void show(String page) {
    show(page, dialogs.shell());
  }

  private void show(String page, Shell parent) {
    try {
      if (folder == null) {
        Manual.unpack(Settings.stateFolder().resolve("manual"));
        folder = Settings.stateFolder().resolve("manual");
      }
    } catch (IOException e) {
      dialogs.error("The manual could not be opened", e);
      return;
    }
    String address = folder.toUri() + page;
    if (openWindow(parent)) {
      browser.setUrl(address);
      browser.getShell().open();
    } else if (!Program.launch(address)) {
      dialogs.inform(
          "No web browser was found",
          "The manual is a set of web pages. This one is\n\n" + address);
    }
  }

  /** Tells whether the system has a web view for it. */
  private boolean openWindow(Shell parent) {
    if (browser != null && !browser.isDisposed()) {
      if (browser.getShell().getParent() == parent) {
        return true;
      }
      // A modal dialog blocks every window but its own children.
      browser.getShell().dispose();
    }
    Shell shell = new Shell(parent, SWT.SHELL_TRIM);
    try {
      browser = new Browser(shell, SWT.NONE);
    } catch (SWTError e) {
      shell.dispose();
      return false;
    }
    shell.setText("Gridwright manual");
    shell.setLayout(new FillLayout());
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(screen.width, 960);
    shell.setBounds(screen.x + screen.width - width, screen.y + 40, width, screen.height - 100);
    browser.addLocationListener(
        LocationListener.changingAdapter(
            event -> {
              if (event.location.startsWith("http")) {
                event.doit = false;
                Program.launch(event.location);
              }
            }));
    return true;
  }
}
