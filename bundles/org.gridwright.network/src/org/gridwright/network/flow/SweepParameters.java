package org.gridwright.network.flow;

/**
 * When a {@link BackwardForwardSweep} stops.
 *
 * @param toleranceKva the largest mismatch of power that any bus may keep
 */
public record SweepParameters(double toleranceKva, int maxIterations) {
  /** A milliwatt, and enough iterations to come close to voltage collapse. */
  public static final SweepParameters DEFAULT = new SweepParameters(1e-6, 200);
}
