package org.gridwright.workbench.internal.navigation;

import jakarta.inject.Inject;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.model.study.StudyPackage;

/** Brings panes to the front. Each is named by its id in the application model. */
public final class Panes {
  private static final String PREFIX = "gridwright.";

  /** The pane in which the selection's values are edited. */
  public interface Form {
    /** Puts the cursor in the feature's field, or in the first. */
    void focus(EStructuralFeature feature);
  }

  private final MApplication application;
  private final EModelService models;
  private boolean enlarged;

  @Inject
  public Panes(MApplication application, EModelService models) {
    this.application = application;
    this.models = models;
  }

  public MWindow window() {
    return application.getChildren().get(0);
  }

  public MUIElement find(String id) {
    return models
        .findElements(
            window(),
            PREFIX + id,
            MUIElement.class,
            null,
            EModelService.ANYWHERE | EModelService.IN_MAIN_MENU)
        .get(0);
  }

  private EPartService parts() {
    return window().getContext().get(EPartService.class);
  }

  /** Names the pane that has the focus; empty if none has. */
  public String active() {
    MPart part = parts().getActivePart();
    return part == null ? "" : part.getElementId().substring(PREFIX.length());
  }

  /** Makes a pane that the application model does not list. */
  public MPart create(String id, String label, Class<?> type) {
    MPart part = models.createModelElement(MPart.class);
    part.setElementId(PREFIX + id);
    part.setLabel(label);
    part.setContributionURI("bundleclass://org.gridwright.workbench/" + type.getName());
    return part;
  }

  /** Shows the panes of a study, or else the welcome page. */
  public void showPage(boolean study) {
    MPerspective page = (MPerspective) find(study ? "studyPage" : "welcomePage");
    if (window().getWidget() == null) {
      page.getParent().setSelectedElement(page);
    } else {
      parts().switchPerspective(page);
    }
  }

  /** Brings the pane to the front of its stack, and leaves the focus where it is. */
  public void show(String id) {
    show((MPart) find(id));
  }

  private void show(MPart part) {
    MUIElement stack = part.getParent();
    if (!stack.isVisible()) {
      enlarge();
    }
    part.getParent().setSelectedElement(part);
  }

  /** Tells whether the pane is the one that its stack shows. */
  public boolean isInFront(String id) {
    MUIElement part = find(id);
    return part.getParent().getSelectedElement() == part;
  }

  /** Shows the pane and gives it the focus. */
  public void activate(String id) {
    activate((MPart) find(id));
  }

  private void activate(MPart part) {
    show(part);
    parts().activate(part, true);
    ContextInjectionFactory.invoke(part.getObject(), Focus.class, part.getContext(), null);
  }

  /** Keys reach the bindings only through a control, so the focus must not vanish with one. */
  public void rescueFocus(Shell shell) {
    if (shell.isDisposed() || shell.getDisplay().getActiveShell() != shell) {
      return;
    }
    Control focus = shell.getDisplay().getFocusControl();
    MPart active = parts().getActivePart();
    if ((focus == null || focus == shell || !focus.isVisible())
        && active != null
        && active.getParent().getWidget() instanceof CTabFolder tabs) {
      tabs.forceFocus();
    }
  }

  /** The object behind a pane, which is shown if it has never been. */
  public <T> T pane(String id, Class<T> type) {
    MPart part = (MPart) find(id);
    if (part.getObject() == null) {
      show(part);
    }
    return type.cast(part.getObject());
  }

  /** Puts the cursor in a field of the selection, or in the first if the feature is null. */
  public void editField(EStructuralFeature feature) {
    if (feature == StudyPackage.Literals.PROFILE__VALUES) {
      activate("profiles");
    } else {
      activate("properties");
      pane("properties", Form.class).focus(feature);
    }
  }

  public void showFirstResult() {
    MPartStack results = (MPartStack) find("results");
    results.setSelectedElement(results.getChildren().get(0));
  }

  /** Goes to the results, or to the next of them if the focus is there already. */
  public void nextResult() {
    MPartStack results = (MPartStack) find("results");
    MStackElement front = results.getSelectedElement();
    int index = results.getChildren().indexOf(front) + (parts().getActivePart() == front ? 1 : 0);
    activate((MPart) results.getChildren().get(index % results.getChildren().size()));
  }

  /** Gives the whole window to the pane with the focus, or brings the others back. */
  public void enlarge() {
    enlarged = !enlarged;
    MPart active = parts().getActivePart();
    MUIElement results = find("results");
    MUIElement kept = active != null && active.getParent() == results ? results : find("editors");
    for (MPartStack stack : models.findElements(window(), null, MPartStack.class)) {
      stack.setVisible(!enlarged || stack == kept);
    }
  }
}
