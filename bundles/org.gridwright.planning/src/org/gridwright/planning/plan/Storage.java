package org.gridwright.planning.plan;

/**
 * What a battery does on one day, by step.
 *
 * @param charge in kW, as is {@code discharge}
 * @param stored the kWh at the step's start
 */
public record Storage(double[] charge, double[] discharge, double[] stored) {}
