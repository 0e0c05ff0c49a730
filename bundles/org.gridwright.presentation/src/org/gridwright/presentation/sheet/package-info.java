/** What the result views show, as a table beside a chart, for a window or a report. */
package org.gridwright.presentation.sheet;
