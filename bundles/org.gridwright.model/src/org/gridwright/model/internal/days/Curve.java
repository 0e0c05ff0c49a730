package org.gridwright.model.internal.days;

/** A profile's values times a factor. Curves are equal by content, so that work can be reused. */
final class Curve {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final double[] values;
  private final double factor;

  /** Taken now, as whoever owns the values may change them later. */
  private final long digest;

  Curve(double[] values, double factor) {
    this.values = values;
    this.factor = factor;
    long mixed = Double.doubleToLongBits(factor);
    for (double value : values) {
      mixed = (mixed ^ mixed >>> 29) * ODD + Double.doubleToLongBits(value);
    }
    digest = mixed;
  }

  double[] values() {
    return values;
  }

  /** Returns the dates of a calendar month, one after the other. */
  double[] month(Dates dates, int month) {
    double[] days = dates.month(values, month);
    for (int i = 0; i < days.length; i++) {
      days[i] *= factor;
    }
    return days;
  }

  double mean() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return factor * sum / values.length;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Curve curve
        && curve.digest == digest
        && curve.values.length == values.length;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(digest);
  }
}
