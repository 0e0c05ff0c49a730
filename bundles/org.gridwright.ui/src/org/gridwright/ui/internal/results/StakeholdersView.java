package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.Stakeholders;

/** The tab "Stakeholders". */
public final class StakeholdersView extends SheetView {
  /** Made by the service registry. */
  public StakeholdersView() {
    super(
        "stakeholders",
        "Stakeholders",
        40,
        "each party's gain against its promise",
        Stakeholders::of);
  }
}
