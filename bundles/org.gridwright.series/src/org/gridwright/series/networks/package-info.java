/** Puts a network from a file into a study. */
package org.gridwright.series.networks;
