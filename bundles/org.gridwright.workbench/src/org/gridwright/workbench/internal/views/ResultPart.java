package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.Palette;
import org.gridwright.ui.Colors;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditTarget;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.widgets.Looks;

/** Holds one of the installed result views, and feeds it the plan, the selection and the month. */
public final class ResultPart {
  private ResultPane view;

  @PostConstruct
  void create(Composite parent, MPart part, Desk desk, Plans plans) {
    Composite pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    new EditTarget.OwnKeys(pane.getDisplay()).attachTo(pane);
    CLabel stale = new CLabel(pane, SWT.NONE);
    stale.setImage(Looks.icon("warning"));
    stale.setText("Out of date");
    stale.setLeftMargin(10);
    stale.setBackground(Looks.NOTICE);
    stale.setForeground(Colors.of(Palette.INK));
    GridDataFactory.fillDefaults().applyTo(stale);
    view = ((ResultView) part.getTransientData().get(ResultView.class.getName())).create(pane);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(view);
    desk.follow(
        pane,
        () -> {
          Looks.setShown(stale, plans.isOutOfDate());
          view.show(
              new ResultInput(
                  plans.results(),
                  desk.selection(),
                  plans.period(),
                  Optional.of(desk.study()),
                  plans.infeasible()));
        },
        Topic.PLAN,
        Topic.VIEW,
        Topic.SELECTION);
  }

  @Focus
  void focus() {
    view.setFocus();
  }
}
