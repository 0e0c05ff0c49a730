package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.addTo;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.formulation.MeritOrder;
import org.gridwright.planning.internal.formulation.Money;
import org.gridwright.planning.internal.formulation.Orders;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/**
 * One day in the master: its blocks, the price of demand in each weather and step, and the price of
 * each aggregator's energy. A price is its anchor plus a stiffness times what is out of balance,
 * and the anchor follows the price: the method of multipliers.
 */
final class Market {
  private static final double SUPPLY_STIFFNESS = 0.3;
  private static final double ENERGY_STIFFNESS = 2;

  /** Prices move as if at least this share of the demand could respond. */
  private static final double LEAST_RESPONSE = 0.05;

  private static final int MOST_PATIENCE = 4;

  final int day;
  final double worth;
  final Block[] blocks;

  /** By aggregator, the sum of its members' figures. */
  final double[][] totals;

  /** By consumer, one member's figures of that name. */
  final double[] burden;

  final double[] unpaid;

  /** By fleet, what a kW more would save on this day, and how fast that falls. */
  final double[] capacityValue;

  final double[] capacityStiffness;

  private final Master master;
  private final Problem problem;
  private final MeritOrder merit;
  private final int steps;
  private final double[] base;
  private final double[][] existing;
  private final double[][][] outputs;
  private final double[][] generation;
  private final double[] demand;
  private final double response;
  private final double[][] anchor;
  private final double[][] weatherPrice;
  private final double[] price;
  private final double[] stiffness;
  private final double[] leastEnergy;
  private final double[] mostEnergy;
  private final double[] energyReach;
  private final double[] energyAnchor;
  private final double[] energyPrice;
  private final double[] energyMove;
  private final Pace[] energyPace;

  Market(Master master, int day, double[] base, Block[] blocks) {
    this.master = master;
    this.day = day;
    this.base = base;
    this.blocks = blocks;
    problem = master.problem;
    worth = Money.worth(problem, day);
    merit = new MeritOrder(problem.dso());
    steps = base.length;
    int weathers = problem.weathers().size();
    List<AggregatorData> aggregators = problem.aggregators();
    existing =
        IntStream.range(0, weathers)
            .mapToObj(w -> Orders.generation(problem, List.of(), w, day))
            .toArray(double[][]::new);
    outputs = master.capacity.outputs(day);
    generation = new double[weathers][steps];
    demand = new double[steps];
    anchor = new double[weathers][steps];
    weatherPrice = new double[weathers][steps];
    price = new double[steps];
    stiffness = new double[steps];
    totals = new double[aggregators.size()][Proposal.CHANGE + steps];
    burden = new double[blocks.length];
    unpaid = new double[blocks.length];
    capacityValue = new double[outputs.length];
    capacityStiffness = new double[outputs.length];
    leastEnergy =
        aggregators.stream().mapToDouble(a -> EnergyBand.least(a, a.base(), day)).toArray();
    mostEnergy = aggregators.stream().mapToDouble(a -> EnergyBand.most(a, a.base(), day)).toArray();
    energyReach = aggregators.stream().mapToDouble(a -> master.sizes.reach(a, day)).toArray();
    energyAnchor = new double[aggregators.size()];
    energyPrice = new double[aggregators.size()];
    energyMove = new double[aggregators.size()];
    energyPace = Stream.generate(Pace::new).limit(aggregators.size()).toArray(Pace[]::new);
    response =
        Math.max(
            1e-3,
            Math.max(Arrays.stream(energyReach).sum(), LEAST_RESPONSE * Arrays.stream(base).sum())
                / steps);
    for (int weather = 0; weather < weathers; weather++) {
      problem.dso().gridTariff().addTo(anchor[weather], day, probability(weather));
    }
    for (Block block : blocks) {
      book(block, block.figures());
    }
  }

  /**
   * Starts each energy price where a kWh more would cost the DSO and the promises nothing on
   * average.
   */
  void guessEnergyPrices() {
    for (AggregatorData aggregator : problem.aggregators()) {
      double cost = 0;
      for (int step = 0; step < steps; step++) {
        cost += price[step] + Money.costOfChange(aggregator, day, step);
      }
      energyAnchor[aggregator.index()] = -cost / steps;
    }
  }

  void takePricesFrom(Market other) {
    for (int weather = 0; weather < anchor.length; weather++) {
      anchor[weather] = other.anchor[weather].clone();
    }
    System.arraycopy(other.energyAnchor, 0, energyAnchor, 0, energyAnchor.length);
  }

  /** Moves the anchors a share of the way to the prices as they last were. */
  void followPrices(double share) {
    for (int weather = 0; weather < anchor.length; weather++) {
      for (int step = 0; step < steps; step++) {
        anchor[weather][step] += share * (weatherPrice[weather][step] - anchor[weather][step]);
      }
    }
    for (int a = 0; a < energyAnchor.length; a++) {
      energyPace[a].follow(energyMove[a], master.mostPace);
      energyAnchor[a] += share * energyMove[a];
    }
  }

  /** Sets the prices for the mix and the capacity as they are. */
  void clear() {
    System.arraycopy(base, 0, demand, 0, steps);
    for (int a = 0; a < totals.length; a++) {
      for (int step = 0; step < steps; step++) {
        demand[step] += totals[a][Proposal.CHANGE + step];
      }
      double energy = totals[a][Proposal.ENERGY];
      double from =
          energyAnchor[a]
              - (master.promises.isEmpty() ? 0 : master.promises.get(a).energyCost(day));
      double over = from + energyStiffness(a) * (energy - mostEnergy[a]);
      double under = from + energyStiffness(a) * (energy - leastEnergy[a]);
      energyPrice[a] = over > 0 ? over : Math.min(0, under);
      energyMove[a] = energyPrice[a] - from;
    }
    Arrays.fill(price, 0);
    Arrays.fill(stiffness, 0);
    Arrays.fill(capacityValue, 0);
    Arrays.fill(capacityStiffness, 0);
    for (int weather = 0; weather < anchor.length; weather++) {
      System.arraycopy(existing[weather], 0, generation[weather], 0, steps);
      for (int fleet = 0; fleet < outputs.length; fleet++) {
        addTo(generation[weather], master.capacity.kw(fleet, day), outputs[fleet][weather]);
      }
      for (int step = 0; step < steps; step++) {
        clear(weather, step);
      }
    }
  }

  private void clear(int weather, int step) {
    // A price far above the usual, as where load is shed, must be able to climb fast.
    double usual = Math.max(1e-6, probability(weather)) * master.sizes.price;
    double stiff =
        master.stiffening
            * SUPPLY_STIFFNESS
            * Math.max(usual, Math.abs(anchor[weather][step]) / 2)
            / response;
    MeritOrder supply = supply(weather, step);
    double cleared =
        Math.min(
            supply.highestPrice(),
            supply.clearingPrice(demand[step], anchor[weather][step], stiff));
    weatherPrice[weather][step] = cleared;
    price[step] += cleared;
    stiffness[step] += stiff;
    double output = 0;
    for (double[][] fleet : outputs) {
      output += fleet[weather][step];
    }
    double value = supply.valueOfGeneration(cleared);
    for (int fleet = 0; fleet < outputs.length; fleet++) {
      capacityValue[fleet] += worth * value * outputs[fleet][weather][step];
      capacityStiffness[fleet] += worth * stiff * output * outputs[fleet][weather][step];
    }
  }

  private double energyStiffness(int aggregator) {
    return energyPace[aggregator].factor()
        * master.stiffening
        * ENERGY_STIFFNESS
        * master.sizes.price
        / energyReach[aggregator];
  }

  private MeritOrder supply(int weather, int step) {
    return merit.at(
        day,
        step,
        probability(weather),
        master.tail.lossWeight(weather),
        generation[weather][step]);
  }

  private double probability(int weather) {
    return problem.weathers().get(weather).probability();
  }

  /** Returns the price of each of a proposal's figures, for one of a block's members. */
  double[] prices(Block block) {
    double[] prices = new double[Proposal.CHANGE + steps];
    System.arraycopy(price, 0, prices, Proposal.CHANGE, steps);
    prices[Proposal.COST] = 1;
    prices[Proposal.ENERGY] = energyPrice[block.consumer.aggregator()];
    PromisePrices promises = master.promises.get(block.consumer.aggregator());
    promises.priceShared(prices);
    promises.price(block.consumer, day, prices);
    return prices;
  }

  /** Returns how fast each of those prices rises with its figure. */
  double[] slopes(Block block) {
    int count = block.consumer.count();
    double[] slopes = new double[Proposal.CHANGE + steps];
    for (int step = 0; step < steps; step++) {
      slopes[Proposal.CHANGE + step] = count * stiffness[step];
    }
    slopes[Proposal.ENERGY] = count * energyStiffness(block.consumer.aggregator());
    master.promises.get(block.consumer.aggregator()).slopes(block.consumer, day, slopes);
    return slopes;
  }

  /** Lets each block in turn improve its mix, at prices that answer what those before it did. */
  void trade(int sweep) {
    double[] prices = null;
    double[] slopes = null;
    double[] moved = new double[Proposal.CHANGE + steps];

    int aggregator = -1;
    int count = 0;
    for (Block block : blocks) {
      ConsumerData consumer = block.consumer;
      if ((sweep + consumer.index() + day)
              % Math.min(MOST_PATIENCE, master.sizes.period[consumer.index()])
          != 0) {
        continue;
      }
      if (consumer.aggregator() != aggregator) {
        aggregator = consumer.aggregator();
        double[] fresh = prices(block);
        prices = prices == null ? fresh : prices;
        System.arraycopy(fresh, 0, prices, 0, Proposal.CHANGE);
        count = 0;
      }
      if (consumer.count() != count) {
        count = consumer.count();
        slopes = slopes(block);
      }
      master.promises.get(aggregator).price(consumer, day, prices);
      master.promises.get(aggregator).slopes(consumer, day, slopes);
      if (block.improve(prices, slopes, moved)) {
        book(block, moved);
        Arrays.fill(moved, 0);
      }
    }
  }

  /** Takes note that a block's mix has changed by some figures. */
  void book(Block block, double[] moved) {
    addTo(totals[block.consumer.aggregator()], block.consumer.count(), moved);
    burden[block.consumer.index()] += moved[Proposal.BURDEN];
    unpaid[block.consumer.index()] += moved[Proposal.UNPAID];
  }

  /** Puts another block in a block's place. The prices of demand and energy answer at once. */
  void replace(Block block, Block other) {
    double[] moved = put(block, other);
    double[] slopes = slopes(block);
    for (int step = 0; step < steps; step++) {
      price[step] += slopes[Proposal.CHANGE + step] * moved[Proposal.CHANGE + step];
    }
    energyPrice[block.consumer.aggregator()] += slopes[Proposal.ENERGY] * moved[Proposal.ENERGY];
  }

  /**
   * Puts another block in a block's place, and returns the change of figures. It touches nothing of
   * other aggregators.
   */
  double[] put(Block block, Block other) {
    double[] moved = other.figures();
    addTo(moved, -1, block.figures());
    blocks[block.consumer.index()] = other;
    book(other, moved);
    return moved;
  }

  /** Returns how far an aggregator's energy is above its band, or below it if negative. */
  double excessEnergy(int aggregator) {
    double energy = totals[aggregator][Proposal.ENERGY];
    return energy - Math.max(leastEnergy[aggregator], Math.min(mostEnergy[aggregator], energy));
  }

  /** Returns what the limits of the energy bands are worth at their prices. */
  double energyAllowance() {
    double sum = 0;
    for (int a = 0; a < energyPrice.length; a++) {
      sum += energyPrice[a] * (energyPrice[a] > 0 ? mostEnergy[a] : leastEnergy[a]);
    }
    return worth * sum;
  }

  /**
   * Returns the day's cut at the current prices, given a limit on the price of each block's
   * schedules.
   */
  Cut cut(ToDoubleFunction<Block> least) {
    double sum = 0;
    for (Block block : blocks) {
      sum += block.consumer.count() * least.applyAsDouble(block);
    }
    for (int weather = 0; weather < anchor.length; weather++) {
      for (int step = 0; step < steps; step++) {
        MeritOrder supply = supply(weather, step);
        double cleared = weatherPrice[weather][step];
        sum +=
            supply.floor(cleared)
                + cleared * base[step]
                - supply.valueOfGeneration(cleared) * existing[weather][step];
      }
    }
    return new Cut(day, worth * sum - energyAllowance(), capacityValue.clone());
  }

  /** Returns what the mix costs on this day, with energy outside the bands at its price. */
  double cost() {
    double sum = 0;
    for (int a = 0; a < totals.length; a++) {
      sum += totals[a][Proposal.COST] + energyPrice[a] * excessEnergy(a);
    }
    for (int weather = 0; weather < anchor.length; weather++) {
      for (int step = 0; step < steps; step++) {
        sum += supply(weather, step).cost(demand[step]);
      }
    }
    return worth * sum;
  }

  double loss(int weather) {
    double loss = 0;
    for (int step = 0; step < steps; step++) {
      loss += supply(weather, step).loss(demand[step]);
    }
    return worth * loss;
  }
}
