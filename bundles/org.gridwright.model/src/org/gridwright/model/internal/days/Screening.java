package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridwright.model.internal.days.District.Offer;
import org.gridwright.model.internal.days.District.Storage;

/**
 * Guesses what plans will build, with no solve. For a year of the horizon it takes the offers that
 * save more on the real days than they cost, the best first. Years, weathers and errors in the
 * costs vary from guess to guess, by Latin hypercube sampling with a fixed seed.
 */
final class Screening {
  private static final int GUESSES = 16;

  /** How far a guess takes each cost to be off, for all that the screening does not know. */
  private static final double DOUBT = 0.2;

  /** An offer with its yearly cost, and the most that it can still save for each unit of that. */
  private record Bid(Offer offer, double cost, double ratio) {}

  private final District district;
  private final List<MonthCurves> months;

  /** By pair of tariffs, month and date. */
  private final DayCost[][][] costs;

  private final Random random = new Random(1);

  Screening(District district, List<MonthCurves> months) {
    this.district = district;
    this.months = months;
    costs = new DayCost[district.tariffs().size()][12][];
    for (int pair = 0; pair < costs.length; pair++) {
      District.Tariffs tariffs = district.tariffs().get(pair);
      for (int at = 0; at < 12; at++) {
        MonthCurves month = months.get(at);
        double[] grid = month.of(tariffs.grid());
        double[] export = month.of(tariffs.export());
        costs[pair][at] = new DayCost[month.dates];
        Arrays.setAll(
            costs[pair][at],
            date ->
                new DayCost(district.connection(), month.on(date, grid), month.on(date, export)));
      }
    }
  }

  /** Returns the guesses, from the horizon's start to its end. */
  List<Guess> guesses() {
    double[] chance = strata();
    double[][] doubts = new double[district.plants().size() + 1][];
    Arrays.setAll(doubts, kind -> strata());
    List<Guess> guesses = new ArrayList<>();
    for (int i = 0; i < GUESSES; i++) {
      double time = (i + 0.5) / GUESSES;
      Guess start =
          new Guess(
              1 + time * (district.growth() - 1),
              new double[district.plants().size()],
              district.existing(),
              weather(chance[i]),
              i % costs.length,
              0);
      List<Bid> bids = new ArrayList<>();
      for (Offer offer : district.offers()) {
        double cost = offer.firstCost() + time * (offer.lastCost() - offer.firstCost());
        double doubt = 1 + DOUBT * (2 * doubts[offer.plant() + 1][i] - 1);
        bids.add(new Bid(offer, Math.max(cost * doubt, 1e-9), Double.POSITIVE_INFINITY));
      }
      guesses.add(build(start, bids));
    }
    return guesses;
  }

  /** The lazy greedy method: an offer saves less as others are taken, so few need a new look. */
  private Guess build(Guess start, List<Bid> bids) {
    PriorityQueue<Bid> open = new PriorityQueue<>(Comparator.comparingDouble(bid -> -bid.ratio()));
    open.addAll(bids);
    Guess guess = withWorth(start);
    while (!open.isEmpty()) {
      Bid bid = open.poll();
      Guess more = withWorth(plus(guess, bid.offer()));
      double ratio = (more.worth() - guess.worth()) / bid.cost();
      if (ratio > 1 && (open.isEmpty() || ratio >= open.peek().ratio())) {
        guess = more;
      } else if (ratio > 1) {
        open.add(new Bid(bid.offer(), bid.cost(), ratio));
      }
    }
    return guess;
  }

  private static Guess plus(Guess guess, Offer offer) {
    double[] built = guess.built().clone();
    if (offer.plant() >= 0) {
      built[offer.plant()] += offer.share();
    }
    Storage storage = guess.storage().plus(offer.storage(), 1);
    return new Guess(guess.growth(), built, storage, guess.weather(), guess.tariffs(), 0);
  }

  private Guess withWorth(Guess guess) {
    double worth = 0;
    double charge = district.connection().peakCharge();
    for (int at = 0; at < 12; at++) {
      MonthCurves month = months.get(at);
      double[] net = month.net(guess);
      double peak = 0;
      for (int date = 0; date < month.dates; date++) {
        DayCost cost = costs[guess.tariffs()][at][date];
        double[] day = month.on(date, net);
        worth += guess.growth() * cost.of(month.on(date, month.demand()), Storage.NONE);
        worth -= cost.of(day, guess.storage());
        peak = charge > 0 ? Math.max(peak, DayCost.peak(day, guess.storage())) : 0;
      }
      worth += charge * (guess.growth() * DayCost.highest(month.demand()) - peak);
    }
    return new Guess(
        guess.growth(), guess.built(), guess.storage(), guess.weather(), guess.tariffs(), worth);
  }

  private double[] strata() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, GUESSES).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToDouble(stratum -> (stratum + 0.5) / GUESSES).toArray();
  }

  private int weather(double chance) {
    List<Double> probabilities = district.probabilities();
    int weather = 0;
    double below = probabilities.get(0);
    while (below < chance && weather + 1 < probabilities.size()) {
      below += probabilities.get(++weather);
    }
    return weather;
  }
}
