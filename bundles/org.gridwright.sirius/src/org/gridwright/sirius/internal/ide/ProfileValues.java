package org.gridwright.sirius.internal.ide;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Editor;
import org.gridwright.presentation.editing.ProfileText;
import org.gridwright.ui.Colors;
import org.gridwright.ui.OpenFields;

/** A profile's values as text, which the form leaves out. */
final class ProfileValues extends Composite implements OpenFields.Entry {
  private static final FeatureInfo INFO = FeatureInfo.of(StudyPackage.Literals.PROFILE__VALUES);

  private final ProfileText texts = new ProfileText(Locale.getDefault(Locale.Category.FORMAT));
  private final Editor editor;
  private final Label note;
  private final Text text;
  private Profile profile;
  private Object typing;
  private double[] before;
  private String refusal;

  ProfileValues(Composite parent, Editor editor) {
    super(parent, SWT.NONE);
    this.editor = editor;
    setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).exclude(true).applyTo(this);
    GridLayoutFactory.fillDefaults().margins(12, 6).applyTo(this);
    note = new Label(this, SWT.WRAP);
    note.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(note);
    text = new Text(this, SWT.MULTI | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
    text.addListener(SWT.Modify, event -> typed());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && refusal != null) {
            show(profile);
          }
        });
    OpenFields.of(getDisplay()).add(text, this);
  }

  /** Shows the values of a profile, or hides itself for null. */
  void show(Profile shown) {
    profile = null;
    if (shown != null) {
      int steps = ProfileText.stepsPerDay((Study) shown.eContainer());
      text.setText(texts.format(ProfileText.valuesOf(shown), steps));
    }
    explain(null);
    profile = shown;
    settle();
    setVisible(shown != null);
    ((GridData) getLayoutData()).exclude = shown == null;
    getParent().layout();
  }

  @Override
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal).map(why -> INFO.label() + ": " + why);
  }

  @Override
  public void settle() {
    typing = new Object();
    before = profile == null ? null : profile.getValues();
  }

  private void typed() {
    Profile edited = profile;
    if (edited == null) {
      return;
    }
    try {
      double[] values = texts.parse(text.getText());
      Study study = (Study) EcoreUtil.getRootContainer(edited);
      boolean firstYear = DayGroups.getsEnough(study, values);
      editor.edit(
          "Change " + INFO.label(),
          typing,
          () -> {
            edited.setValues(values);
            if (firstYear) {
              study.getHorizon().setTypicalDays(DayGroups.ENOUGH);
            }
          });
      explain(null);
      if (firstYear) {
        Shell shell = text.getShell();
        UiThread.later(
            shell.getDisplay(),
            () -> MessageDialog.openInformation(shell, "Typical Days", DayGroups.NOTICE));
      }
    } catch (BadValueException e) {
      // The start of the text may have been values.
      editor.edit("Change " + INFO.label(), typing, () -> edited.setValues(before));
      explain(e.getMessage());
    }
  }

  private void explain(String why) {
    refusal = why;
    note.setForeground(Colors.of(refusal == null ? Palette.MUTED : Palette.ERROR));
    note.setText(refusal == null ? INFO.help() : refusal.replace("&", "&&"));
    layout();
    OpenFields.of(getDisplay()).changed();
  }
}
