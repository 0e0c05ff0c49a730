package org.gridwright.sirius.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.gridwright.ui.OpenFields;

/** Holds back solving and saving while a field shows text that the study did not take. */
final class RefusedText {
  /** One for all forms: Eclipse takes neither of two handlers with an equal claim. */
  private static final List<IHandlerActivation> GUARDS = new ArrayList<>();

  private RefusedText() {}

  /** Takes over Eclipse's Save for as long as text in a form is refused. */
  static void guardSaving(Control form) {
    OpenFields fields = OpenFields.of(form.getDisplay());
    Runnable follow = () -> hold(fields.refusal().isPresent());
    fields.follow(form, follow);
    form.addListener(SWT.Dispose, event -> UiThread.later(event.display, follow));
  }

  /** Ends the typing in every field, or else says why it cannot, and returns true. */
  static boolean prevents(String what) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    Optional<String> refusal = OpenFields.of(display).settle();
    refusal.ifPresent(why -> MessageDialog.openError(display.getActiveShell(), "Not " + what, why));
    return refusal.isPresent();
  }

  private static void hold(boolean refused) {
    if (refused != GUARDS.isEmpty()) {
      return;
    }
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    GUARDS.forEach(handlers::deactivateHandler);
    GUARDS.clear();
    if (refused) {
      for (String save :
          List.of(IWorkbenchCommandConstants.FILE_SAVE, IWorkbenchCommandConstants.FILE_SAVE_ALL)) {
        GUARDS.add(handlers.activateHandler(save, new NoSave(), new BeforeOthers()));
      }
    }
  }

  private static final class NoSave extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
      prevents("saved");
      return null;
    }
  }

  /** Of a command's handlers, Eclipse takes the one that depends on the selection. */
  private static final class BeforeOthers extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.TRUE;
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_CURRENT_SELECTION_NAME);
    }
  }
}
