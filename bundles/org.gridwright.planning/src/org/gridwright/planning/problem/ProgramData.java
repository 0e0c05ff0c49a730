package org.gridwright.planning.problem;

/**
 * A program that is offered.
 *
 * @param rate the pay for a kWh, with the policy's factor; above 0
 * @param minSteps the least length of an event
 */
public record ProgramData(
    String name,
    double rate,
    double minReductionKw,
    double minReductionShare,
    int minSteps,
    Window window) {}
