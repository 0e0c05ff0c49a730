package org.gridwright.presentation;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One party's money without the plan and with it, in present value. Costs are negative.
 *
 * @param promise the least gain that the policy promises it, as a share
 */
public record Account(List<Item> items, OptionalDouble promise) {
  /** A promise counts as kept to the precision of a solver. */
  private static final double TOLERANCE = 1e-6;

  /** One income or cost. */
  public record Item(String label, double before, double after) {
    /** Returns what the plan adds. */
    public double gain() {
      return after - before;
    }
  }

  /** Returns the balance without the plan. */
  public double before() {
    return items.stream().mapToDouble(Item::before).sum();
  }

  /** Returns the balance with the plan. */
  public double after() {
    return items.stream().mapToDouble(Item::after).sum();
  }

  /** Returns what the party gains or saves. */
  public double gain() {
    return after() - before();
  }

  /** Returns the gain as a share of the size of the base case's balance, or 0 if there was none. */
  public double achieved() {
    return before() == 0 ? 0 : gain() / Math.abs(before());
  }

  /** Tells whether the gain is at least what was promised, if anything was. */
  public boolean keepsPromise() {
    double size = Math.abs(before());
    return promise.isEmpty()
        || gain() >= promise.getAsDouble() * size - TOLERANCE * Math.max(1, size);
  }
}
