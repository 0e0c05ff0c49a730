package org.gridwright.workbench.internal.window;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.widgets.Looks;

/** The toolbar's list of what the diagram shows of the plan. */
public final class OverlayChoice {
  @PostConstruct
  void create(Composite parent, Desk desk, Plans plans) {
    Combo combo =
        PolicyChoice.labelledList(parent, "Overlay", "What the diagram shows of the plan (F7)");

    combo.addListener(
        SWT.Selection, event -> plans.view().setOverlay(combo.getSelectionIndex() - 1));
    desk.follow(
        combo,
        () -> {
          List<String> titles =
              Stream.concat(Stream.of("None"), plans.view().overlays().stream().map(Overlay::title))
                  .toList();
          Looks.setChoices(combo, titles, plans.view().overlayIndex() + 1);
          combo.setEnabled(plans.results().isPresent());
        },
        Topic.PLAN,
        Topic.VIEW);
  }
}
