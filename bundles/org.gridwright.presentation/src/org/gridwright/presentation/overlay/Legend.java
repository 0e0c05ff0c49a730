package org.gridwright.presentation.overlay;

import java.util.List;

/**
 * The key to an overlay.
 *
 * @param scope the policy and the period that the figures are for
 */
public record Legend(String title, String scope, List<Entry> entries) {
  /** A sample and its meaning. */
  public record Entry(Gauge sample, String meaning) {}
}
