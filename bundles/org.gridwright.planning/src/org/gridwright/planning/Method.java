package org.gridwright.planning;

/** How the planner goes about a problem. */
public enum Method {
  /** Whichever is expected to be faster. */
  AUTO,
  /** One mixed-integer model, handed to the solver whole. */
  MONOLITHIC,
  /** Many small problems, one for each consumer and day, coordinated by prices. */
  DECOMPOSITION
}
