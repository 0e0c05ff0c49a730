package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.BuildOut;

/** The tab "Build-out". */
public final class BuildOutView extends SheetView {
  /** Made by the service registry. */
  public BuildOutView() {
    super("build-out", "Build-out", 20, "which assets are ordered, and when", BuildOut::of);
  }
}
