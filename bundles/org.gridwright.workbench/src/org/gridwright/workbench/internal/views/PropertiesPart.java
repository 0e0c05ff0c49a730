package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.ui.properties.PropertiesForm;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.navigation.Panes;

/** The form for the selection. */
public final class PropertiesPart implements PropertiesForm.Host, Panes.Form {
  @Inject private Desk desk;
  @Inject private EditActions edits;
  private PropertiesForm form;

  @PostConstruct
  void create(Composite parent, LiveValidation validation) {
    form = new PropertiesForm(parent, this);
    new EditTarget.OwnKeys(form.getDisplay()).attachTo(form);
    desk.follow(form, () -> form.show(desk.selection()), Topic.SELECTION);
    desk.follow(form, () -> form.setFindings(validation.findings()), Topic.FINDINGS);
  }

  @Override
  public void focus(EStructuralFeature feature) {
    form.focus(feature);
  }

  @Focus
  void focus() {
    form.setFocus();
  }

  @Override
  public void edit(String label, Object run, Runnable change) {
    desk.edit(label, run, change);
  }

  @Override
  public void select(EObject element) {
    desk.select(List.of(element));
    form.setFocus();
  }

  @Override
  public void add(Addition addition, EObject parent) {
    edits.add(addition, parent);
    form.setFocus();
  }
}
