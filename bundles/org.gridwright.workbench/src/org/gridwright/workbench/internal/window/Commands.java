package org.gridwright.workbench.internal.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.ui.MUILabel;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Profile;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.History;
import org.gridwright.ui.importing.Imports;
import org.gridwright.workbench.internal.analysis.Reporting;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.diagram.DiagramCanvas;
import org.gridwright.workbench.internal.diagram.DiagramPart;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.solving.Comparing;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.SolverOptionsDialog;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.widgets.InlineEditor;
import org.gridwright.workbench.internal.widgets.Looks;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Ties each command of the application model to what it does and when it can. */
public final class Commands {
  private static final String PREFIX = "gridwright.command.";
  private static final Set<String> WITHIN_TEXT = Set.of("cut", "copy", "paste", "selectAll");

  @Inject private Desk desk;
  @Inject private Panes panes;
  @Inject private Dialogs dialogs;
  @Inject private FileActions files;
  @Inject private EditActions edits;
  @Inject private Plans plans;
  @Inject private Settings settings;
  @Inject private Solving solving;
  @Inject private Comparing comparing;
  @Inject private Sweeping sweeping;
  @Inject private Reporting reporting;
  @Inject private IEventBroker events;
  @Inject private Display display;
  @Inject private MApplication application;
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

  @PostConstruct
  void register(EModelService models) {
    fileCommands();
    editCommands();
    viewCommands();
    planCommands();
    bind("keys", () -> true, () -> new KeysDialog(dialogs.shell(), application).open());
    bind("about", () -> true, this::about);
    for (MCommand command : application.getCommands()) {
      MHandler handler = models.createModelElement(MHandler.class);
      handler.setCommand(command);
      handler.setObject(
          Objects.requireNonNull(handlers.get(name(command)), command.getElementId()));
      application.getHandlers().add(handler);
    }
    desk.on(this::refresh, Topic.FILE, Topic.SOLVING, Topic.PLAN, Topic.BATCH);
  }

  private static String name(MCommand command) {
    return command.getElementId().substring(PREFIX.length());
  }

  private void bind(String name, BooleanSupplier possible, Runnable action) {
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

  private void inStudy(String name, Runnable action) {
    bind(name, desk::isOpen, action);
  }

  private void fileCommands() {
    bind("new", () -> true, files::newStudy);
    bind("open", () -> true, files::chooseAndOpen);
    bind("quit", () -> true, () -> dialogs.shell().close());
    inStudy("close", files::close);
    inStudy("save", files::save);
    inStudy("saveAs", files::saveAs);
    inStudy(
        "importSeries", () -> show(Imports.open(dialogs.shell(), desk.study(), null, desk::edit)));
    inStudy(
        "importBuildings",
        () -> show(Imports.openBuildings(dialogs.shell(), desk.study(), desk::edit)));
    inStudy(
        "importSheet",
        () -> show(Imports.openSpreadsheet(dialogs.shell(), desk.study(), desk::edit)));
    inStudy("exportSheet", () -> Imports.saveSpreadsheet(dialogs.shell(), desk.study()));
    inStudy("exportDiagram", () -> diagram().export());
  }

  /** Opens a dropped study, or imports any other file. */
  void take(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + StudyFiles.EXTENSION)) {
      files.open(file);
      return;
    }
    if (!desk.isOpen()) {
      files.newStudy();
    }
    show(Imports.open(dialogs.shell(), desk.study(), file, desk::edit));
  }

  private void show(Optional<EObject> imported) {
    imported.ifPresent(
        element -> {
          desk.select(List.of(element));
          if (element instanceof Profile) {
            panes.show("profiles");
          }
        });
  }

  private void editCommands() {
    bind("undo", () -> desk.document().history().undoLabel().isPresent(), desk::undo);
    bind("redo", () -> desk.document().history().redoLabel().isPresent(), desk::redo);
    BooleanSupplier copyable = () -> !Edits.copyable(desk.selection()).isEmpty();
    BooleanSupplier text = () -> display.getFocusControl() instanceof Text;
    bind("cut", () -> text.getAsBoolean() || copyable.getAsBoolean(), () -> target().cut());
    inStudy("copy", () -> target().copy());
    inStudy("paste", () -> target().paste());
    inStudy("selectAll", () -> target().selectAll());
    bind("duplicate", copyable, edits::duplicate);
    bind("moveTo", copyable, edits::chooseParent);
    bind(
        "delete",
        () -> !Edits.removable(desk.selection()).isEmpty(),
        () -> {
          if (!(target() instanceof EditTarget.OwnKeys)) {
            edits.delete();
          }
        });
    bind(
        "rename",
        () -> desk.isOpen() && desk.lead() != null,
        () -> {
          if (!target().rename()) {
            panes.editField(Elements.nameAttribute(desk.lead()));
          }
        });
  }

  private EditTarget target() {
    return EditTarget.of(display.getFocusControl(), edits);
  }

  private void viewCommands() {
    onDiagram("zoomIn", DiagramCanvas::zoomIn);
    onDiagram("zoomOut", DiagramCanvas::zoomOut);
    onDiagram("actualSize", DiagramCanvas::actualSize);
    onDiagram("fit", DiagramCanvas::fit);
    onDiagram("arrange", DiagramCanvas::arrange);
    onDiagram("fold", DiagramCanvas::foldSelection);
    inStudy("enlarge", panes::enlarge);
    inStudy("nextResult", panes::nextResult);
    for (String pane :
        List.of("diagram", "consumers", "profiles", "study", "properties", "problems", "solver")) {
      inStudy("show." + pane, () -> panes.activate(pane));
    }
  }

  private DiagramPart diagram() {
    return panes.pane("diagram", DiagramPart.class);
  }

  private void onDiagram(String name, Consumer<DiagramCanvas> action) {
    inStudy(
        name,
        () -> {
          panes.show("diagram");
          action.accept(diagram().canvas());
        });
  }

  private void planCommands() {
    BooleanSupplier solved = () -> plans.results().isPresent();
    bind("solve", () -> desk.isOpen() && !solving.isRunning(), solving::start);
    bind(
        "stop",
        () -> solving.isRunning() || comparing.isRunning() || sweeping.isRunning(),
        () -> {
          solving.stop();
          comparing.stop();
          sweeping.stop();
        });
    bind(
        "compare",
        () -> desk.isOpen() && !comparing.isRunning(),
        () -> {
          panes.activate("compare");
          comparing.start();
        });
    inStudy("sweep", () -> panes.activate("sweep"));
    bind("exportReport", solved, reporting::exportPlan);
    inStudy("nextPolicy", plans::nextPolicy);
    bind(
        "solverOptions",
        () -> true,
        () -> new SolverOptionsDialog(dialogs.shell(), settings).open());
    bind("nextOverlay", solved, plans::nextOverlay);
    bind("previousMonth", solved, () -> plans.setMonth(plans.month() - 1));
    bind("nextMonth", solved, () -> plans.setMonth(plans.month() + 1));
  }

  private void about() {
    Version version = FrameworkUtil.getBundle(Commands.class).getVersion();
    dialogs.inform(
        "About Gridwright",
        "Gridwright %d.%d.%d\n\nPlans what a distribution system builds, and whom it pays to move load."
            .formatted(version.getMajor(), version.getMinor(), version.getMicro()));
  }

  private void refresh() {
    History<Layout> history = desk.document().history();
    relabel("undo", "Undo", history.undoLabel());
    relabel("redo", "Redo", history.redoLabel());
    events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
  }

  private void relabel(String name, String verb, Optional<String> step) {
    String label = verb + step.map(text -> " " + Looks.plain(text)).orElse("");
    ((MUILabel) panes.find("item." + name)).setLabel("&" + label);
    ((MUILabel) panes.find("tool." + name)).setTooltip(label);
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
          for (Addition addition : Addition.inside(parent)) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText("Add " + addition.label().toLowerCase(Locale.ROOT));
            item.addListener(SWT.Selection, chosen -> edits.add(addition, parent));
          }
          addItems(menu, "cut", "copy", "paste", "duplicate", "delete", "rename", "moveTo");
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
