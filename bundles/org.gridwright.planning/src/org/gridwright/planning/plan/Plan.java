package org.gridwright.planning.plan;

import java.util.List;

/**
 * Every decision for a problem. Its arrays are shared for the sake of memory: do not change them.
 *
 * @param supply by weather and day
 * @param schedules by consumer and day; large consumers have none
 */
public record Plan(List<Order> orders, Dispatch[][] supply, Schedule[][] schedules) {}
