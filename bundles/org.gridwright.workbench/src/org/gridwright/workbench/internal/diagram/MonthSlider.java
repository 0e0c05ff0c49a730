package org.gridwright.workbench.internal.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.ui.Colors;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Looks;

/**
 * Moves the overlay and the results through the plan's months. Its far end is the whole horizon.
 */
final class MonthSlider extends Composite {

  private final Plans plans;
  private final Solving solving;
  private final CLabel caption;
  private final Scale scale;

  MonthSlider(Composite parent, Desk desk, Plans plans, Solving solving) {
    super(parent, SWT.NONE);

    this.plans = plans;
    this.solving = solving;
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
    caption = new CLabel(this, SWT.NONE);
    GridDataFactory.swtDefaults().grab(false, true).applyTo(caption);
    scale = new Scale(this, SWT.HORIZONTAL);
    scale.setPageIncrement(12);
    scale.setToolTipText("The month that the overlay and the results show (F8, Shift+F8)");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(scale);
    scale.addListener(SWT.Selection, event -> plans.view().setMonth(scale.getSelection()));
    desk.follow(this, this::show, Topic.PLAN, Topic.VIEW, Topic.SOLVING);
  }

  private static String name(Period period, Results results) {
    return period.isHorizon()
        ? "Whole horizon"
        : period.label(results.problem().timeline(), Formats.of(results));
  }

  private String whyNoPlan() {
    if (plans.isReading()) {
      return "Reading the saved plan…";
    }
    return "No plan for this policy yet." + (solving.isRunning() ? "" : " Press Solve (F5).");
  }

  private void show() {
    boolean solved = plans.results().isPresent();
    scale.setVisible(solved);
    scale.setMaximum(Math.max(1, plans.view().months()));
    scale.setSelection(plans.view().month());
    caption.setImage(solved ? Looks.icon(Icon.HORIZON) : null);
    caption.setForeground(Colors.of(solved ? Palette.INK : Palette.MUTED));
    caption.setText(solved ? name(plans.view().period(), plans.results().get()) : whyNoPlan());
    int width = solved ? new PixelConverter(this).convertWidthInCharsToPixels(19) : SWT.DEFAULT;
    if (((GridData) caption.getLayoutData()).widthHint != width) {
      ((GridData) caption.getLayoutData()).widthHint = width;
      layout();
    }
  }
}
