package org.gridwright.planning.extension;

/**
 * A constraint or a cost on the whole plan. It may tie any days and parties together, so a study
 * that has one is solved as one model.
 */
public interface PlanRule {
  /** Adds its rows and costs. */
  void formulate(PlanModel model);

  /** Checks a finished plan, and books the costs that its rows would give that plan. */
  void audit(PlanCheck check);

  /**
   * Tells whether it stays right where batteries charge and discharge, so that generation,
   * purchases, sales, curtailing and shedding alone do not balance the demand. Otherwise a study
   * with batteries is refused, with the rule's name.
   */
  default boolean allowsForBatteries() {
    return false;
  }
}
