package org.gridwright.workbench.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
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
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.widgets.Looks;

/** Holds one of the installed result views, and feeds it the plan, the selection and the month. */
public final class ResultPart {
  private ResultPane view;

  /** Gives each result view that is installed a tab. */
  public static void addAll(Panes panes) {
    int index = 0;
    for (ResultView view : ResultView.all()) {
      MPart part = panes.create("result." + view.id(), view.title(), ResultPart.class);
      part.getTransientData().put(ResultView.class.getName(), view);
      ((MPartStack) panes.find("results")).getChildren().add(index++, part);
    }
  }

  @PostConstruct
  void create(Composite parent, MPart part, Desk desk, Plans plans) {
    Composite pane = Looks.paper(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    new EditTarget.OwnKeys(pane.getDisplay()).attachTo(pane);
    CLabel stale = new CLabel(pane, SWT.NONE);
    stale.setImage(Looks.icon("warning"));
    stale.setLeftMargin(10);
    stale.setBackground(Looks.NOTICE);
    stale.setForeground(Colors.of(Palette.INK));
    GridDataFactory.fillDefaults().applyTo(stale);
    view = ((ResultView) part.getTransientData().get(ResultView.class.getName())).create(pane);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(view);
    desk.follow(
        pane,
        () -> {
          Optional<String> notice =
              plans.isOutOfDate() ? Optional.of("Out of date") : plans.caveat();
          notice.ifPresent(stale::setText);
          Looks.setShown(stale, notice.isPresent());
          view.show(
              new ResultInput(
                  plans.results(),
                  desk.selection(),
                  plans.view().period(),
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
