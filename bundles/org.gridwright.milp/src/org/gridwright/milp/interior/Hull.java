package org.gridwright.milp.interior;

/** Some points, of which a program takes a mix: weights of at least 0 that add up to 1. */
public interface Hull {
  /** The row of a coordinate that goes to the objective. */
  int OBJECTIVE = -1;

  /** Returns by coordinate the row that it goes to. No row stands twice. */
  int[] rows();

  /** Returns by coordinate its coefficient there. With 0 it goes nowhere. */
  double[] coefficients();

  /** Returns the number of points, which is at least 1 and may change between solves. */
  int size();

  /** Returns a point's coordinates. */
  double[] point(int index);

  /** Returns the weights themselves: a solve starts from them, and writes its own. */
  double[] weights();
}
