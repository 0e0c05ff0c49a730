package org.gridwright.ui.internal.results;

import org.gridwright.presentation.sheet.Events;

/** The tab "Events". */
public final class EventsView extends SheetView {
  /** Made by the service registry. */
  public EventsView() {
    super("events", "Events", 50, "who is called to reduce their load, and when", Events::of);
  }

  @Override
  boolean isByDay() {
    return true;
  }
}
