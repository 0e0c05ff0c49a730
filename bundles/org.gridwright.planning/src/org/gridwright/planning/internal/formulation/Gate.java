package org.gridwright.planning.internal.formulation;

/**
 * Some columns that only a chosen capacity lets move, and the rows that say so. With no capacity,
 * the prices of those rows tell what the first kW would be worth.
 */
public record Gate(int firstRow, int endRow, int firstColumn, int endColumn) {}
