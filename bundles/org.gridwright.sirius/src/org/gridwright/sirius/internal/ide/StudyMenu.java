package org.gridwright.sirius.internal.ide;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.sirius.internal.diagram.OpenDiagram;
import org.gridwright.sirius.internal.host.StudyEditor;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.NetworkFolds;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.ui.importing.Imports;
import org.gridwright.ui.properties.BranchDialog;

/** What the context menu of a study's diagram, table or element offers. */
public final class StudyMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Optional<StudyResource> file = Editors.study(page.getActivePart(), page.getSelection());
    Optional<Study> study = file.flatMap(StudyResource::study);
    if (study.isEmpty()) {
      return new IContributionItem[0];
    }
    Shell shell = page.getWorkbenchWindow().getShell();
    return new IContributionItem[] {
      solving(new Solves(page, file.get()), study.get(), shell),
      additions(study.get(), Editors.elements(page.getSelection())),
      duplication(study.get(), Editors.elements(page.getSelection())),
      arranging(page.getActivePart()),
      branchData(study.get(), Editors.elements(page.getSelection()), shell),
      item("Show Network", true, () -> Editors.open(study.get(), Views.NETWORK)),
      item("Show Results", true, () -> ResultsView.open(page, file.get())),
      item(
          "Import Data…",
          true,
          () -> Imports.open(shell, study.get(), null, new StudyEditor(study.get())::edit)),
      item("Import Network…", true, () -> importNetwork(study.get(), shell))
    };
  }

  private static void importNetwork(Study study, Shell shell) {
    Imports.openNetwork(shell, study, new StudyEditor(study)::edit)
        .ifPresent(added -> Editors.open(study, Views.NETWORK));
  }

  private static IContributionItem branchData(Study study, List<EObject> selection, Shell shell) {
    List<Bus> buses =
        selection.stream().filter(Bus.class::isInstance).map(Bus.class::cast).toList();
    IContributionItem item =
        item(
            "Line or Transformer…",
            true,
            () -> BranchDialog.open(shell, buses, new StudyEditor(study)));
    item.setVisible(!buses.isEmpty());
    return item;
  }

  private static IContributionItem solving(Solves solves, Study study, Shell shell) {
    boolean idle = !solves.isRunning();
    MenuManager menu = new MenuManager("Solve");
    for (Policy policy : study.getPolicies()) {
      menu.add(item(literal(Labels.name(policy)), idle, () -> solves.solve(policy)));
    }
    if (menu.isEmpty()) {
      menu.add(item("Add a policy first", false, () -> {}));
    }
    menu.add(new Separator());
    menu.add(item("Stop", !idle, solves::stop));
    addMore(menu, solves, study, shell);
    return menu;
  }

  /** Adds what the toolbar's Solve button offers too. */
  static void addMore(MenuManager menu, Solves solves, Study study, Shell shell) {
    boolean idle = !solves.isRunning();
    boolean several = study.getPolicies().size() > 1;
    menu.add(item("Compare All Policies", idle && several, () -> solves.compare(study)));
    MenuManager replaced = new MenuManager("Restore Previous Plan");
    for (PreviousPlan plan : solves.study().state().previous()) {
      String label = literal(describe(plan, Formats.of(study)));
      replaced.add(item(label, idle && plan.fits(), () -> solves.restore(plan)));
    }
    if (replaced.isEmpty()) {
      replaced.add(item("This policy has none", false, () -> {}));
    }
    menu.add(replaced);
    menu.add(item("Options…", true, () -> SolverPreferences.open(shell)));
  }

  private static String describe(PreviousPlan plan, Formats formats) {
    return "%s, net income %s%s%s"
        .formatted(
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .format(plan.solved().atZone(ZoneId.systemDefault())),
            formats.exactMoney(plan.netIncome()),
            plan.status() == Status.OPTIMAL ? "" : ", provisional",
            plan.fits() ? "" : " (for the study as it was then)");
  }

  /** Sirius pastes only in diagrams. */
  private static IContributionItem duplication(Study study, List<EObject> selection) {
    return item(
        "Duplicate",
        !Edits.copyable(selection).isEmpty(),
        () -> new StudyEditor(study).edit("Duplicate", () -> Edits.duplicate(selection)));
  }

  private static IContributionItem arranging(IWorkbenchPart part) {
    Optional<OpenDiagram> diagram = OpenDiagram.of(part);
    IContributionItem item = item("Arrange and Fit", true, () -> diagram.orElseThrow().arrange());
    item.setVisible(diagram.isPresent());
    return item;
  }

  /** A palette is fixed in the viewpoint, so only a menu can offer what plug-ins add. */
  private static IContributionItem additions(Study study, List<EObject> selection) {
    MenuManager add = new MenuManager("Add");
    EObject parent = selection.isEmpty() ? study : selection.get(0);
    for (Addition addition : parent instanceof Bus ? Addition.atBus() : Addition.inside(parent)) {
      Runnable change = () -> NetworkFolds.revealed(addition.addTo(study, parent));
      add.add(
          item(
              literal(addition.label()),
              true,
              () -> new StudyEditor(study).edit("Add " + addition.label(), change)));
    }
    return add;
  }

  /** JFace takes an ampersand for a mnemonic, and a last @ for the start of a shortcut. */
  static String literal(String label) {
    return LegacyActionTools.escapeMnemonics(label) + "@";
  }

  private static IContributionItem item(String label, boolean enabled, Runnable work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setEnabled(enabled);
    return new ActionContributionItem(action);
  }
}
