package org.gridwright.workbench.internal.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.ui.OpenFields;

/** A text field over the thing that it edits. Enter or leaving takes the text; Escape drops it. */
public final class InlineEditor implements OpenFields.Entry {
  private final Text text;
  private final Consumer<String> take;
  private final Consumer<String> refuse;
  private final String original;
  private boolean ending;
  private String refusal;

  /**
   * Opens with the value selected. The caller places {@link #text()}.
   *
   * @param take may throw {@link BadValueException}, whose message goes to {@code refuse}
   */
  public InlineEditor(
      Composite parent, String value, Consumer<String> take, Consumer<String> refuse) {
    this.take = take;
    this.refuse = refuse;
    original = value;
    text = new Text(parent, SWT.BORDER);
    text.setData(this);
    text.setText(value);
    text.selectAll();
    OpenFields.of(text.getDisplay()).add(text, this);
    text.addListener(SWT.Modify, event -> refuse(null));
    text.addListener(SWT.FocusOut, event -> end(true, false));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            boolean keep = event.detail == SWT.TRAVERSE_RETURN;
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            end(keep, true);
          }
        });
  }

  /** Takes what is typed in the field that has the focus, if it is one of these. */
  public static void takeFocused(Display display) {
    if (display.getFocusControl() instanceof Text focus
        && focus.getData() instanceof InlineEditor editor) {
      editor.settle();
    }
  }

  @Override
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  @Override
  public void settle() {
    end(true, true);
  }

  private void refuse(String why) {
    refusal = why;
    OpenFields.of(text.getDisplay()).changed();
  }

  public Text text() {
    return text;
  }

  /**
   * Closes the field, and tells whether it did.
   *
   * @param byKey if so a refused text stays to be mended, and the parent gets the focus back
   */
  public boolean end(boolean keep, boolean byKey) {
    if (ending || text.isDisposed()) {
      return true;
    }
    ending = true;
    try {
      if (keep && !text.getText().equals(original)) {
        take.accept(text.getText());
      }
    } catch (BadValueException e) {
      refuse.accept(e.getMessage());
      if (byKey) {
        refuse(e.getMessage());
        ending = false;
        return false;
      }
    }
    if (byKey) {
      text.getParent().forceFocus();
    }
    refuse(null);
    text.setVisible(false);
    // GTK is still using the control while it reports the event.
    text.getDisplay().asyncExec(text::dispose);
    return true;
  }
}
