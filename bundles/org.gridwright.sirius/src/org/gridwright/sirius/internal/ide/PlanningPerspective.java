package org.gridwright.sirius.internal.ide;

import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The model and its values in one column, which leaves the diagram room on a small screen. */
public final class PlanningPerspective implements IPerspectiveFactory {
  static final String ID = Ids.BUNDLE + ".perspective";

  static final String MODEL_EXPLORER = "org.eclipse.sirius.ui.tools.views.model.explorer";

  /** Sirius's list of tabs, and the form beside it. */
  private static final int SIDE_CHARS = 22 + ValuesSection.LEAST_CHARS;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    Shell window = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell();
    float side =
        (float) new PixelConverter(window).convertWidthInCharsToPixels(SIDE_CHARS)
            / window.getMonitor().getClientArea().width;
    layout.addView(MODEL_EXPLORER, IPageLayout.LEFT, Math.min(side, 0.4f), editors);
    layout.addView(IPageLayout.ID_PROP_SHEET, IPageLayout.BOTTOM, 0.36f, MODEL_EXPLORER);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, editors);
    below.addView(ResultsView.ID);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut(NewProjectWizard.ID);
    layout.addShowViewShortcut(ResultsView.ID);
  }
}
