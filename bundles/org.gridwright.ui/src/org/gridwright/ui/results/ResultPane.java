package org.gridwright.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** The controls of a result view. A pane that is hidden does no work until it is seen. */
public abstract class ResultPane extends Composite {
  private ResultInput wanted = ResultInput.NONE;
  private ResultInput shown;

  /** Makes a pane with no layout. */
  protected ResultPane(Composite parent) {
    super(parent, SWT.NONE);
    // A tab folder shows one of the pane's ancestors, of which the pane itself hears nothing.
    Listener catchUp =
        event -> {
          if (event.widget instanceof Control && !wanted.equals(shown)) {
            getDisplay().asyncExec(this::catchUp);
          }
        };
    getDisplay().addFilter(SWT.Show, catchUp);
    addListener(SWT.Dispose, event -> getDisplay().removeFilter(SWT.Show, catchUp));
    addListener(SWT.Resize, catchUp);
  }

  /** Shows an input now, or when the pane is next seen. */
  public final void show(ResultInput input) {
    wanted = input;
    catchUp();
  }

  /** Fills the controls. It is called only while the pane is seen, and when the input is new. */
  protected abstract void refresh(ResultInput input);

  private void catchUp() {
    if (!isDisposed() && isVisible() && !wanted.equals(shown)) {
      shown = wanted;
      refresh(shown);
    }
  }
}
