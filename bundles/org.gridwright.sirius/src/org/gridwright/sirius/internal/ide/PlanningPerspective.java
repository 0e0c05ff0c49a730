package org.gridwright.sirius.internal.ide;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.gridwright.sirius.internal.Activator;

/** The workbench's arrangement: the model on the left, values on the right, results below. */
public final class PlanningPerspective implements IPerspectiveFactory {
  static final String ID = Activator.ID + ".perspective";

  static final String MODEL_EXPLORER = "org.eclipse.sirius.ui.tools.views.model.explorer";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(MODEL_EXPLORER, IPageLayout.LEFT, 0.13f, editors);
    layout.addView(IPageLayout.ID_PROP_SHEET, IPageLayout.RIGHT, 0.74f, editors);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, editors);
    below.addView(ResultsView.ID);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut(NewProjectWizard.ID);
    layout.addShowViewShortcut(ResultsView.ID);
  }
}
