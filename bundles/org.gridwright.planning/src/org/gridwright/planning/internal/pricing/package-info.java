/**
 * The pricing problem of the Dantzig–Wolfe decomposition: the cheapest day of one consumer at some
 * prices, and a proven limit on it.
 */
package org.gridwright.planning.internal.pricing;
