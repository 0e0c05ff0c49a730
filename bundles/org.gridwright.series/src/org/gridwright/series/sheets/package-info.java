/** Consumers and units as a workbook, both ways. */
package org.gridwright.series.sheets;
