package org.gridwright.planning.explain;

/** An aggregator or a consumer, to whom a promise was made. */
public record Party(String name, boolean isAggregator, int members) {}
