package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.diagram.DiagramCanvas;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.widgets.Looks;
import org.gridwright.workbench.internal.widgets.Tile;

/**
 * Works the window's own controls from the test's thread. It sends them events instead of moving
 * the system's pointer, so it needs no window manager and disturbs nobody's desktop.
 */
final class User {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Display display;
  private final Shell shell;

  User(RunningWorkbench workbench) {
    display = workbench.display();
    shell =
        await(
            "the window",
            () ->
                Stream.of(display.getShells())
                    .filter(
                        each -> each.isVisible() && each.getData("modelElement") instanceof MWindow)
                    .findFirst());
  }

  <T> T read(Supplier<T> question) {
    if (Display.getCurrent() != null) {
      return question.get();
    }
    return CompletableFuture.supplyAsync(question, display)
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  void run(Runnable action) {
    read(
        () -> {
          action.run();
          return null;
        });
  }

  /** Returns once the action has ended, or waits in a dialog. A fault in it is logged. */
  void act(Runnable action) {
    display.asyncExec(action);
    run(() -> {});
  }

  <T> T await(String what, Supplier<Optional<T>> probe) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline) {
      Optional<T> found = read(probe);
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(20_000_000);
    }
    throw new AssertionError(
        "Waited in vain for " + what + ". The window says: " + read(() -> textIn(shell)));
  }

  void until(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
  }

  <T> T service(Class<T> type) {
    return read(() -> context().get(type));
  }

  private IEclipseContext context() {
    return ((MWindow) shell.getData("modelElement")).getContext();
  }

  String title() {
    return read(shell::getText);
  }

  static <T> Stream<T> visible(Control root, Class<T> type) {
    if (!root.getVisible() || !root.isVisible()) {
      return Stream.of();
    }
    Stream<T> below =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> visible(child, type))
            : Stream.of();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  <T> T find(Class<T> type, Predicate<T> which) {
    return await("a " + type.getSimpleName(), () -> visible(shell, type).filter(which).findFirst());
  }

  private static String textIn(Control root) {
    return visible(root, Control.class)
        .map(
            control ->
                control instanceof Label label
                    ? label.getText()
                    : control instanceof CLabel label ? label.getText() : null)
        .filter(text -> text != null && !text.isEmpty())
        .collect(Collectors.joining(" | "));
  }

  void see(String text) {
    until("the words " + text, () -> textIn(shell).contains(text));
  }

  private MenuItem menuItem(String title, String label) {
    Menu menu = shell.getMenuBar();
    MenuItem item = null;
    for (String wanted : List.of(title, label)) {
      if (item != null) {
        menu = item.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
      }
      item =
          Stream.of(menu.getItems())
              .filter(each -> each.getText().replace("&", "").startsWith(wanted))
              .min(Comparator.comparing(each -> !each.getText().equals(wanted)))
              .orElseThrow(() -> new AssertionError("No menu item " + wanted));
    }
    return item;
  }

  /** Chooses from the menu bar, and tells whether the item was enabled. */
  boolean tryMenu(String title, String label) {
    MenuItem item = read(() -> menuItem(title, label));
    boolean enabled = read(item::isEnabled);
    act(
        () -> {
          item.getParent().notifyListeners(SWT.Hide, new Event());
          if (enabled) {
            item.notifyListeners(SWT.Selection, new Event());
          }
        });
    return enabled;
  }

  void menu(String title, String label) {
    assertTrue(tryMenu(title, label), label + " is enabled");
  }

  void tool(String label) {
    ToolItem item =
        await(
            "the tool " + label,
            () ->
                visible(shell, ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(each -> each.getText().equals(label) && each.isEnabled())
                    .findFirst());
    send(item, SWT.Selection, new Event());
  }

  void send(Widget widget, int type, Event event) {
    act(() -> widget.notifyListeners(type, event));
  }

  void mouse(Control control, int type, Point at, int keys) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = 1;
    event.x = at.x;
    event.y = at.y;
    event.stateMask = keys;
    send(control, type, event);
  }

  void click(Control control, Point at, int keys) {
    mouse(control, SWT.MouseDown, at, keys);
    mouse(control, SWT.MouseUp, at, keys);
  }

  void drag(Control control, Point from, Point to) {
    mouse(control, SWT.MouseDown, from, 0);
    mouse(control, SWT.MouseMove, to, SWT.BUTTON1);
    mouse(control, SWT.MouseUp, to, 0);
  }

  void key(Control control, int code, int keys) {
    Event event = new Event();
    event.keyCode = code;
    event.stateMask = keys;
    send(control, SWT.KeyDown, event);
  }

  Tile tile(String title) {
    return find(Tile.class, tile -> tile.title().equals(title));
  }

  void pick(String title) {
    click(tile(title), new Point(5, 5), 0);
  }

  DiagramCanvas canvas() {
    return find(DiagramCanvas.class, any -> true);
  }

  /** The middle of a name on the diagram. */
  Point at(String name) {
    DiagramCanvas canvas = canvas();
    Rectangle place =
        await(
            name + " on the diagram",
            () ->
                canvas.scene().items().stream()
                    .filter(item -> Elements.name(item.element()).equals(name))
                    .map(item -> canvas.toCanvas(item.name()))
                    .findFirst());
    return new Point(place.x + place.width / 2, place.y + place.height / 2);
  }

  void select(String name) {
    click(canvas(), at(name), 0);
  }

  /** Finds a control of the dialog that is open, or else of the window. */
  <T> T inFront(Class<T> type, Predicate<T> which) {
    return await(
        "a " + type.getSimpleName(),
        () ->
            Stream.concat(Stream.of(shell.getShells()), Stream.of(shell))
                .flatMap(root -> visible(root, type))
                .filter(which)
                .findFirst());
  }

  /** The control that follows a label. */
  <T> T field(String label, Class<T> type) {
    Label caption = inFront(Label.class, each -> each.getText().equals(Looks.plain(label)));
    return read(
        () -> {
          List<Control> siblings = List.of(caption.getParent().getChildren());
          return type.cast(siblings.get(siblings.indexOf(caption) + 1));
        });
  }

  void type(Text field, String text) {
    for (int length = 1; length <= text.length(); length++) {
      String typed = text.substring(0, length);
      act(() -> field.setText(typed));
    }
  }

  void fill(String label, String text) {
    Text field = field(label, Text.class);
    type(field, text);
    send(field, SWT.FocusOut, new Event());
  }

  /** Types in the field that has opened over a control, and presses Enter. */
  void typeOver(Composite control, String text) {
    Text field = await("a field in place", () -> visible(control, Text.class).findFirst());
    run(() -> field.setText(text));
    Event enter = new Event();
    enter.detail = SWT.TRAVERSE_RETURN;
    send(field, SWT.Traverse, enter);
  }

  void choose(String label, String choice) {
    Combo combo = field(label, Combo.class);
    run(
        () -> {
          assertTrue(combo.indexOf(choice) >= 0 && combo.isEnabled(), choice + " is offered");
          combo.select(combo.indexOf(choice));
        });
    send(combo, SWT.Selection, new Event());
  }

  /** Chooses one of a dialog's radio buttons. */
  void check(String label) {
    Button radio = inFront(Button.class, each -> each.getText().replace("&", "").equals(label));
    run(() -> radio.setSelection(true));
    send(radio, SWT.Selection, new Event());
  }

  /** Presses a button of the dialog that comes up, and returns what the dialog said. */
  String answer(String label) {
    Button button =
        await(
            "a dialog with " + label,
            () ->
                Stream.of(shell.getShells())
                    .flatMap(dialog -> visible(dialog, Button.class))
                    .filter(each -> each.getText().replace("&", "").equals(label))
                    .findFirst());
    String words = read(() -> textIn(button.getShell()));
    send(button, SWT.Selection, new Event());
    run(() -> {});
    return words;
  }

  void willChoose(Path file) {
    run(
        () ->
            context()
                .get(MApplication.class)
                .getContext()
                .set(Dialogs.FileChooser.class, title -> Optional.of(file)));
  }

  void open(Path file) {
    willChoose(file);
    menu("File", "Open…");
    until(file + " to open", () -> shell.getText().contains("(" + file.getFileName() + ")"));
  }

  void saveAs(Path file) {
    willChoose(file);
    menu("File", "Save As");
  }

  void copy(String text) {
    run(
        () -> {
          Clipboard clipboard = new Clipboard(display);
          clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
  }

  void comeBack() {
    send(shell, SWT.Activate, new Event());
  }

  /** Returns to the welcome page, whatever a test has left open. */
  void clearDesk() {
    run(() -> Stream.of(shell.getShells()).forEach(Shell::close));
    run(service(Desk.class)::close);
  }
}
