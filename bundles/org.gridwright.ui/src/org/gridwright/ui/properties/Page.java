package org.gridwright.ui.properties;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.FieldText;
import org.gridwright.ui.Colors;
import org.gridwright.ui.Icons;

/** The heading, fields and children of the elements of one class. */
final class Page extends Composite {
  static final int MARGIN = 12;
  static final int COLUMNS = 3;

  private final CLabel heading;
  private final Label about;
  private final Label general;
  private final Link owner;
  private final List<Field> fields = new ArrayList<>();
  private final ChildList children;
  private final Sparkline curve;
  private List<EObject> elements = List.of();

  Page(Composite parent, EClass type, PropertiesForm.Host host, Runnable reflow) {
    super(parent, SWT.NONE);

    GridLayoutFactory.fillDefaults()
        .numColumns(COLUMNS)
        .margins(MARGIN, MARGIN - 2)
        .spacing(6, 5)
        .applyTo(this);
    heading = new CLabel(this, SWT.NONE);
    heading.setMargins(0, 0, 0, 0);
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    heading.setForeground(Colors.of(Palette.INK));
    wide().applyTo(heading);
    about = note(this);
    owner = new Link(this, SWT.NONE);
    owner.addListener(SWT.Selection, event -> host.select(elements.get(0).eContainer()));
    wide().applyTo(owner);
    general = note(this);
    for (EStructuralFeature feature : FieldText.features(type)) {
      fields.add(new Field(this, feature, host, reflow));
      if (feature == StudyPackage.Literals.BUS__PARENT) {
        Button branch = new Button(this, SWT.PUSH);
        branch.setText("Line or Transformer…");
        branch.setToolTipText("Works out the rating and the impedance from a data sheet");
        wide().applyTo(branch);
        branch.addListener(
            SWT.Selection,
            event ->
                BranchDialog.open(
                    getShell(), elements.stream().map(Bus.class::cast).toList(), host));
      }
    }
    curve = type == StudyPackage.Literals.PROFILE ? new Sparkline(this) : null;
    if (curve != null) {
      wide().hint(0, 60).applyTo(curve);
    }
    children = type.getEAllContainments().isEmpty() ? null : new ChildList(this, type, host);
  }

  /** Layout for a control that takes a whole row. */
  static GridDataFactory wide() {
    return GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, false).hint(0, SWT.DEFAULT);
  }

  /** A row of quiet text that wraps. */
  static Label note(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    label.setForeground(Colors.of(Palette.MUTED));
    wide().hint(SWT.DEFAULT, SWT.DEFAULT).applyTo(label);
    return label;
  }

  static Image icon(EObject element) {
    return JFaceResources.getResources().create(Icons.descriptor(Icon.of(element)));
  }

  static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** Shows the findings in the label, or hides it if there are none. */
  static void explain(Label label, List<Finding> findings) {
    boolean error = findings.stream().anyMatch(Finding::isError);
    label.setForeground(Colors.of(error ? Palette.ERROR : Palette.INK));
    label.setText(
        LegacyActionTools.escapeMnemonics(
            findings.stream()
                .limit(2)
                .map(
                    finding ->
                        (finding.isError() ? "" : "Warning: ")
                            + finding.message()
                            + " "
                            + finding.remedy())
                .collect(Collectors.joining("\n"))));
    setShown(label, !findings.isEmpty());
  }

  void show(List<EObject> shown) {
    elements = shown;
    EObject first = shown.get(0);
    boolean single = shown.size() == 1;
    heading.setImage(icon(first));
    heading.setText(single ? Labels.kind(first) : Elements.describe(shown));
    about.setText(
        single
            ? LegacyActionTools.escapeMnemonics(FeatureInfo.helpOf(first.eClass()))
            : "A value typed here goes to all of them.");
    boolean nested = single && Elements.isPart(first);
    if (nested) {
      owner.setText(
          "<a>Back to its " + Labels.kind(first.eContainer()).toLowerCase(Locale.ROOT) + "</a>");
    }
    setShown(owner, nested);
    fields.forEach(field -> field.show(shown));
    if (curve != null) {
      curve.show(single ? (Profile) first : null);
    }
    if (children != null) {
      children.show(single ? first : null);
    }
  }

  void leave() {
    fields.forEach(Field::leave);
  }

  void mark(List<Finding> findings) {
    Set<EObject> shown = new HashSet<>(elements);
    List<Finding> rest = new ArrayList<>(findings);
    rest.removeIf(finding -> !shown.contains(finding.element()));
    for (Field field : fields) {
      field.mark(rest.stream().filter(finding -> finding.feature() == field.feature()).toList());
      rest.removeIf(finding -> finding.feature() == field.feature());
    }
    explain(general, rest);
  }

  boolean focus(EStructuralFeature feature) {
    return fields.stream().anyMatch(field -> field.feature() == feature && field.focus())
        || fields.stream().anyMatch(Field::focus);
  }
}
