package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.run.Tuning;

/**
 * The augmented Lagrangian's penalties on the linking rows, in natural units. A low one keeps the
 * prices steady, so that new columns are of use; a high one keeps the rows. Each day's demand has
 * its own, set by residual balancing, and all other rows share one that only grows.
 */
final class Penalties {
  /** At this penalty the linking rows hold far within the audit's tolerance. */
  private static final double HIGHEST = 1e8;

  private static final double FIRST_EXACT = 3e6;

  /** A price counts as at most this many times its usual size, or it would run away. */
  private static final double HIGHEST_PRICE = 10;

  private final List<LinkingRows.Link> links;
  private final BlockAngular program;
  private final Tuning tuning;
  private final double[] ofDemand;
  private final int days;
  private double ofRules;

  /**
   * Takes the rows whose prices move, and goes on with its master's earlier penalties unless those
   * are null.
   */
  Penalties(List<LinkingRows.Link> links, BlockAngular program, Setting setting, Penalties start) {
    this.links = links;
    this.program = program;
    tuning = setting.tuning;
    ofDemand = new double[setting.goal.days()];
    Arrays.setAll(ofDemand, day -> start == null ? tuning.demandPenalty() : start.ofDemand[day]);
    ofRules = start == null ? tuning.rulePenalty() : start.ofRules;
    days =
        (int)
            Math.max(
                1,
                links.stream()
                    .mapToInt(LinkingRows.Link::day)
                    .filter(day -> day >= 0)
                    .distinct()
                    .count());
  }

  /** Starts from other masters' penalties, as far as they are not much above the first ones. */
  void easeFrom(Penalties rules, IntFunction<Penalties> byDay) {
    ofRules = Math.min(rules.ofRules, 100 * tuning.rulePenalty());
    links.stream()
        .filter(LinkingRows.Link::isDemand)
        .mapToInt(LinkingRows.Link::day)
        .forEach(
            day ->
                ofDemand[day] =
                    Math.min(byDay.apply(day).ofDemand[day], 10 * tuning.demandPenalty()));
  }

  /** Makes the rows soft around their present prices. */
  void apply() {
    for (LinkingRows.Link link : links) {
      double penalty = link.isDemand() ? ofDemand[link.day()] : ofRules;
      program.soften(
          link.row(),
          link.size(),
          penalty * link.price() * Math.max(1, Math.min(HIGHEST_PRICE, height(link))));
    }
  }

  /** Adapts them to what new columns gain by day, unless less than some money is at stake. */
  void balance(double[] gains, double money) {
    double[] missed = new double[ofDemand.length];
    double broken = 0;
    for (LinkingRows.Link link : links) {
      if (link.isDemand()) {
        missed[link.day()] += violation(link);
      } else {
        broken += violation(link);
      }
    }
    double growth = tuning.penaltyGrowth();
    ofRules =
        Math.min(
            HIGHEST, broken > Math.max(money, Vectors.sum(gains)) / 4 ? ofRules * growth : ofRules);
    for (int day = 0; day < missed.length; day++) {
      if (missed[day] > 2 * gains[day] && missed[day] > money / days / 4) {
        ofDemand[day] = Math.min(HIGHEST, ofDemand[day] * growth);
      } else if (gains[day] > 4 * missed[day]) {
        ofDemand[day] = Math.max(tuning.demandPenalty() / 2, ofDemand[day] / growth);
      }
    }
  }

  /** Raises them all so far that the rows hold, and further at each call. */
  void harden() {
    ofRules = Math.min(HIGHEST, Math.max(FIRST_EXACT, 10 * ofRules));
    Arrays.fill(ofDemand, ofRules);
  }

  /** Returns about what it would cost to make the rows hold. */
  double violation() {
    return links.stream().mapToDouble(this::violation).sum();
  }

  private double violation(LinkingRows.Link link) {
    return Math.abs(program.violation(link.row()))
        * Math.max(link.price() / 10, Math.abs(program.price(link.row())));
  }

  /** Returns the largest share by which a row is missed, of what blocks can move it. */
  double residual() {
    return links.stream()
        .mapToDouble(link -> Math.abs(program.violation(link.row())) / link.size())
        .max()
        .orElse(0);
  }

  /** Returns the highest price on a band or a promise, as a multiple of its usual one. */
  double height() {
    return links.stream()
        .filter(link -> !link.isDemand())
        .mapToDouble(this::height)
        .max()
        .orElse(0);
  }

  private double height(LinkingRows.Link link) {
    return Math.abs(program.price(link.row())) / link.price();
  }
}
