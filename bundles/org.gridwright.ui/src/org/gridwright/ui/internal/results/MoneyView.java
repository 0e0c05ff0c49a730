package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.Money;

/** The tab "Money". */
public final class MoneyView extends SheetView {
  /** Made by the service registry. */
  public MoneyView() {
    super("money", "Money", 15, "its cash flow, NPV, IRR and payback", Money::of);
  }
}
