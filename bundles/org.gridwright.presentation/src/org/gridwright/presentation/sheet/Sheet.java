package org.gridwright.presentation.sheet;

import java.util.List;
import org.gridwright.presentation.chart.Chart;

/** One view of a plan. */
public sealed interface Sheet {
  /**
   * Figures, and their picture.
   *
   * @param notes sentences that stand above both
   */
  record Filled(Table table, Chart chart, List<String> notes) implements Sheet {
    /** Makes a sheet with no notes. */
    public Filled(Table table, Chart chart) {
      this(table, chart, List.of());
    }
  }

  /** Why there is nothing to show. */
  record Empty(String hint) implements Sheet {}
}
