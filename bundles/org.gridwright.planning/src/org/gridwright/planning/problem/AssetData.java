package org.gridwright.planning.problem;

/**
 * Anything that is ordered whole and gives kW by month. One that exists behaves as if ordered for
 * nothing in month 0. Plug-ins use it, and do not implement it.
 */
public interface AssetData {
  /** Returns its place in {@link Problem#assets()}. */
  int index();

  /** Returns its name, which no other asset has. */
  String name();

  /**
   * Returns its bus, or {@link BusData#GRID}. A reinforcement's is the one that its branch feeds.
   */
  int bus();

  /** Tells whether it has yet to be ordered. */
  boolean candidate();

  /** Returns the kW that it gives while in service. */
  double capacityKw();

  /** Returns the yearly cost of operating and maintaining a kW. */
  double upkeepPerKwYear();

  /** Returns the price of a kW in month 0. */
  double capitalCostPerKw();

  /** Returns the share by which that price falls in a year. */
  double costDecline();

  /** Returns the months from its order to its first in service. */
  int leadMonths();

  /** Returns its months in service. */
  int lifeMonths();

  /** Returns the first month in which a candidate may be ordered. */
  int firstOrder();

  /** Returns the last such month, which is before the first if there is none. */
  int lastOrder();

  /** Tells whether a kW of another asset does just what a kW of this one does. */
  boolean operatesLike(AssetData other);
}
