package org.gridwright.workbench.internal.window;

import jakarta.annotation.PostConstruct;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.gridwright.model.Finding;
import org.gridwright.ui.OpenFields;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Looks;

/** The last message, the running solve and the count of findings. */
public final class StatusBar {
  @PostConstruct
  void create(
      Composite parent, Desk desk, Solving solving, LiveValidation validation, Panes panes) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 1).spacing(12, 0).applyTo(bar);
    CLabel message = new CLabel(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(message);
    ProgressBar running = new ProgressBar(bar, SWT.INDETERMINATE);
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(running);
    CLabel count = new CLabel(bar, SWT.NONE);
    count.setImage(Looks.icon("ok"));
    GridDataFactory.swtDefaults().applyTo(count);
    count.addListener(SWT.MouseUp, event -> panes.activate("problems"));
    desk.follow(bar, () -> message.setText(Looks.plain(desk.message())), Topic.MESSAGE);
    desk.follow(bar, () -> Looks.setShown(running, solving.isRunning()), Topic.SOLVING);
    OpenFields fields = OpenFields.of(parent.getDisplay());
    Runnable showCount =
        () -> {
          long errors = validation.findings().stream().filter(Finding::isError).count();
          long warnings = validation.findings().size() - errors;
          errors += fields.refusal().isPresent() ? 1 : 0;
          count.setVisible(desk.isOpen());
          count.setImage(Looks.icon(errors > 0 ? "error" : warnings > 0 ? "warning" : "ok"));
          count.setText(
              errors + warnings == 0
                  ? "No problems"
                  : counted(errors, "error") + ", " + counted(warnings, "warning"));
          bar.layout();
        };
    desk.follow(bar, showCount, Topic.FINDINGS);
    fields.follow(bar, showCount);
  }

  private static String counted(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
