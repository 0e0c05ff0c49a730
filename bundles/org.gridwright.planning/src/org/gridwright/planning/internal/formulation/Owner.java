package org.gridwright.planning.internal.formulation;

import org.gridwright.planning.problem.Timeline;

/** Whom a row or column is for, as its name shows it: {@code Houses,2027-01,Pumps}. */
record Owner(Object first, Object second) {
  /** The owner of what belongs to the whole study. */
  static final String STUDY = "";

  static Owner of(String name, Timeline timeline, int day) {
    Owner month = new Owner(name, timeline.yearMonth(timeline.days().get(day).month()));
    return timeline.dayGroups().isEmpty() ? month : month.and(timeline.place(day));
  }

  Owner and(Object more) {
    return new Owner(this, more);
  }

  @Override
  public String toString() {
    return first.toString().isEmpty() ? second.toString() : first + "," + second;
  }
}
