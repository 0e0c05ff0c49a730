package org.gridwright.sirius.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IconAndMessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the window from its own thread. */
final class Ui {
  private static final long PATIENCE_NS = 600_000_000_000L;
  private static final long SETTLE_NS = 100_000_000L;

  private static final int DIALOG_MS = 500;

  private Ui() {}

  static void prepare() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
    shell().setBounds(Display.getCurrent().getBounds());
    shell().forceActive();
    Display.getCurrent().addFilter(SWT.Show, Ui::dismissMessage);
  }

  /** A message would wait for ever, so it is closed, and fails the step. */
  private static void dismissMessage(Event shown) {
    if (shown.widget instanceof Shell shell
        && shell.getData() instanceof IconAndMessageDialog dialog
        && !(dialog instanceof ProgressMonitorDialog)) {
      shell
          .getDisplay()
          .asyncExec(
              () -> {
                if (shell.isDisposed()) {
                  return;
                }
                Check.complain(
                    "a message: "
                        + visible(shell, Label.class).stream().map(Label::getText).toList());
                dialog.close();
              });
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  static void settle() {
    long start = System.nanoTime();
    await("a pause", () -> System.nanoTime() - start > SETTLE_NS);
  }

  static void await(String what, BooleanSupplier done) {
    await(what, PATIENCE_NS / 30, done);
  }

  static void awaitSolve(BooleanSupplier done) {
    await("the solve", PATIENCE_NS, done);
  }

  private static void await(String what, long patience, BooleanSupplier done) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      Check.that(System.nanoTime() - start < patience, "waited in vain for " + what);
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(2_000_000);
      }
    }
  }

  static <T> List<T> visible(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root) && root.isVisible()) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(visible(child, type)));
    }
    return found;
  }

  /** Chooses an item in the context menu of the active diagram. */
  static void choose(String... labels) {
    page().activate(page().getActiveEditor());
    settle();
    // Without a window manager, nothing has the focus after a dialog.
    Menu top =
        visible(shell(), Canvas.class).stream()
            .filter(it -> it.getMenu() != null)
            .max(Comparator.comparingInt(it -> it.getSize().x * it.getSize().y))
            .orElseThrow()
            .getMenu();
    Menu menu = top;
    MenuItem item = null;
    for (String label : labels) {
      menu.notifyListeners(SWT.Show, new Event());
      List<String> texts = Stream.of(menu.getItems()).map(it -> it.getText().strip()).toList();
      Check.that(texts.contains(label), "no " + label + " among " + texts);
      item = menu.getItem(texts.indexOf(label));
      menu = item.getMenu();
    }
    Check.that(item.isEnabled(), item.getText() + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
    top.notifyListeners(SWT.Hide, new Event());
  }

  /** Does what opens a dialog, and works that dialog, which the work must close. */
  static void answer(Runnable opening, Consumer<Shell> work) {
    Display display = Display.getCurrent();
    List<Shell> shown = new ArrayList<>();
    Listener opened =
        event -> {
          if (event.widget instanceof Shell dialog && dialog.getData() instanceof Dialog) {
            shown.add(dialog);
            display.timerExec(
                DIALOG_MS,
                () -> {
                  try {
                    work.accept(dialog);
                    Check.that(dialog.isDisposed(), "it stays open");
                  } catch (RuntimeException | AssertionError e) {
                    Check.complain("in a dialog: " + e);
                    dialog.close();
                  }
                });
          }
        };
    display.addFilter(SWT.Show, opened);
    try {
      opening.run();
      await("a dialog", () -> !shown.isEmpty() && shown.get(0).isDisposed());
    } finally {
      display.removeFilter(SWT.Show, opened);
    }
  }

  /** Presses a dialog's button, or chooses it among its like. */
  static void push(Shell dialog, String text) {
    Button wanted =
        visible(dialog, Button.class).stream()
            .filter(it -> it.getText().replace("&", "").equals(text))
            .findAny()
            .orElseThrow(() -> new AssertionError("there is no button " + text));
    visible(wanted.getParent(), Button.class).forEach(it -> it.setSelection(it == wanted));
    wanted.notifyListeners(SWT.Selection, new Event());
  }

  /** Types into the field that follows a label. */
  static void fill(Shell dialog, String label, String text) {
    visible(dialog, Control.class).stream()
        .dropWhile(
            it -> !(it instanceof Label name && name.getText().replace("&", "").startsWith(label)))
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no field " + label))
        .setText(text);
  }

  /** Runs a command as its key does. */
  static void command(String id) throws CommandException {
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    rest();
  }

  /** Returns the toolbar's button whose text starts so. */
  static ToolItem button(String text) {
    return visible(shell(), ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> item.getText().startsWith(text))
        .findAny()
        .orElseThrow(() -> new AssertionError("there is no button " + text));
  }

  static void press(String text) {
    Check.that(button(text).isEnabled(), text + " is disabled");
    button(text).notifyListeners(SWT.Selection, new Event());
  }

  static void rest() {
    for (int i = 0; i < 10; i++) {
      settle();
    }
  }

  static void screenshot(String name) {
    rest();
    Display display = Display.getCurrent();
    Rectangle screen = display.getBounds();
    Image image = new Image(display, screen.width, screen.height);
    GC gc = new GC(display);
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {image.getImageData()};
    png.save(Check.OUTPUT.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
    image.dispose();
  }
}
