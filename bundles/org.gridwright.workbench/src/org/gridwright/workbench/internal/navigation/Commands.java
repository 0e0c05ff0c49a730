package org.gridwright.workbench.internal.navigation;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.ui.MUILabel;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.gridwright.model.study.Bus;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.widgets.InlineEditor;

/** The commands of the application model by name, for menus, keys and panes to run. */
public final class Commands {
  private static final String PREFIX = "gridwright.command.";
  private static final Set<String> WITHIN_TEXT = Set.of("cut", "copy", "paste", "selectAll");

  @Inject private Desk desk;
  @Inject private Panes panes;
  @Inject private EditActions edits;
  @Inject private Display display;
  private final Map<String, Handler> handlers = new HashMap<>();

  /** What e4 calls for one command. */
  public record Handler(BooleanSupplier possible, Runnable action) {
    @CanExecute
    boolean canExecute() {
      return possible.getAsBoolean();
    }

    @Execute
    void execute() {
      try {
        action.run();
      } catch (RuntimeException e) {
        // e4 would only log it, and the command would seem to do nothing.
        Display.getCurrent().getRuntimeExceptionHandler().accept(e);
      }
    }
  }

  /** Says what a command does, and when it can. */
  public void bind(String name, BooleanSupplier possible, Runnable action) {
    handlers.put(
        name,
        new Handler(
            possible,
            () -> {
              if (!WITHIN_TEXT.contains(name)) {
                InlineEditor.takeFocused(display);
              }
              action.run();
            }));
  }

  /** Hands what is bound to e4. Every command of the model must be. */
  public void install(MApplication application, EModelService models) {
    for (MCommand command : application.getCommands()) {
      String name = command.getElementId().substring(PREFIX.length());
      MHandler handler = models.createModelElement(MHandler.class);
      handler.setCommand(command);
      handler.setObject(Objects.requireNonNull(handlers.get(name), name));
      application.getHandlers().add(handler);
    }
  }

  /** Runs a command, if it can run now. */
  public void run(String name) {
    Handler handler = handlers.get(name);
    if (handler.canExecute()) {
      handler.execute();
    }
  }

  /** Gives a control a context menu: what can be added to the selection, then the commands. */
  public void attachMenu(Control control, String... more) {
    Menu menu = new Menu(control);
    control.setMenu(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          EObject parent = desk.lead() == null ? desk.study().getDso() : desk.lead();
          for (Addition addition :
              parent instanceof Bus ? Addition.atBus() : Addition.inside(parent)) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText("Add " + addition.label().toLowerCase(Locale.ROOT));
            item.addListener(SWT.Selection, chosen -> edits.add(addition, parent));
          }
          addItems(menu, "cut", "copy", "paste", "duplicate", "delete", "rename", "moveTo");
          if (!desk.study().getDso().getBuses().isEmpty()) {
            addItems(menu, "connectTo", "branch");
          }
          addItems(menu, more);
        });
  }

  private void addItems(Menu menu, String... names) {
    if (menu.getItemCount() > 0 && names.length > 0) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
    for (String name : names) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(((MUILabel) panes.find("item." + name)).getLabel());
      item.setEnabled(handlers.get(name).canExecute());
      item.addListener(SWT.Selection, event -> run(name));
    }
  }
}
