package org.gridwright.ui.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gridwright.model.Finding;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Editor;
import org.gridwright.ui.Colors;

/** Edits any element of a study, or several of one kind, in fields made from the metamodel. */
public final class PropertiesForm extends ScrolledComposite {
  /** What the form needs of the editor that it is part of. */
  public interface Host extends Editor {
    /** Makes the element the selection. */
    void select(EObject element);

    /** Adds an element to the parent and selects it. */
    void add(Addition addition, EObject parent);
  }

  private final Host host;
  private final Composite stack;
  private final StackLayout top = new StackLayout();
  private final Label hint;
  // Native controls are slow to make, so each class keeps its page.
  private final Map<EClass, Page> pages = new HashMap<>();
  private Page page;
  private List<Finding> findings = List.of();

  /** Starts with nothing shown. */
  public PropertiesForm(Composite parent, Host host) {
    super(parent, SWT.V_SCROLL);
    this.host = host;
    stack = new Composite(this, SWT.NONE);
    stack.setBackground(Colors.of(Palette.PAPER));
    stack.setBackgroundMode(SWT.INHERIT_DEFAULT);
    stack.setLayout(top);
    // A composite takes the focus only if it listens to keys.
    stack.addListener(SWT.KeyDown, event -> {});
    stack.addListener(SWT.Traverse, event -> event.doit = true);
    Composite empty = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(Page.MARGIN, Page.MARGIN).applyTo(empty);
    hint = Page.note(empty);
    setContent(stack);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    addListener(SWT.Resize, event -> reflow());
    show(List.of());
  }

  /** Shows the elements with their present values. Call it again after they change. */
  public void show(List<EObject> elements) {
    Optional<EClass> type = commonClass(elements);
    Page next = type.map(key -> pages.computeIfAbsent(key, this::newPage)).orElse(null);
    if (page != null && page != next) {
      page.leave();
      if (holdsFocus(page)) {
        // SWT would pass the focus on to the next page's name, and select it to be typed over.
        stack.forceFocus();
      }
    }
    page = next;
    if (page == null) {
      hint.setText(
          elements.isEmpty()
              ? "Select something in the diagram or the outline to change its values here."
              : elements.size()
                  + " elements of different kinds are selected. Select elements of one kind to change them together.");
    } else {
      page.show(elements);
      page.mark(findings);
    }
    top.topControl = page == null ? hint.getParent() : page;
    reflow();
  }

  private boolean holdsFocus(Composite parent) {
    Control control = getDisplay().getFocusControl();
    while (control != null && control != parent) {
      control = control.getParent();
    }
    return control != null;
  }

  private Page newPage(EClass type) {
    return new Page(stack, type, host, this::reflow);
  }

  /** Shows each finding under the field that it is about. */
  public void setFindings(List<Finding> all) {
    findings = all;
    if (page != null) {
      page.mark(findings);
      reflow();
    }
  }

  /** Puts the cursor in the feature's field, or in the first field if it has none. */
  public boolean focus(EStructuralFeature feature) {
    return page != null && page.focus(feature);
  }

  @Override
  public boolean setFocus() {
    return focus(null) || forceFocus();
  }

  private static Optional<EClass> commonClass(List<EObject> elements) {
    if (elements.isEmpty()) {
      return Optional.empty();
    }
    List<EClass> types = new ArrayList<>(elements.get(0).eClass().getEAllSuperTypes());
    types.add(elements.get(0).eClass());
    types.remove(StudyPackage.Literals.NAMED_ELEMENT);
    types.removeIf(type -> type.isInterface() && type.getEPackage() == StudyPackage.eINSTANCE);
    Collections.reverse(types);
    return types.stream().filter(type -> elements.stream().allMatch(type::isInstance)).findFirst();
  }

  private void reflow() {
    Composite shown = (Composite) top.topControl;
    if (shown != null) {
      setMinHeight(shown.computeSize(getClientArea().width, SWT.DEFAULT, true).y);
      stack.layout();
      shown.layout();
    }
  }
}
