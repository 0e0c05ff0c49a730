/** From building files to consumers. */
package org.gridwright.series.buildings;
