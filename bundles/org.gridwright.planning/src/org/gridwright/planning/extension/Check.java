package org.gridwright.planning.extension;

/** What every audit offers. Plug-ins use it, and do not implement it. */
public interface Check {
  /**
   * Tells whether a value is above a limit by more than the audit's tolerance for a quantity of
   * some size, or is not a number.
   */
  boolean exceeds(double value, double limit, double size);

  /**
   * Fails the plan. The text follows the element's name, as in "does not keep its daily energy."
   */
  void fault(String text);
}
