package org.gridwright.milp;

/** Takes the terms of a linear expression, one by one. */
@FunctionalInterface
public interface Terms {
  /** Adds a multiple of a column. */
  void add(int column, double coefficient);
}
