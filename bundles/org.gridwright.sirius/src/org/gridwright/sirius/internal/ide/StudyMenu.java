package org.gridwright.sirius.internal.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.sirius.internal.host.StudyEditor;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudySolve;
import org.gridwright.ui.importing.Imports;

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
    boolean solving = Job.getJobManager().find(file.get().state()).length > 0;
    MenuManager solve = new MenuManager("Solve");
    for (Policy policy : study.get().getPolicies()) {
      solve.add(item(literal(Labels.name(policy)), !solving, () -> solve(page, policy)));
    }
    if (solve.isEmpty()) {
      solve.add(item("Add a policy first", false, () -> {}));
    }
    solve.add(new Separator());
    solve.add(item("Stop", solving, () -> Job.getJobManager().cancel(file.get().state())));
    solve.add(item("Options…", true, () -> SolverPreferences.open(shell)));
    return new IContributionItem[] {
      solve,
      additions(study.get(), Editors.elements(page.getSelection())),
      item("Show Results", true, () -> ResultsView.open(page, file.get())),
      item(
          "Import Data…",
          true,
          () -> Imports.open(shell, study.get(), null, new StudyEditor(study.get())::edit))
    };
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

  private static void solve(IWorkbenchPage page, Policy policy) {
    StudyResource study = StudyResource.of(policy).orElseThrow();
    IFile file = Workspace.file(study).orElseThrow();
    Path path = Workspace.path(file).orElseThrow();
    Display display = Display.getCurrent();
    Job job =
        new StudySolve(
            policy,
            path,
            SolverPreferences.read(),
            outcome -> UiThread.later(display, () -> show(page, study, outcome)));
    Job findFolder =
        Job.createSystem(
            "Finding the plan's folder",
            (ICoreRunnable)
                monitor -> file.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor));
    job.addJobChangeListener(IJobChangeListener.onDone(event -> findFolder.schedule()));
    job.setUser(true);
    job.schedule();
  }

  private static void show(IWorkbenchPage page, StudyResource study, Outcome outcome) {
    if (study.isLoaded()) {
      study.state().setOutcome(outcome);
      ResultsView.open(page, study);
    }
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
