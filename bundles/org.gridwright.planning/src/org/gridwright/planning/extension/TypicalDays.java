package org.gridwright.planning.extension;

import org.gridwright.model.study.Profile;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.Timeline;

/** Lays a study's values out over its typical days. Plug-ins use it, and do not implement it. */
public interface TypicalDays {
  /** Returns the days. */
  Timeline timeline();

  /** Returns a profile's values, with its own growth. */
  Series series(Profile profile);

  /** Returns a quantity that grows as loads do, the same in every step of a day. */
  Series growingWithLoad(double value);
}
