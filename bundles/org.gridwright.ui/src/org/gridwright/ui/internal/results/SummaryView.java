package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.Summary;

/** The tab "Summary". */
public final class SummaryView extends SheetView {
  /** Made by the service registry. */
  public SummaryView() {
    super(
        "summary", "Summary", 10, "the DSO's incomes and costs against the base case", Summary::of);
  }
}
