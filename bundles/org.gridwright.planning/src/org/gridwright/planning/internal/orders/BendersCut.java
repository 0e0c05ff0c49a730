package org.gridwright.planning.internal.orders;

/**
 * A limit on one day's cost for any capacity: cost ≥ constant − Σ value(fleet) · kW(fleet). The
 * cost includes the day's part in the promises and the CVaR at their prices, so only cuts that were
 * made at the same such prices may be added up.
 */
public record BendersCut(int day, double constant, double[] values) {}
