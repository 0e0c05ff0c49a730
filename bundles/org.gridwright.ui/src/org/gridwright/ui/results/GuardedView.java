package org.gridwright.ui.results;

import java.util.Objects;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.gridwright.model.Extensions;

/** Stands before a provider, so that whatever it throws ends as a sentence in its own tab. */
final class GuardedView implements ResultView {
  private final ResultView provider;
  private String id;
  private String title;
  private int rank = Integer.MAX_VALUE;
  private Throwable fault;

  GuardedView(ResultView provider) {
    this.provider = provider;
    id = provider.getClass().getName();
    title = Extensions.nameOf(provider);
    try {
      id = Objects.requireNonNull(provider.id(), "The view has no id.");
      title = Objects.requireNonNull(provider.title(), "The view has no title.");
      rank = provider.rank();
    } catch (RuntimeException | LinkageError e) {
      fault = e;
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new Pane(parent);
  }

  private final class Pane extends ResultPane {
    private final StackLayout stack = new StackLayout();
    private final Label message = new Label(this, SWT.WRAP);
    private ResultPane content;

    Pane(Composite parent) {
      super(parent);
      setLayout(stack);
      if (fault != null) {
        fail(fault);
        return;
      }
      try {
        content = Objects.requireNonNull(provider.create(this), "The view has no pane.");
        bringUp(content);
      } catch (RuntimeException | LinkageError | SWTError e) {
        fail(e);
      }
    }

    /** A view that failed on one input is tried again on the next. */
    @Override
    protected void refresh(ResultInput input) {
      if (content != null) {
        try {
          bringUp(content);
          content.show(input);
        } catch (RuntimeException | LinkageError | SWTError e) {
          fail(e);
        }
      }
    }

    private void fail(Throwable failure) {
      String sentence = Extensions.blame(provider, failure);
      message.setText(LegacyActionTools.escapeMnemonics(sentence));
      bringUp(message);
    }

    private void bringUp(Control control) {
      if (stack.topControl != control) {
        stack.topControl = control;
        stack.marginWidth = control == message ? 16 : 0;
        stack.marginHeight = stack.marginWidth;
        layout();
      }
    }
  }
}
