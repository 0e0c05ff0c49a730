package org.gridwright.planning.margin;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AssetData;

/**
 * Why a candidate is not built.
 *
 * @param pricePerKw the capital cost below which ordering it as well improves the plan, whose other
 *     orders and schedules are kept. Planned anew, a somewhat higher one may do. It is 0 unless the
 *     obstacle is its price.
 * @param month the month of that order, or of the one that would pay; otherwise -1
 */
public record BreakEven(AssetData asset, Obstacle obstacle, double pricePerKw, int month) {
  /** What keeps it out. */
  public enum Obstacle {
    /** It costs more than it saves. */
    PRICE,
    /** It saves no more than its O&amp;M costs, so no price would let it in. */
    NO_USE,
    /** It would pay as it is priced, by less than the gap that the solve left. */
    WITHIN_GAP,
    /** The policy does not build its kind, or it has no month in which to be ordered. */
    NO_MONTH,
    /** Its site has no room for it where it would be of use. */
    SITE_CAPACITY,
    /** The months in which it would be of use are too close to its site's other orders. */
    ORDER_INTERVAL,
    /** It would pay, but not in a year whose budget has room for it. */
    ANNUAL_BUDGET
  }

  /**
   * Returns the candidates that a solution orders in no weather. It dispatches the horizon once for
   * each, unless another is alike in size and use.
   *
   * @param cancelled asked from several threads
   * @throws java.util.concurrent.CancellationException once it says so
   */
  public static List<BreakEven> of(Solution solution, BooleanSupplier cancelled) {
    return new BreakEvenSearch(solution, cancelled).find();
  }
}
