package org.gridwright.milp;

/**
 * When a solver may end: as soon as one of the gaps is proven, or at the limit on nodes.
 *
 * @param relativeGap a share of the objective's absolute value, its constant included
 * @param nodeLimit a limit on branching that, unlike time, gives the same result on every run
 * @param start the values of a solution that is thought to be nearly the best, or null
 */
public record Request(double absoluteGap, double relativeGap, int nodeLimit, double[] start) {
  /** Returns a request to prove one of two gaps. */
  public static Request toGap(double absoluteGap, double relativeGap) {
    return new Request(absoluteGap, relativeGap, Integer.MAX_VALUE, null);
  }

  /** Returns this request with a limit on nodes. */
  public Request withNodeLimit(int nodes) {
    return new Request(absoluteGap, relativeGap, nodes, start);
  }

  /** Returns this request with such a solution. */
  public Request withStart(double[] values) {
    return new Request(absoluteGap, relativeGap, nodeLimit, values);
  }
}
