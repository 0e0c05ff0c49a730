package org.gridwright.presentation.overlay;

import java.util.List;
import java.util.Objects;

/**
 * The key to an overlay.
 *
 * @param scope the policy and the period that the figures are for
 */
public record Legend(String title, String scope, List<Entry> entries) {
  /** Makes a legend. No part may be null. */
  public Legend {
    Objects.requireNonNull(title, "title");
    Objects.requireNonNull(scope, "scope");
    entries = List.copyOf(entries);
  }

  /** A sample and its meaning. */
  public record Entry(Gauge sample, String meaning) {
    /** Makes an entry. Neither part may be null. */
    public Entry {
      Objects.requireNonNull(sample, "sample");
      Objects.requireNonNull(meaning, "meaning");
    }
  }
}
