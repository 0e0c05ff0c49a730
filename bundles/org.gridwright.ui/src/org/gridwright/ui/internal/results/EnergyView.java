package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.Energy;

/** The tab "Energy". */
public final class EnergyView extends SheetView {
  /** Made by the service registry. */
  public EnergyView() {
    super("energy", "Energy", 25, "its energy, renewable share and emissions", Energy::of);
  }
}
