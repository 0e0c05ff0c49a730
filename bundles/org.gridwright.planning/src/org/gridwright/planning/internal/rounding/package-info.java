/**
 * Turns the restricted master's mix into schedules that keep every rule: first the crowd's, then
 * the sample's whole numbers, and last an exact solve. Nothing here proves anything.
 */
package org.gridwright.planning.internal.rounding;
