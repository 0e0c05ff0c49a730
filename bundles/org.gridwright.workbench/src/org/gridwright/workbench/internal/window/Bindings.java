package org.gridwright.workbench.internal.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUILabel;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Profile;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.editing.Connections;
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
import org.gridwright.workbench.internal.help.Help;
import org.gridwright.workbench.internal.navigation.Commands;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Comparing;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Restoring;
import org.gridwright.workbench.internal.solving.SolverOptionsDialog;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.solving.Sweeping;
import org.gridwright.workbench.internal.widgets.Dialogs;
import org.gridwright.workbench.internal.widgets.Looks;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Ties each command of the application model to what it does and when it can. */
public final class Bindings {
  @Inject private Desk desk;
  @Inject private Commands commands;
  @Inject private Help help;
  @Inject private Restoring restoring;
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

  @PostConstruct
  void register(EModelService models) {
    fileCommands();
    editCommands();
    viewCommands();
    planCommands();
    commands.bind("keys", () -> true, () -> new KeysDialog(dialogs.shell(), application).open());
    commands.bind("help", () -> true, help::showTopic);
    commands.bind("manual", () -> true, () -> help.show("index.html"));
    commands.bind("tutorial", () -> true, () -> help.show("tutorial.html"));
    commands.bind("about", () -> true, this::about);
    commands.install(application, models);
    desk.on(this::refresh, Topic.FILE, Topic.SOLVING, Topic.PLAN, Topic.BATCH);
  }

  private void inStudy(String name, Runnable action) {
    commands.bind(name, desk::isOpen, action);
  }

  private void fileCommands() {
    commands.bind("new", () -> true, files::newStudy);
    commands.bind("open", () -> true, files::chooseAndOpen);
    commands.bind("quit", () -> true, () -> dialogs.shell().close());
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
    inStudy(
        "importNetwork",
        () -> show(Imports.openNetwork(dialogs.shell(), desk.study(), desk::edit)));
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
          } else if (element instanceof Bus) {
            panes.show("network");
          }
        });
  }

  private void editCommands() {
    commands.bind("undo", () -> desk.document().history().undoLabel().isPresent(), desk::undo);
    commands.bind("redo", () -> desk.document().history().redoLabel().isPresent(), desk::redo);
    BooleanSupplier copyable = () -> !Edits.copyable(desk.selection()).isEmpty();
    BooleanSupplier text = () -> display.getFocusControl() instanceof Text;
    commands.bind(
        "cut", () -> text.getAsBoolean() || copyable.getAsBoolean(), () -> target().cut());
    inStudy("copy", () -> target().copy());
    inStudy("paste", () -> target().paste());
    inStudy("selectAll", () -> target().selectAll());
    commands.bind("duplicate", copyable, edits::duplicate);
    commands.bind("moveTo", copyable, edits::chooseParent);
    commands.bind(
        "connectTo", () -> !Connections.connectable(desk.selection()).isEmpty(), edits::chooseBus);
    commands.bind(
        "branch",
        () -> desk.selection().stream().anyMatch(Bus.class::isInstance),
        edits::editBranch);
    commands.bind(
        "delete",
        () -> !Edits.removable(desk.selection()).isEmpty(),
        () -> {
          if (!(target() instanceof EditTarget.OwnKeys)) {
            edits.delete();
          }
        });
    commands.bind(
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
        List.of(
            "diagram",
            "network",
            "consumers",
            "profiles",
            "study",
            "properties",
            "problems",
            "solver")) {
      inStudy("show." + pane, () -> panes.activate(pane));
    }
  }

  private DiagramPart diagram() {
    return panes.pane(DiagramPart.front(panes), DiagramPart.class);
  }

  private void onDiagram(String name, Consumer<DiagramCanvas> action) {
    inStudy(
        name,
        () -> {
          panes.show(DiagramPart.front(panes));
          action.accept(diagram().canvas());
        });
  }

  private void planCommands() {
    BooleanSupplier solved = () -> plans.results().isPresent();
    commands.bind("solve", () -> desk.isOpen() && !solving.isRunning(), solving::start);
    commands.bind(
        "stop",
        () -> solving.isRunning() || comparing.isSolving() || sweeping.isRunning(),
        () -> {
          solving.stop();
          comparing.stop();
          sweeping.stop();
        });
    commands.bind(
        "compare",
        () -> desk.isOpen() && !comparing.isSolving(),
        () -> {
          panes.activate("compare");
          comparing.start();
        });
    inStudy("sweep", () -> panes.activate("sweep"));
    commands.bind("exportReport", solved, reporting::exportPlan);
    commands.bind("restore", () -> desk.isOpen() && plans.policy().isPresent(), restoring::start);
    inStudy("nextPolicy", plans::nextPolicy);
    commands.bind(
        "solverOptions",
        () -> true,
        () -> new SolverOptionsDialog(dialogs.shell(), settings).open());
    commands.bind("nextOverlay", solved, plans.view()::nextOverlay);
    commands.bind("previousMonth", solved, () -> plans.view().setMonth(plans.view().month() - 1));
    commands.bind("nextMonth", solved, () -> plans.view().setMonth(plans.view().month() + 1));
  }

  private void about() {
    Version version = FrameworkUtil.getBundle(Bindings.class).getVersion();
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
}
