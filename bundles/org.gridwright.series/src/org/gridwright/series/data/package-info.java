/** A file as rows of cells, and a series as read from them. */
package org.gridwright.series.data;
