package org.gridwright.planning.internal.decomposition;

/**
 * The price of a rule "excess ≤ 0": its anchor plus a stiffness times the excess, and at least 0.
 * The excess is money, as a mean over the days that the rule covers.
 */
final class Multiplier {
  /**
   * A price stops rising at this many times its usual size, before it swamps all else in rounding.
   */
  private static final double HIGHEST = 1e5;

  /** A price this many times its usual size suggests a promise that cannot be kept. */
  private static final double SUSPECT = 30;

  /** The worth of the days that it covers. */
  final double worth;

  /** The price at which the rule weighs as much as supply does. */
  final double usual;

  double excess;
  double stiffness;
  double anchor;
  double price;

  private final double usualStiffness;
  private final Pace pace = new Pace();
  private double pacedAnchor;

  Multiplier(double worth, double usual, double usualStiffness) {
    this.worth = worth;
    this.usual = usual;
    this.usualStiffness = usualStiffness;
  }

  /** Sets the price for the excess, with a factor on the stiffness. */
  void set(double factor) {
    // A high price means that little money moves much load, so each unit of it must count for more.
    double height = Math.max(1, Math.min(SUSPECT, anchor / usual));
    stiffness = factor * height * height * pace.factor() * usualStiffness;
    price = Math.max(0, anchor + stiffness * excess);
  }

  void follow(double share) {
    anchor = Math.min(HIGHEST * usual, anchor + share * (price - anchor));
  }

  /**
   * Adapts the stiffness to how the anchor has moved since the last call, unless the price is held
   * at a limit.
   */
  void pace(boolean free, double most) {
    pace.follow(free && price > 0 ? anchor - pacedAnchor : 0, most);
    pacedAnchor = anchor;
  }

  boolean isSuspect() {
    return price > SUSPECT * usual;
  }

  void keepPaceWith(Multiplier other) {
    pace.take(other.pace);
  }

  void take(Multiplier other) {
    anchor = other.price;
    pacedAnchor = anchor;
    price = other.price;
  }
}
