package org.gridwright.planning.plan;

/**
 * A run of steps in which an aggregator calls a consumer.
 *
 * @param program the program's place among those that the aggregator offers
 */
public record Event(int program, int firstStep, int steps) {}
