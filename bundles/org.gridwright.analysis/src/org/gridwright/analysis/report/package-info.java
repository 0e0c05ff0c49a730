/** What do I show the board? A plan, a comparison or a sweep as one page or one workbook. */
package org.gridwright.analysis.report;
