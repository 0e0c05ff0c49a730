package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.TypicalDay;

/** The tab "Typical day". */
public final class TypicalDayView extends SheetView {
  /** Made by the service registry. */
  public TypicalDayView() {
    super(
        "typical-day",
        "Typical day",
        30,
        "a day's load, generation, curtailment and batteries",
        TypicalDay::of);
  }

  @Override
  boolean isByDay() {
    return true;
  }
}
