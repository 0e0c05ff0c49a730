package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.sirius.internal.host.StudyEditor;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.StudyResource;
import org.gridwright.sirius.internal.study.StudyState;
import org.gridwright.ui.properties.PropertiesForm;

/** The workbench's form, as a tab of the Properties view. */
public final class ValuesSection extends AbstractPropertySection implements PropertiesForm.Host {
  /** A label, a number and its unit. A narrower view scrolls, and cuts no digit off. */
  static final int LEAST_CHARS = 42;

  private final Runnable edited = this::edited;
  private final StudyState.Listener reviewed = this::reviewed;
  private PropertiesForm form;
  private ProfileValues profileValues;
  private Pause reloadSoon;
  private Optional<StudyResource> file = Optional.empty();
  private List<EObject> selected = List.of();
  private List<EObject> shown = List.of();
  private boolean editing;

  /** Shows the tab for whatever stands for an element of a study. */
  public static final class Filter implements IFilter {
    @Override
    public boolean select(Object candidate) {
      return Views.element(candidate).isPresent();
    }
  }

  @Override
  public void createControls(Composite parent, TabbedPropertySheetPage page) {
    super.createControls(parent, page);
    Composite body = getWidgetFactory().createComposite(parent);
    GridLayoutFactory.fillDefaults().applyTo(body);
    form = new PropertiesForm(body, this);
    int least = new PixelConverter(body).convertWidthInCharsToPixels(LEAST_CHARS);
    GridDataFactory.fillDefaults().grab(true, true).hint(least, 0).applyTo(form);
    profileValues = new ProfileValues(body, this);
    RefusedText.guardSaving(body);
    reloadSoon = new Pause(parent.getDisplay(), 0, () -> show(shown));
    body.addListener(SWT.Dispose, event -> follow(Optional.empty()));
  }

  @Override
  public boolean shouldUseExtraSpace() {
    return true;
  }

  @Override
  public void setInput(IWorkbenchPart part, ISelection selection) {
    super.setInput(part, selection);
    List<EObject> elements = Editors.elements(selection);
    // Sirius repeats the selection after each change, which must not disturb the typing.
    if (!elements.equals(selected)) {
      selected = elements;
      follow(elements.stream().findFirst().flatMap(StudyResource::of));
      show(elements);
      reviewed();
    }
  }

  @Override
  public void edit(String label, Object run, Runnable change) {
    editing = true;
    try {
      study().ifPresent(study -> new StudyEditor(study).edit(label, run, change));
    } finally {
      editing = false;
    }
  }

  @Override
  public void select(EObject element) {
    show(List.of(element));
  }

  @Override
  public void add(Addition addition, EObject parent) {
    EObject[] added = {parent};
    edit("Add " + addition.label(), () -> added[0] = addition.addTo(study().orElseThrow(), parent));
    select(added[0]);
  }

  private Optional<Study> study() {
    return file.flatMap(StudyResource::study);
  }

  private void follow(Optional<StudyResource> next) {
    file.ifPresent(
        study -> {
          study.removeEditListener(edited);
          study.state().removeListener(reviewed);
        });
    file = next;
    file.ifPresent(
        study -> {
          study.addEditListener(edited);
          study.state().addListener(reviewed);
        });
  }

  private void edited() {
    if (!editing) {
      reloadSoon.restart();
    }
  }

  private void reviewed() {
    file.ifPresent(study -> form.setFindings(study.state().findings()));
  }

  private void show(List<EObject> elements) {
    if (form.isDisposed()) {
      return;
    }
    shown =
        elements.stream()
            .filter(it -> file.isPresent() && StudyResource.of(it).equals(file))
            .toList();
    profileValues.show(shown.size() == 1 && shown.get(0) instanceof Profile one ? one : null);
    form.show(shown);
  }
}
