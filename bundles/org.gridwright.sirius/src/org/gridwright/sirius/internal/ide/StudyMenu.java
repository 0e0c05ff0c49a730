package org.gridwright.sirius.internal.ide;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Results;
import org.gridwright.sirius.internal.host.StudyEditor;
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
    boolean solving = Job.getJobManager().find(file.get().state()).length > 0;
    MenuManager solve = new MenuManager("Solve");
    for (Policy policy : study.get().getPolicies()) {
      // JFace takes a last @ for the start of a shortcut.
      String name = LegacyActionTools.escapeMnemonics(Labels.name(policy)) + "@";
      solve.add(item(name, !solving, () -> solve(page, policy)));
    }
    if (solve.isEmpty()) {
      solve.add(item("Add a policy first", false, () -> {}));
    }
    solve.add(new Separator());
    solve.add(item("Stop", solving, () -> Job.getJobManager().cancel(file.get().state())));
    return new IContributionItem[] {
      solve,
      item("Show Results", true, () -> ResultsView.open(page, file.get())),
      item(
          "Import Data…",
          true,
          () ->
              Imports.open(
                  page.getWorkbenchWindow().getShell(),
                  study.get(),
                  null,
                  new StudyEditor(study.get())::edit))
    };
  }

  private static void solve(IWorkbenchPage page, Policy policy) {
    StudyResource study = StudyResource.of(policy).orElseThrow();
    IFile file = Workspace.file(study).orElseThrow();
    Path path = Workspace.path(file).orElseThrow();
    Display display = Display.getCurrent();
    Job job =
        new StudySolve(
            policy, path, plan -> UiThread.later(display, () -> show(page, study, plan)));
    Job findFolder =
        Job.createSystem(
            "Finding the plan's folder",
            (ICoreRunnable)
                monitor -> file.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor));
    job.addJobChangeListener(IJobChangeListener.onDone(event -> findFolder.schedule()));
    job.setUser(true);
    job.schedule();
  }

  private static void show(IWorkbenchPage page, StudyResource study, Results plan) {
    if (study.isLoaded()) {
      study.state().setResults(plan);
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
