package org.gridwright.sirius.internal.ide;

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
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.sirius.internal.host.StudyEditor;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.ui.importing.Imports;

/** What the context menu of a study's diagram, table or element offers. */
public final class StudyMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Optional<StudyResource> file = Editors.study(page.getActivePart(), page.getSelection());
    Optional<Study> study = file.flatMap(StudyResource::study);
    if (study.isEmpty() || Workspace.file(file.get()).isEmpty()) {
      return new IContributionItem[0];
    }
    Shell shell = page.getWorkbenchWindow().getShell();
    return new IContributionItem[] {
      solving(
          new Solves(page, file.get(), Workspace.file(file.get()).orElseThrow()),
          study.get(),
          shell),
      additions(study.get(), Editors.elements(page.getSelection())),
      item("Show Results", true, () -> ResultsView.open(page, file.get())),
      item(
          "Import Data…",
          true,
          () -> Imports.open(shell, study.get(), null, new StudyEditor(study.get())::edit))
    };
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
    boolean several = study.getPolicies().size() > 1;
    menu.add(item("Compare All Policies", idle && several, () -> solves.compare(study)));
    menu.add(item("Stop", !idle, solves::stop));
    menu.add(item("Options…", true, () -> SolverPreferences.open(shell)));
    return menu;
  }

  /** A palette is fixed in the viewpoint, so only a menu can offer what plug-ins add. */
  private static IContributionItem additions(Study study, List<EObject> selection) {
    MenuManager add = new MenuManager("Add");
    EObject parent = selection.isEmpty() ? study : selection.get(0);
    for (Addition addition : Addition.inside(parent)) {
      Runnable change = () -> addition.addTo(study, parent);
      add.add(
          item(
              literal(addition.label()),
              true,
              () -> new StudyEditor(study).edit("Add " + addition.label(), change)));
    }
    return add;
  }

  /** JFace takes an ampersand for a mnemonic, and a last @ for the start of a shortcut. */
  private static String literal(String label) {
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
