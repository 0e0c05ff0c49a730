package org.gridwright.ui.properties;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Editor;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.FieldText;
import org.gridwright.ui.Colors;
import org.gridwright.ui.OpenFields;

/** One feature's label, control, unit and messages. A value is taken as it is typed. */
final class Field implements OpenFields.Entry {
  static final int LABEL_CHARS = 14;

  /** In a narrow pane the unit is cut off before the value is. */
  private static final int LEAST_FIELD_CHARS = 8;

  private final EStructuralFeature feature;
  private final FeatureInfo info;
  private final Editor editor;
  private final Runnable reflow;
  private final FieldText texts = new FieldText(Locale.getDefault(Locale.Category.FORMAT));
  private final Label label;
  private final Control control;
  private final Label unit;
  private final Sparkline preview;
  private final Label message;
  private List<EObject> elements = List.of();
  private List<Finding> findings = List.of();
  private String refusal;
  private Typing typing;
  private boolean busy;

  /** The keystrokes of one visit to the field, with what stood there before. */
  private static final class Typing {
    private final Map<EObject, Object> before = new HashMap<>();
  }

  Field(Composite page, EStructuralFeature feature, Editor editor, Runnable reflow) {
    this.feature = feature;
    this.editor = editor;
    this.reflow = reflow;
    info = FeatureInfo.of(feature);
    label = new Label(page, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(info.label()));
    label.setForeground(Colors.of(Palette.INK));
    String help = LegacyActionTools.escapeMnemonics(info.help());
    label.setToolTipText(help);
    PixelConverter pixels = new PixelConverter(page);
    int width = pixels.convertWidthInCharsToPixels(LABEL_CHARS);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    control = createControl(page);
    control.setToolTipText(help);
    boolean hasUnit = !(feature instanceof EReference) && !info.unit().isEmpty();
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .minSize(pixels.convertWidthInCharsToPixels(LEAST_FIELD_CHARS), SWT.DEFAULT)
        .span(hasUnit ? 1 : 2, 1)
        .applyTo(control);
    unit = hasUnit ? new Label(page, SWT.NONE) : null;
    if (hasUnit) {
      unit.setForeground(Colors.of(Palette.MUTED));
      GridDataFactory.swtDefaults().applyTo(unit);
    }
    preview =
        feature.getEType() == StudyPackage.Literals.PROFILE && !feature.isMany()
            ? new Sparkline(page)
            : null;
    if (preview != null) {
      Page.wide().hint(0, 36).applyTo(preview);
    }
    message = Page.note(page);
  }

  private Control createControl(Composite page) {
    if (!feature.isMany() && feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      Button box = new Button(page, SWT.CHECK);
      box.addListener(SWT.Selection, event -> commit(String.valueOf(box.getSelection()), null));
      return box;
    }
    if (!feature.isMany()
        && (feature instanceof EReference || feature.getEType() instanceof EEnum)) {
      Combo combo = new Combo(page, SWT.READ_ONLY);
      combo.addListener(
          SWT.Selection,
          event -> commit(combo.getText().equals(shown("")) ? "" : combo.getText(), null));
      // Scrolling the form must not change the value under the pointer.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      return combo;
    }
    Text text = new Text(page, SWT.BORDER);
    OpenFields.of(page.getDisplay()).add(text, this);
    text.addListener(SWT.Modify, event -> typed(text.getText()));
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(
        SWT.FocusOut,
        event -> {
          finish(refusal != null);
          text.clearSelection();
        });
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          if (refusal == null) {
            finish(false);
          }
        });
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            finish(true);
          }
        });
    return text;
  }

  EStructuralFeature feature() {
    return feature;
  }

  private void typed(String text) {
    if (busy) {
      return;
    }
    if (typing == null) {
      typing = new Typing();
      elements.forEach(element -> typing.before.put(element, valueOf(element)));
    }
    commit(text, typing);
  }

  /** A list is copied, since the element's own changes with each keystroke. */
  private Object valueOf(EObject element) {
    Object value = element.eIsSet(feature) ? element.eGet(feature) : null;
    return value instanceof List<?> list ? List.copyOf(list) : value;
  }

  private void commit(String text, Object run) {
    String earlier = refusal;
    refusal = null;
    try {
      edit(run, () -> elements.forEach(element -> texts.set(element, feature, text)));
    } catch (BadValueException e) {
      refusal = e.getMessage();
      if (typing != null) {
        // The start of the text may have been a value, as "2" is of "2 apples".
        edit(typing, () -> typing.before.forEach(this::restore));
      }
    }
    if (run == null) {
      showValue();
    }
    if (!Objects.equals(earlier, refusal)) {
      mark(findings);
      reflow.run();
      OpenFields.of(control.getDisplay()).changed();
    }
  }

  @Override
  public Optional<String> refusal() {
    // A list goes back to its value when a choice is refused, so it holds nothing up.
    return Optional.ofNullable(control instanceof Text ? refusal : null)
        .map(why -> info.label() + ": " + why);
  }

  @Override
  public void settle() {
    finish(false);
  }

  /** Forgets what was being typed, as when the field's page is put away. */
  void leave() {
    typing = null;
    if (refusal != null) {
      refusal = null;
      OpenFields.of(control.getDisplay()).changed();
    }
  }

  private void edit(Object run, Runnable change) {
    busy = true;
    try {
      editor.edit("Change " + info.label(), run, change);
    } finally {
      busy = false;
    }
  }

  /** A value that was abandoned half typed must not stay as whatever it last read as. */
  private void finish(boolean abandon) {
    Typing ended = typing;
    if (ended == null) {
      return;
    }
    if (abandon) {
      edit(ended, () -> ended.before.forEach(this::restore));
    }
    leave();
    showValue();
    mark(findings);
    reflow.run();
  }

  private void restore(EObject element, Object value) {
    if (value == null) {
      element.eUnset(feature);
    } else if (!value.equals(element.eGet(feature))) {
      element.eSet(feature, value);
    }
  }

  void show(List<EObject> shown) {
    if (busy) {
      return;
    }
    elements = shown;
    leave();
    showValue();
  }

  private void showValue() {
    EObject first = elements.get(0);
    Study study = (Study) EcoreUtil.getRootContainer(first);
    String value = texts.get(first, feature);
    boolean mixed =
        elements.stream().anyMatch(element -> !texts.get(element, feature).equals(value));
    control.setEnabled(elements.size() == 1 || feature != Elements.nameAttribute(first));
    busy = true;
    if (control instanceof Text text) {
      text.setMessage(mixed ? "various" : placeholder());
      if (!text.getText().equals(mixed ? "" : value)) {
        text.setText(mixed ? "" : value);
      }
    } else if (control instanceof Combo combo) {
      String[] choices =
          FieldText.choices(study, feature).stream().map(this::shown).toArray(String[]::new);
      if (!Arrays.equals(choices, combo.getItems())) {
        combo.setItems(choices);
      }
      int index = mixed ? -1 : combo.indexOf(shown(value));
      if (index < 0) {
        combo.deselectAll();
      } else {
        combo.select(index);
      }
    } else if (control instanceof Button box) {
      box.setGrayed(mixed);
      box.setSelection(mixed || Boolean.parseBoolean(value));
    }
    busy = false;
    if (unit != null) {
      unit.setText(
          LegacyActionTools.escapeMnemonics(
              info.isMonth() ? "YYYY-MM" : info.unit(study.getCurrency())));
    }
    if (preview != null) {
      preview.show(mixed ? null : (Profile) first.eGet(feature));
    }
  }

  private String shown(String choice) {
    String none = feature.getEType() == StudyPackage.Literals.BUS ? "(grid connection)" : "(none)";
    return choice.isEmpty() ? none : choice;
  }

  private String placeholder() {
    if (feature.isRequired()) {
      return "required";
    }
    if (feature == StudyPackage.Literals.BUS__NAME) {
      return "its ID";
    }
    if (feature == StudyPackage.Literals.HORIZON__DAY_GROUPS) {
      return "chosen for you";
    }
    return feature.getDefaultValue() == null ? "none" : "default";
  }

  void mark(List<Finding> about) {
    findings = about;
    Page.explain(message, about);
    if (refusal != null) {
      message.setText(LegacyActionTools.escapeMnemonics(refusal));
      message.setForeground(Colors.of(Palette.ERROR));
      Page.setShown(message, true);
    }
  }

  boolean focus() {
    if (control instanceof Text text) {
      text.selectAll();
    }
    return control.setFocus();
  }
}
