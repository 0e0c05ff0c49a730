/** A plan: what is ordered, how load moves and how demand is met, with the figures that follow. */
package org.gridwright.planning.plan;
