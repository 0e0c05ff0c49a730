package org.gridwright.workbench.internal.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.model.Extensions;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.files.FileWatch;
import org.gridwright.workbench.internal.files.Recovery;
import org.gridwright.workbench.internal.help.Help;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.widgets.Legibility;
import org.gridwright.workbench.internal.widgets.Looks;
import org.gridwright.workbench.internal.widgets.TabTitles;

/** The window's title, size, closing and file drops, and what it opens first. */
public final class MainWindow {
  private static final String BOUNDS = "window";

  @Inject private Desk desk;
  @Inject private Panes panes;
  @Inject private Dialogs dialogs;
  @Inject private Settings settings;
  @Inject private FileActions files;
  @Inject private Bindings bindings;
  @Inject private Help help;
  @Inject private Recovery recovery;
  @Inject private Solving solving;
  @Inject private Display display;
  @Inject private IApplicationContext application;

  @PostConstruct
  void prepare() {
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    Rectangle bounds = rememberedBounds().orElse(screen);
    MWindow window = panes.window();
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(bounds.width);
    window.setHeight(bounds.height);
    if (rememberedBounds().isEmpty()) {
      window.getTags().add("shellMaximized");
    }
    panes.showPage(false);
    argument().ifPresent(files::readAhead);
  }

  private Optional<Rectangle> rememberedBounds() {
    return settings
        .get(BOUNDS)
        .filter(text -> text.matches("(-?\\d{1,5} ){3}\\d{1,5}"))
        .map(text -> Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray())
        .map(n -> new Rectangle(n[0], n[1], n[2], n[3]))
        .filter(bounds -> display.getBounds().intersection(bounds).equals(bounds));
  }

  private Optional<Path> argument() {
    String[] arguments =
        (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].equals("-product") || arguments[i].equals("-application")) {
        i++;
      } else if (!arguments[i].startsWith("-")) {
        return Optional.of(Path.of(arguments[i]));
      }
    }
    return Optional.empty();
  }

  /** Finishes what needs the real window. */
  public void started() {
    Shell shell = (Shell) panes.window().getWidget();
    shell.setImages(new Image[] {Looks.icon("gridwright", 32), Looks.icon("gridwright", 128)});
    shell.setMinimumSize(900, 560);
    panes.window().getContext().set(IWindowCloseHandler.class, window -> mayClose(shell));
    desk.on(this::showTitle, Topic.STUDY, Topic.FILE);
    desk.on(this::showDocument);
    desk.on(this::followSolve, Topic.SOLVING);
    acceptFiles(shell);
    help.serveDialogs(shell);
    Legibility.keepIn(shell);
    TabTitles.keepWholeIn(shell);
    display.addFilter(
        SWT.MouseDoubleClick,
        event -> {
          if (event.widget instanceof CTabFolder tabs && tabs.getShell() == shell) {
            panes.enlarge();
          }
        });
    for (int type : new int[] {SWT.FocusOut, SWT.Hide}) {
      display.addFilter(type, event -> display.asyncExec(() -> panes.rescueFocus(shell)));
    }
    new FileWatch(desk, dialogs, files, shell).start();
    display.asyncExec(
        () -> {
          // Not sooner: e4 puts in a handler of its own as its event loop starts.
          FaultGuard guard = new FaultGuard(recovery, dialogs);
          display.setRuntimeExceptionHandler(guard::accept);
          display.setErrorHandler(guard::accept);
          reportPlugins();
          if (recovery.offer()) {
            files.forgetReadAhead();
          } else {
            argument().ifPresent(files::open);
          }
        });
  }

  private void reportPlugins() {
    // A provider's fault is known only once it has been asked for.
    Addition.ofPlugins();
    Overlay.all();
    if (!Extensions.faults().isEmpty()) {
      dialogs.inform("A plug-in was left out", String.join("\n\n", Extensions.faults()));
    }
  }

  private void showTitle() {
    Document document = desk.document();
    String file = document.file().map(path -> " (" + path.getFileName() + ")").orElse("");
    String mark = document.isDirty() ? "*" : "";
    panes
        .window()
        .setLabel(desk.isOpen() ? mark + document.name() + file + " - Gridwright" : "Gridwright");
  }

  private void showDocument() {
    panes.showPage(desk.isOpen());
    if (desk.isOpen()) {
      panes.showFirstResult();
      panes.activate("diagram");
    }
  }

  private void followSolve() {
    switch (solving.state()) {
      case RUNNING, NO_PLAN -> panes.show("solver");
      case INFEASIBLE -> panes.show("result.why");
      case SOLVED -> panes.showFirstResult();
      case REFUSED -> panes.show("problems");
      case IDLE -> {}
    }
  }

  private void acceptFiles(Shell shell) {
    DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    for (int type : new int[] {DND.DragEnter, DND.DragOperationChanged}) {
      target.addListener(type, event -> event.detail = DND.DROP_COPY);
    }
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              // The other program waits for as long as the drop lasts.
              display.asyncExec(() -> Stream.of(names).map(Path::of).forEach(bindings::take));
            }
          }
        });
  }

  private boolean mayClose(Shell shell) {
    Rectangle bounds = shell.getBounds();
    settings.put(
        BOUNDS,
        shell.getMaximized()
            ? ""
            : bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height);
    return files.close();
  }
}
