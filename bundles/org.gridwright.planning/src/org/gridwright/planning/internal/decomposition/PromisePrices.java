package org.gridwright.planning.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.ConsumerPromise;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * The prices of the promises within one aggregator. Events can always be dropped, so a consumer's
 * pay is anything up to what its schedules allow, and the promises come to three rules: the pay on
 * offer covers each consumer's need (price κ); the pay given does (ν); and the aggregator can
 * afford it (λ). Any κ ≥ 0 and 0 ≤ ν ≤ λ give a bound.
 *
 * <p>Consumers pass money to each other by trading energy within the aggregator's band, so their κ
 * differ little while the level of all may have far to go. That level is a price of its own, on the
 * sum of their rules.
 */
final class PromisePrices {
  private static final double CONSUMER_STIFFNESS = 0.06;
  private static final double AGGREGATOR_STIFFNESS = 0.2;
  private static final double LEVEL_STIFFNESS = 0.2;

  /** One consumer's promise over some days, for one member. */
  private static final class Promise {
    int count;
    double allowance;

    double need;
    double unpaid;

    /** The member's part in what all the aggregator's members can move. */
    double part;

    Multiplier given;
    Multiplier offer;
  }

  private final AggregatorData aggregator;
  private final int firstConsumer;
  private final int covered;
  private final int batches;
  private final double due;
  private final Multiplier afford;

  /** By period of the promises, and then by consumer. */
  private final Promise[][] promises;

  private final Multiplier[] levels;
  private final double[] meanPrice;

  /** By day, the members' mean tariff and the aggregator's mean margin. */
  private final double[] tariff;

  private final double[] margin;
  private double shortOfDue;

  private boolean frozen;

  /**
   * Makes the prices for days that trade in some number of batches, each answered by these prices.
   */
  PromisePrices(Problem problem, AggregatorData aggregator, Sizes sizes, int batches) {
    this.aggregator = aggregator;
    this.batches = batches;
    firstConsumer = aggregator.consumers().isEmpty() ? 0 : aggregator.consumers().get(0).index();
    covered = ConsumerPromise.daysCovered(problem);
    int days = problem.timeline().days().size();
    double rate = sizes.aggregatorRate[aggregator.index()];
    afford =
        sizes.multiplier(0, days, rate, day -> sizes.reach(aggregator, day), AGGREGATOR_STIFFNESS);
    afford.anchor = 1;
    due = AggregatorPromise.due(problem, aggregator) / afford.worth;
    promises = new Promise[days / covered][];
    levels = new Multiplier[promises.length];
    meanPrice = new double[promises.length];
    for (int period = 0; period < promises.length; period++) {
      int first = period * covered;
      promises[period] =
          aggregator.consumers().stream()
              .map(consumer -> promise(problem, consumer, first, sizes))
              .toArray(Promise[]::new);
      double typical =
          aggregator.consumers().stream()
              .mapToDouble(c -> sizes.consumerRate[c.index()])
              .average()
              .orElse(rate);
      levels[period] =
          sizes.multiplier(
              first, covered, typical, day -> sizes.reach(aggregator, day), LEVEL_STIFFNESS);
    }
    tariff = new double[days];
    margin = new double[days];
    int steps = problem.timeline().steps();
    for (int day = 0; day < days; day++) {
      double reach = sizes.reach(aggregator, day);
      for (ConsumerData consumer : aggregator.consumers()) {
        double part = sizes.reach(consumer, day) / reach;
        promise(consumer, day).part += part / covered;
        tariff[day] += consumer.count() * part * consumer.tariff().sum(day) / steps;
      }
      margin[day] =
          tariff[day] - (aggregator.tariff().sum(day) + aggregator.incentive().sum(day)) / steps;
    }
  }

  private Promise promise(Problem problem, ConsumerData consumer, int first, Sizes sizes) {
    Promise promise = new Promise();
    double rate = sizes.consumerRate[consumer.index()];
    promise.count = consumer.count();
    promise.given =
        sizes.multiplier(
            first, covered, rate, day -> sizes.reach(consumer, day), CONSUMER_STIFFNESS);
    promise.offer =
        sizes.multiplier(
            first, covered, rate, day -> sizes.reach(consumer, day), CONSUMER_STIFFNESS);
    promise.given.anchor = 1;
    promise.allowance = ConsumerPromise.allowance(problem, consumer, first) / promise.given.worth;
    return promise;
  }

  private Promise promise(ConsumerData consumer, int day) {
    return promises[day / covered][consumer.index() - firstConsumer];
  }

  private List<Multiplier> multipliers() {
    List<Multiplier> all = new ArrayList<>(List.of(levels));
    all.add(afford);
    Arrays.stream(promises)
        .flatMap(Arrays::stream)
        .forEach(promise -> all.addAll(List.of(promise.given, promise.offer)));
    return all;
  }

  void takePricesFrom(PromisePrices other) {
    List<Multiplier> theirs = other.multipliers();
    List<Multiplier> ours = multipliers();
    for (int i = 0; i < ours.size(); i++) {
      ours.get(i).take(theirs.get(i));
    }
    System.arraycopy(other.meanPrice, 0, meanPrice, 0, meanPrice.length);
  }

  /** Keeps the prices as they are, or lets them move again. */
  void freeze(boolean freeze) {
    frozen = freeze;
    multipliers().forEach(multiplier -> multiplier.stiffness = 0);
  }

  /**
   * Moves the anchors a share of the way to the prices for the markets' mix, and sets the prices
   * anew.
   */
  void update(Market[] markets, double share, double stiffening) {
    if (frozen) {
      return;
    }
    measure(markets);
    set(stiffening);
    afford.follow(share);
    for (int period = 0; period < promises.length; period++) {
      levels[period].follow(share);
      for (Promise promise : promises[period]) {
        promise.given.follow(share);
        promise.offer.follow(share);
      }
    }
    set(stiffening);
  }

  /** Adapts each stiffness to how its price has moved since the last call. */
  void pace(double most) {
    afford.pace(true, most);
    for (int period = 0; period < promises.length; period++) {
      levels[period].pace(true, most);
      for (Promise promise : promises[period]) {
        // A price that is held at λ moves with it, and would brake it if it kept a slower pace.
        promise.given.pace(promise.given.price < afford.price, most);
        if (promise.given.price >= afford.price) {
          promise.given.keepPaceWith(afford);
        }
        promise.offer.pace(true, most);
      }
    }
  }

  /** Energy outside its band will not stay, so what it does to the promises is left out. */
  void measure(Market[] markets) {
    shortOfDue = due;
    for (Market market : markets) {
      double excess = market.excessEnergy(aggregator.index());
      shortOfDue -=
          market.worth
              / afford.worth
              * (market.totals[aggregator.index()][Proposal.MARGIN] - margin[market.day] * excess);
      Promise[] members = promises[market.day / covered];
      for (int i = 0; i < members.length; i++) {
        Promise promise = members[i];
        if (market.day % covered == 0) {
          promise.need = -promise.allowance;
          promise.unpaid = -promise.allowance;
        }
        double share = market.worth / promise.given.worth;
        double passing = promise.part * tariff[market.day] * excess;
        promise.need += share * (market.burden[firstConsumer + i] - passing);
        promise.unpaid += share * (market.unpaid[firstConsumer + i] - passing);
      }
    }
  }

  private void set(double stiffening) {
    for (int period = 0; period < promises.length; period++) {
      Multiplier level = levels[period];
      level.excess = 0;
      for (Promise promise : promises[period]) {
        promise.given.excess = promise.need;
        promise.given.set(stiffening);
        promise.offer.excess = promise.unpaid;
        promise.offer.set(stiffening);
        level.excess += promise.count * promise.offer.excess;
      }
      level.set(stiffening);
    }
    afford.excess = shortOfDue;
    afford.set(stiffening);
    afford.price = affordablePrice();
    for (int period = 0; period < promises.length; period++) {
      meanPrice[period] = levels[period].price;
      for (Promise promise : promises[period]) {
        promise.given.price = Math.min(promise.given.price, afford.price);
        meanPrice[period] +=
            promise.count * promise.part * (promise.given.price + promise.offer.price);
      }
    }
  }

  /**
   * Finds λ by Newton's method: a consumer whose ν would pass it is paid instead, which raises it
   * in turn.
   */
  private double affordablePrice() {
    double price = 0;
    double before;
    do {
      before = price;
      double sum = afford.anchor / afford.stiffness + afford.excess;
      double weights = 1 / afford.stiffness;
      for (Promise[] members : promises) {
        for (Promise promise : members) {
          Multiplier given = promise.given;
          double weight =
              given.price > before
                  ? promise.count * given.worth / afford.worth / given.stiffness
                  : 0;
          sum += weight * given.price;
          weights += weight;
        }
      }
      price = Math.max(before, sum / weights);
    } while (price > before);
    return price;
  }

  /** Writes the prices of the figures that all the aggregator's members share. */
  void priceShared(double[] prices) {
    prices[Proposal.MARGIN] = -afford.price;
    prices[Proposal.POOLED] = 0;
  }

  /** Writes the prices of a member's own figures. */
  void price(ConsumerData consumer, int day, double[] prices) {
    Promise promise = promise(consumer, day);
    prices[Proposal.BURDEN] = promise.given.price;
    prices[Proposal.UNPAID] = promise.offer.price + levels[day / covered].price;
  }

  /**
   * Writes how fast each of those prices rises with its figure, if all days of a batch move alike.
   */
  void slopes(ConsumerData consumer, int day, double[] slopes) {
    Promise promise = promise(consumer, day);
    int parts = Math.min(batches, covered);
    slopes[Proposal.MARGIN] = promise.count * afford.stiffness / batches;
    slopes[Proposal.POOLED] = promise.count * levels[day / covered].stiffness / parts;
    slopes[Proposal.BURDEN] = promise.given.stiffness / parts;
    slopes[Proposal.UNPAID] = promise.offer.stiffness / parts;
  }

  /**
   * Returns what these prices make a kWh more cost the members on average. The price of the
   * aggregator's energy offsets that at once; else each would hide the other's need to move.
   */
  double energyCost(int day) {
    return meanPrice[day / covered] * tariff[day] - afford.price * margin[day];
  }

  /** Returns what the promises' limits are worth at their prices, which a bound subtracts. */
  double allowance() {
    return priced(-due, promise -> promise.allowance, promise -> promise.allowance);
  }

  /**
   * Returns by how much the mix misses the promises, at their prices; less where it has room to
   * spare.
   */
  double excess() {
    return priced(shortOfDue, promise -> promise.need, promise -> promise.unpaid);
  }

  /** Returns by how much the mix misses those promises that it does miss, at their prices. */
  double broken() {
    double unpaid = 0;
    for (Multiplier level : levels) {
      unpaid += level.worth * level.price * Math.max(0, level.excess);
    }
    double given =
        Arrays.stream(promises)
            .flatMap(Arrays::stream)
            .mapToDouble(p -> p.count * p.given.worth * p.given.price * p.need)
            .sum();
    return unpaid + Math.max(0, given + afford.worth * afford.price * shortOfDue);
  }

  private double priced(
      double ofAggregator, ToDoubleFunction<Promise> ofGiven, ToDoubleFunction<Promise> ofOffer) {
    double sum = afford.worth * afford.price * ofAggregator;
    for (int period = 0; period < promises.length; period++) {
      for (Promise promise : promises[period]) {
        sum +=
            promise.count
                * promise.given.worth
                * (promise.given.price * ofGiven.applyAsDouble(promise)
                    + (promise.offer.price + levels[period].price)
                        * ofOffer.applyAsDouble(promise));
      }
    }
    return sum;
  }

  boolean isSuspect() {
    return multipliers().stream().anyMatch(Multiplier::isSuspect);
  }

  /** Returns the mean of ν + κ over the members on a day. */
  double level(int day) {
    return meanPrice[day / covered];
  }

  /** Returns λ. */
  double priceOfMargin() {
    return afford.price;
  }
}
