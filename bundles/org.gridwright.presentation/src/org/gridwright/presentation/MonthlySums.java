package org.gridwright.presentation;

/** Several sums, each kept by month and over the horizon so that either is read at once. */
final class MonthlySums<K extends Enum<K>> {
  private final double[][] sums;

  MonthlySums(Class<K> keys, int months) {
    sums = new double[keys.getEnumConstants().length][months + 1];
  }

  void add(K key, int month, double amount) {
    sums[key.ordinal()][0] += amount;
    sums[key.ordinal()][month + 1] += amount;
  }

  double get(K key, Period period) {
    return sums[key.ordinal()][period.isHorizon() ? 0 : period.index() + 1];
  }
}
