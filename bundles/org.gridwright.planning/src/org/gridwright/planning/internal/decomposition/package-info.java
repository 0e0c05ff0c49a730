/**
 * The course of the decomposition: column generation for the prices, Benders cuts for the orders,
 * and rounding for the plan. {@code docs/solving.md} has the whole method.
 */
package org.gridwright.planning.internal.decomposition;
