package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Likeness.DAYS_APART;
import static org.gridwright.planning.internal.Vectors.dot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.Likeness;
import org.gridwright.planning.internal.Workers;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.Problem;

/** Asks the blocks for their answers to a master's prices, on all workers. */
final class Pricing {
  /** Priced promises count as broken only beyond this share of the money that they move. */
  private static final double CLEARLY = 1e-6;

  /** While prices are sought, one in this many like days proposes in each round. */
  private static final int ONE_IN = 10;

  /** A proposal may be off by this share of what the last round gained. */
  private static final double ROUGHNESS = 0.3;

  /** Blurring costs by some share lowers a bound by about that share of this many stakes. */
  private static final double LOST_TO_BLUR = 4;

  private final Problem problem;
  private final Workers workers;
  private final List<DayProgram> programs;

  /** By consumer and day, its loads' growth since the first like day, or NaN. */
  private final double[][] growth;

  private final Sizes sizes;

  private final double stake;
  private int turn;

  Pricing(Workers workers, Master master) {
    this.workers = workers;
    problem = master.problem;
    programs = workers.scratch(() -> new DayProgram(problem, master.sizes));
    stake = Math.max(1, master.sizes.stake);
    sizes = master.sizes;
    growth = new double[master.markets[0].blocks.length][master.markets.length];
    workers.forEach(
        growth.length,
        (worker, consumer) ->
            Arrays.setAll(
                growth[consumer],
                day ->
                    Likeness.loadGrowth(problem.consumers().get(consumer), day % DAYS_APART, day)));
  }

  /**
   * Has one in some number of like days make a proposal, which the others may take too.
   *
   * @return an estimate of the money by which all blocks' best answers beat their proposals so far
   */
  double propose(Master master, int oneIn) {
    turn++;
    double[] gains = new double[growth.length * DAYS_APART];
    eachFamily(
        master,
        (program, family, task) -> {
          int period = oneIn == 1 ? 1 : sizes.period[task / DAYS_APART];
          int offset = turn + task + task / DAYS_APART;
          if (offset % period == 0) {
            gains[task] = period * propose(master, program, family, oneIn, offset / period);
          }
        });
    double gain = Arrays.stream(gains).sum();
    programs.forEach(program -> program.roughness = ROUGHNESS * gain / stake);
    return gain;
  }

  private double propose(
      Master master, DayProgram program, List<Block> family, int oneIn, int offset) {
    int stride = Math.max(1, Math.min(oneIn, family.size()));
    double[][] prices =
        family.stream()
            .map(block -> master.markets[block.day].prices(block))
            .toArray(double[][]::new);
    Rates[] rates = family.stream().map(block -> new Rates(problem, block)).toArray(Rates[]::new);
    double gain = 0;
    SavedBasis latest = null;
    for (int i = 0; i < family.size(); i++) {
      Block block = family.get(i);
      // A prime step visits every place in turn, and not in order.
      boolean itsTurn = (i + 97L * offset) % stride == 0;
      boolean alone = Double.isNaN(growth(block)) || block.events != null;
      if (!itsTurn && !alone) {
        continue;
      }
      workers.checkpoint();
      double known = block.leastPrice(prices[i]);
      Proposal proposal =
          program.propose(
              block, prices[i], latest == null || block.events != null ? block.basis : latest);
      latest = block.basis;
      if (proposal == null) {

        continue;
      }
      gain +=
          (alone ? 1 : stride)
              * master.markets[block.day].worth
              * block.consumer.count()
              * Math.max(0, known - dot(prices[i], proposal.figures()));
      block.consider(proposal, prices[i]);
      for (int j = 0; !alone && j < family.size(); j++) {
        Block other = family.get(j);
        if (j != i
            && other.events == null
            && !Double.isNaN(growth(other))
            && (other.shifts == null || Arrays.equals(other.shifts, proposal.shifts()))) {
          other.consider(rates[j].grown(proposal, growth(other) / growth(block)), prices[j]);
          other.basis = block.basis;
        }
      }
    }
    return gain;
  }

  /**
   * Alternates proposals and mixing for at most some rounds. Returns whether little enough money is
   * left to gain.
   */
  boolean converge(Master master, double money, int rounds) {
    for (int round = 0; round < rounds; round++) {
      double gap = master.mixingGap();
      double gain = propose(master, ONE_IN);
      if (gap + gain <= money) {
        return true;
      }
      master.sweep();
      if (gain < gap / 4) {
        master.sweep();
      }
    }
    return false;
  }

  private double growth(Block block) {
    return growth[block.consumer.index()][block.day];
  }

  /**
   * Returns the cuts that the master's prices prove, which may give away about some money for
   * speed. Its blocks must have nothing fixed.
   */
  List<Cut> prove(Master master, double money) {
    bound(master, money, block -> master.markets[block.day].prices(block));
    return Arrays.stream(master.markets).map(market -> market.cut(block -> block.bound)).toList();
  }

  /**
   * Tells whether the promises and energy bands, weighed at their prices, are broken by every
   * schedule.
   */
  boolean provesInfeasible(Master master) {
    bound(
        master,
        0,
        block -> {
          double[] prices = master.markets[block.day].prices(block);
          Arrays.fill(prices, Proposal.CHANGE, prices.length, 0);
          prices[Proposal.COST] = 0;
          return prices;
        });
    double least = -master.allowance();
    double turnover = Math.abs(least);
    for (Market market : master.markets) {
      least -= market.energyAllowance();
      turnover += Math.abs(market.energyAllowance());
      for (Block block : market.blocks) {
        least += market.worth * block.consumer.count() * block.bound;
        turnover += market.worth * block.consumer.count() * Math.abs(block.bound);
      }
    }
    return least > CLEARLY * (1 + turnover);
  }

  private void bound(Master master, double money, Function<Block, double[]> prices) {
    eachFamily(
        master,
        (program, family, task) -> {
          // Each consumer gives away as much as the next, so the many small ones are solved
          // roughly.
          double blur =
              money
                  / growth.length
                  / LOST_TO_BLUR
                  / Math.max(1e-9, sizes.stakes[task / DAYS_APART]);
          SavedBasis latest = null;
          for (Block block : family) {
            workers.checkpoint();
            block.bound =
                program.bound(
                    block, prices.apply(block), latest == null ? block.basis : latest, blur);
            latest = block.basis;
          }
        });
  }

  void eachAggregator(BiConsumer<DayProgram, AggregatorData> action) {
    List<AggregatorData> largestFirst =
        problem.aggregators().stream()
            .sorted(Comparator.comparingInt(a -> -a.consumers().size()))
            .toList();
    workers.forEach(
        largestFirst.size(),
        (worker, task) -> action.accept(programs.get(worker), largestFirst.get(task)));
  }

  void eachMarket(Master master, BiConsumer<DayProgram, Market> action) {
    workers.forEach(
        master.markets.length,
        (worker, day) -> action.accept(programs.get(worker), master.markets[day]));
  }

  /** Works on one consumer's days that are a year apart. */
  private interface FamilyAction {
    void run(DayProgram program, List<Block> family, int task);
  }

  private void eachFamily(Master master, FamilyAction action) {
    workers.forEach(
        growth.length * DAYS_APART,
        (worker, task) -> {
          List<Block> family =
              IntStream.iterate(
                      task % DAYS_APART,
                      day -> day < master.markets.length,
                      day -> day + DAYS_APART)
                  .mapToObj(day -> master.markets[day].blocks[task / DAYS_APART])
                  .toList();
          action.run(programs.get(worker), family, task);
        });
  }
}
