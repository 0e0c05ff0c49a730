package org.gridwright.planning.internal.decomposition;

/**
 * What one pass aims at.
 *
 * @param money what its gap allows
 * @param effort from 1 on, a factor on all limits on work
 * @param nodes those of a block's search for columns and bounds
 */
record Pass(double money, int effort, int nodes) {}
