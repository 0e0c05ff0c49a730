/** The wizards that bring time series, buildings and spreadsheets into a study. */
package org.gridwright.ui.importing;
