package org.gridwright.planning.internal.orders;

import org.gridwright.milp.support.Vectors;

/**
 * A limit on one month's cost for any capacity: cost ≥ constant − Σ value(fleet) · kW(fleet). The
 * cost includes the month's part in the promises and the CVaR at their prices, so only cuts that
 * were made at the same such prices may be added up.
 */
public record BendersCut(int month, double constant, double[] values) {
  /** Returns the sum of two cuts on different days of the month. */
  public BendersCut plus(BendersCut other) {
    double[] sum = values.clone();
    Vectors.addTo(sum, 1, other.values);
    return new BendersCut(month, constant + other.constant, sum);
  }
}
