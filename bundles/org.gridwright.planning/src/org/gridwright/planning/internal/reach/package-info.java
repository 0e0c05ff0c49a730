/**
 * How far the promises can be kept. Supply can always follow demand, so orders and dispatch play no
 * part, and each aggregator with its consumers is a problem of its own. Everything here maximises.
 */
package org.gridwright.planning.internal.reach;
