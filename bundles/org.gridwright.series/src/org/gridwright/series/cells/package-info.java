/** What one cell holds: a number, a timestamp, a unit or a zone. */
package org.gridwright.series.cells;
