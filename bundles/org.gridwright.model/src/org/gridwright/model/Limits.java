package org.gridwright.model;

/**
 * The largest study that is accepted. Limits on a single attribute, such as the number of months,
 * are part of its {@link FeatureInfo#range() range}.
 */
public final class Limits {
  /** The size of a study file. */
  public static final long FILE_BYTES = 256L << 20;

  /** The elements in a study file. */
  public static final int ELEMENTS = 1_000_000;

  /** The absolute value of any number; solvers take larger ones for infinity. */
  public static final double MAGNITUDE = 1e15;

  /** Loads, plus programs for each consumer, times typical days, times the steps of a day. */
  public static final long LOAD_STEPS = 1_000_000_000;

  /** Weathers, times typical days, times the steps of a day. */
  public static final long SUPPLY_STEPS = 5_000_000;

  /** Buses and batteries, times weathers, times typical days, times the steps of a day. */
  public static final long NETWORK_STEPS = 200_000_000;

  /**
   * Units, batteries and reinforcements, times months, times the weathers that have orders of their
   * own.
   */
  public static final long UNIT_MONTHS = 1_000_000;

  private Limits() {}
}
