package org.gridwright.model;

import org.gridwright.model.io.Decimals;

/** The numbers that an attribute may take. An end that is absent is infinite. */
public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
  /** Tells whether a value is finite and inside the range. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && (minIncluded ? value >= min : value > min)
        && (maxIncluded ? value <= max : value < max);
  }

  /** Tells whether the range has an end at all. */
  public boolean isBounded() {
    return Double.isFinite(min) || Double.isFinite(max);
  }

  /** Returns the range in words that can follow "must be", such as "from 0 to 1". */
  @Override
  public String toString() {
    String low = (minIncluded ? "at least " : "above ") + Decimals.format(min);
    String high = (maxIncluded ? "at most " : "below ") + Decimals.format(max);
    if (Double.isInfinite(min)) {
      return Double.isInfinite(max) ? "a finite number" : high;
    } else if (Double.isInfinite(max)) {
      return low;
    }
    return minIncluded && maxIncluded
        ? "from " + Decimals.format(min) + " to " + Decimals.format(max)
        : low + " and " + high;
  }
}
