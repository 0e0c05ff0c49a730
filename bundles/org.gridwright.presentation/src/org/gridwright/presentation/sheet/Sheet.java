package org.gridwright.presentation.sheet;

import org.gridwright.presentation.chart.Chart;

/** One view of a plan. */
public sealed interface Sheet {
  /** Figures, and their picture. */
  record Filled(Table table, Chart chart) implements Sheet {}

  /** Why there is nothing to show. */
  record Empty(String hint) implements Sheet {}
}
