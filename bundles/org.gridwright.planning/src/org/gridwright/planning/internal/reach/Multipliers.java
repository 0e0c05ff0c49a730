package org.gridwright.planning.internal.reach;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Prices for the rules that tie an aggregator's consumers and days together. With every move at its
 * best for them, any such prices limit the margin:
 *
 * <p>margin ≤ (Σ κ·spare + Σ worth of the moves + Σ μ·band's edge) / Σ κ·original.
 */
final class Multipliers {
  /** Below this share of the mean, a price is a remnant of the search. */
  private static final double SLIGHT = 1e-4;

  /** κ ≥ 0 by row. */
  final double[] promises;

  /** μ by span, as a multiple of the consumers' tariff. */
  final double[] energy;

  private final Links links;

  Multipliers(Links links) {
    this.links = links;
    promises = new double[links.rows.size()];
    energy = new double[links.spans.size()];
  }

  /** Returns prices at which money and energy are worth as much to one party as to another. */
  static Multipliers even(Links links) {
    Multipliers even = new Multipliers(links);
    for (int row = 0; row < even.promises.length; row++) {
      even.promises[row] = links.rows.get(row).original() > 0 ? 1 : 0.5;
    }
    Arrays.fill(even.energy, links.question.concerns(0) ? -even.promises[0] : 0);
    return even;
  }

  Multipliers towards(Multipliers other, double share) {
    Multipliers between = new Multipliers(links);
    Arrays.setAll(between.promises, i -> promises[i] + share * (other.promises[i] - promises[i]));
    Arrays.setAll(between.energy, i -> energy[i] + share * (other.energy[i] - energy[i]));
    return between;
  }

  /** Returns the same prices for single days, without those that are slight. */
  Multipliers over(Links days) {
    Multipliers same = new Multipliers(days);
    for (int span = 0; span < energy.length; span++) {
      for (int day : links.spans.get(span).days()) {
        same.energy[day] = energy[span];
        for (int party = 0; party < links.promises.parties(); party++) {
          if (price(party, span) > SLIGHT) {
            same.promises[days.row(party, day)] = price(party, span);
          }
        }
      }
    }
    return same;
  }

  /** Returns the parties whose promises have a price. */
  BitSet priced() {
    BitSet parties = new BitSet();
    for (int row = 0; row < promises.length; row++) {
      if (promises[row] > 0) {
        parties.set(links.rows.get(row).party());
      }
    }
    return parties;
  }

  Move.Prices prices(int party, int span) {
    return new Move.Prices(
        price(party, span),
        price(links.promises.own(), span),
        -energy[span] * links.energyWorth[span]);
  }

  private double price(int party, int span) {
    int row = links.row(party, span);
    return row < 0 ? 0 : promises[row];
  }

  /** Returns the limit on the margin, given one on the worth of all moves together. */
  double bound(double moves) {
    double money = moves;
    double original = 0;
    for (int row = 0; row < promises.length; row++) {
      money += promises[row] * links.rows.get(row).spare();
      original += promises[row] * links.rows.get(row).original();
    }
    for (int span = 0; span < energy.length; span++) {
      double edge = energy[span] > 0 ? links.mostEnergy(span) : links.leastEnergy(span);
      money += energy[span] * links.energyWorth[span] * edge;
    }
    return original > 0 ? money / original : Double.POSITIVE_INFINITY;
  }
}
