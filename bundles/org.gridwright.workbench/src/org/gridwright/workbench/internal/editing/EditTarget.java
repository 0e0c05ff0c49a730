package org.gridwright.workbench.internal.editing;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** What the clipboard commands act on. That depends on which control has the focus. */
public interface EditTarget {
  void cut();

  void copy();

  void paste();

  void selectAll();

  /** Starts renaming in place, if the control can. */
  default boolean rename() {
    return false;
  }

  /** Makes this the target while the focus is in the control. */
  default void attachTo(Control control) {
    control.setData(EditTarget.class.getName(), this);
  }

  /** The target of the control, which may be null. */
  static EditTarget of(Control focus, EditTarget otherwise) {
    if (focus instanceof Text text) {
      return new OfText(text);
    }
    for (Control at = focus; at != null; at = at.getParent()) {
      if (at.getData(EditTarget.class.getName()) instanceof EditTarget own) {
        return own;
      }
    }
    return otherwise;
  }

  /**
   * Hands the keys back to controls that do not stand for the selection, such as a result's table.
   */
  record OwnKeys(Display display) implements EditTarget {
    @Override
    public void cut() {
      press('x');
    }

    @Override
    public void copy() {
      press('c');
    }

    @Override
    public void paste() {
      press('v');
    }

    @Override
    public void selectAll() {
      press('a');
    }

    private void press(char key) {
      Event event = new Event();
      event.keyCode = key;
      event.stateMask = SWT.MOD1;
      event.widget = display.getFocusControl();
      // Notifying the control would pass the key bindings again, and come back here.
      Stream.of(event.widget.getListeners(SWT.KeyDown))
          .forEach(listener -> listener.handleEvent(event));
    }
  }

  /** A text field keeps its usual keys. */
  record OfText(Text text) implements EditTarget {
    @Override
    public void cut() {
      text.cut();
    }

    @Override
    public void copy() {
      text.copy();
    }

    @Override
    public void paste() {
      text.paste();
    }

    @Override
    public void selectAll() {
      text.selectAll();
    }
  }
}
