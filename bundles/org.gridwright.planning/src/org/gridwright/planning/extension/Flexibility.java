package org.gridwright.planning.extension;

/**
 * How one member's load may change within a day. Leaving the load at its base must always keep its
 * rules. Several threads call it at once.
 */
public interface Flexibility {
  /** States the rules of one day. If it allows no change, the load stays as it is. */
  void formulate(LoadModel model);

  /** Checks a day on which the load has changed. */
  void audit(LoadCheck check);

  /**
   * Tells whether the changes allowed on one day, times a factor, are exactly those allowed on
   * another, given that this holds for the base. Such days share their work, which is several times
   * faster.
   */
  default boolean scales(int fromDay, int toDay, double factor) {
    return false;
  }
}
