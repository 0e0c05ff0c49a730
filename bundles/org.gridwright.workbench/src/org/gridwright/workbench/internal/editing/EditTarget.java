package org.gridwright.workbench.internal.editing;

import org.eclipse.swt.widgets.Control;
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

  /** Makes this the target while the control has the focus. */
  default void attachTo(Control control) {
    control.setData(EditTarget.class.getName(), this);
  }

  /** The target of the control, which may be null. */
  static EditTarget of(Control focus, EditTarget otherwise) {
    if (focus instanceof Text text) {
      return new OfText(text);
    }
    return focus != null && focus.getData(EditTarget.class.getName()) instanceof EditTarget own
        ? own
        : otherwise;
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
