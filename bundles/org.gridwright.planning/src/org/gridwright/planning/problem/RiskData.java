package org.gridwright.planning.problem;

/**
 * The confidence level σ and the weight θ of the CVaR, and whether orders may differ by weather.
 */
public record RiskData(double confidence, double weight, boolean investPerWeather) {}
