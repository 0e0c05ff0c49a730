package org.gridwright.planning.internal.rounding;

/**
 * By how much an aggregator misses its rules.
 *
 * @param energy by day, how far it is below its band, or above it if negative
 * @param gain the money by which its promise is missed; negative if it is passed
 */
record Lack(double[] energy, double gain) {}
