package org.gridwright.sirius.internal.host;

import java.util.Objects;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.CommandStack;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.editing.Editor;
import org.gridwright.presentation.editing.History;

/** Puts the changes that our forms and wizards make on Sirius's history. */
public final class StudyEditor implements Editor {
  private final Study study;

  public StudyEditor(Study study) {
    this.study = study;
  }

  @Override
  public void edit(String label, Object run, Runnable change) {
    CommandStack stack = Sirius.commandStack(study.eResource());
    if (stack.getUndoCommand() instanceof Step last && last.continues(run) && !stack.canRedo()) {
      Sirius.changeUnrecorded(study.eResource(), () -> last.history.edit(label, run, change));
      return;
    }
    Step step = new Step(study, label, run, change);
    stack.execute(step);
    if (step.failure != null) {
      throw step.failure;
    }
  }

  private static final class Step extends AbstractCommand {
    private final History<Void> history;
    private final Object run;
    private final Runnable change;
    private RuntimeException failure;
    private boolean undone;

    Step(Study study, String label, Object run, Runnable change) {
      super(label);
      this.history = new History<>(study, () -> null, nothing -> {});
      this.run = run;
      this.change = change;
    }

    boolean continues(Object next) {
      return next != null && Objects.equals(next, run) && !undone;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      try {
        history.edit(getLabel(), run, change);
      } catch (RuntimeException e) {
        failure = e;
      }
      if (history.undoLabel().isEmpty()) {
        // The stack logs any other exception, and would keep a step that did nothing.
        throw new OperationCanceledException();
      }
    }

    @Override
    public void undo() {
      undone = true;
      history.undo();
    }

    @Override
    public void redo() {
      history.redo();
    }
  }
}
