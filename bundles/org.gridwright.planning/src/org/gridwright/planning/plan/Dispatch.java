package org.gridwright.planning.plan;

/** How one day's demand is met in one weather, in kW by step. */
public record Dispatch(double[] bought, double[] sold, double[] curtailed, double[] shed) {}
