/** The way in for readers of other file formats, whose tables then import as CSV does. */
package org.gridwright.series;
