package org.gridwright.planning.plan;

/** What is curtailed and shed at one bus on one day, in kW by step. */
public record Relief(double[] curtailed, double[] shed) {}
