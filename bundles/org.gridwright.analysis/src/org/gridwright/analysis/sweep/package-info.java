/** How much should we pay? Solves one policy over a grid of values, here or on a cluster. */
package org.gridwright.analysis.sweep;
