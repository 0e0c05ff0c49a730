package org.gridwright.planning.internal.reach;

import java.util.Map;

/**
 * What a consumer can do over a span, as {@link MemberMoney} counts it.
 *
 * @param choices its whole-number columns that are not 0; moves that share them can be mixed
 */
record Move(double saving, double gain, double energy, Map<Integer, Long> choices) {
  static final Move NONE = new Move(0, 0, 0, Map.of());

  /** What each figure of a move is worth. */
  record Prices(double saving, double gain, double energy) {}

  double worth(Prices prices) {
    return prices.saving * saving + prices.gain * gain + prices.energy * energy;
  }
}
