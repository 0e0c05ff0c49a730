package org.gridwright.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * The fields in which a value is being typed. An editor calls {@link #settle} before it solves or
 * saves, so that it never does so with a value other than the one that the user sees.
 */
public final class OpenFields {
  /** A control into which text is typed. */
  public interface Entry {
    /** Returns why the present text is no value, with the field's name. */
    Optional<String> refusal();

    /** Takes the text as final, so that further typing is another step to undo. */
    void settle();
  }

  private final Map<Control, Entry> entries = new LinkedHashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();

  private OpenFields() {}

  /** Returns those of a display. */
  public static OpenFields of(Display display) {
    String key = OpenFields.class.getName();
    if (display.getData(key) == null) {
      display.setData(key, new OpenFields());
    }
    return (OpenFields) display.getData(key);
  }

  /** Watches a control for as long as it lives. */
  public void add(Control control, Entry entry) {
    entries.put(control, entry);
    control.addListener(SWT.Dispose, event -> entries.remove(control));
  }

  /** Runs an action whenever a text may have been refused or mended, while a widget lives. */
  public void follow(Widget widget, Runnable action) {
    listeners.add(action);
    widget.addListener(SWT.Dispose, event -> listeners.remove(action));
  }

  /** Tells those who follow that a refusal has come or gone. */
  public void changed() {
    List.copyOf(listeners).forEach(Runnable::run);
  }

  /** Returns the first refusal, if any field holds refused text. */
  public Optional<String> refusal() {
    return entries.values().stream().flatMap(entry -> entry.refusal().stream()).findFirst();
  }

  /** Ends the typing in every field. Returns why it cannot, if one holds refused text. */
  public Optional<String> settle() {
    if (refusal().isEmpty()) {
      List.copyOf(entries.values()).forEach(Entry::settle);
    }
    return refusal();
  }
}
