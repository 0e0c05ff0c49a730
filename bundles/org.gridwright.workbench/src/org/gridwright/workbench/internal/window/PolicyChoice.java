package org.gridwright.workbench.internal.window;

import jakarta.annotation.PostConstruct;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gridwright.model.study.Policy;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.widgets.Looks;

/** The toolbar's list of the policy that is solved and shown. */
public final class PolicyChoice {
  @PostConstruct
  void create(Composite parent, Desk desk, Plans plans) {
    Combo combo =
        labelledList(
            parent, "Policy", "The policy that Solve plans for, and whose plan is shown (F6)");
    combo.addListener(
        SWT.Selection,
        event -> plans.choose(desk.study().getPolicies().get(combo.getSelectionIndex())));
    desk.follow(
        combo,
        () -> {
          List<Policy> policies = desk.isOpen() ? desk.study().getPolicies() : List.of();
          Looks.setChoices(
              combo,
              policies.stream().map(Elements::name).toList(),
              plans.policy().map(policies::indexOf).orElse(-1));
          combo.setEnabled(!policies.isEmpty());
        },
        Topic.STUDY,
        Topic.PLAN);
  }

  static Combo labelledList(Composite parent, String label, String help) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(18, 4, 3, 3)
        .spacing(8, 0)
        .applyTo(row);
    new Label(row, SWT.NONE).setText(label);
    Combo combo = new Combo(row, SWT.READ_ONLY);
    combo.setToolTipText(help);
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(row).convertWidthInCharsToPixels(25), SWT.DEFAULT)
        .applyTo(combo);
    return combo;
  }
}
