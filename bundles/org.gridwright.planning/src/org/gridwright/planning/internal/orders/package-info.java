/**
 * Benders decomposition over the orders. Cuts hold each day's cost up as a function of the capacity
 * in service; annealing finds whole orders against them, and a solver proves a bound.
 */
package org.gridwright.planning.internal.orders;
