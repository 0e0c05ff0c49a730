package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.dot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.planning.internal.Payroll;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;

/** Makes one aggregator's rounded blocks keep every rule, and decides which events are called. */
final class Settlement {
  private static final int ATTEMPTS = 24;

  /**
   * After this many attempts with new proposals, the blocks that stand most in the way are given
   * up.
   */
  private static final int PATIENCE = 3;

  /** The first repair takes about this many blocks, and each later one more. */
  private static final int FIRST_BLOCKS = 3000;

  /** A promise may be missed by this share of the money that the party's load costs. */
  private static final double ROUNDING = 1e-10;

  private final Master master;
  private final Problem problem;
  private final AggregatorData aggregator;
  private final DayProgram program;
  private final Runnable checkpoint;

  Settlement(Master master, AggregatorData aggregator, DayProgram program, Runnable checkpoint) {
    this.master = master;
    this.aggregator = aggregator;
    this.program = program;
    this.checkpoint = checkpoint;
    problem = master.problem;
  }

  /**
   * Writes the schedules of the aggregator's consumers. If no others keep the promises, nothing
   * moves in them. The DSO can bear to leave some money with the aggregator.
   */
  void settle(Schedule[][] schedules, double bearable) {
    boolean spends = false;
    int stride = Math.max(1, aggregator.consumers().size() * master.markets.length / FIRST_BLOCKS);
    double keptBack = 0;
    int failures = 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<Block> blocks = blocks(stride, attempt);
      Repair repair = new Repair(master, aggregator, blocks, keptBack, spends);
      if (repair.apply(checkpoint)) {
        List<Payroll> payrolls = payrolls();
        double shortfall = shortfall(payrolls);
        if (shortfall
            <= ROUNDING
                * master.sizes.price
                * aggregator.base().sum(0)
                * master.markets[0].worth
                * master.markets.length) {
          write(payrolls, schedules);
          // At a high price, even a little that the aggregator has to spare is dear to the DSO.
          if (spends
              || -shortfall * master.promises.get(aggregator.index()).priceOfMargin() <= bearable) {
            return;
          }
          spends = true;
          continue;
        }
        // Whole events pay a little more than is needed.
        keptBack += (1.1 + attempt / 8.0) * shortfall;
      } else if (attempt > 0 || stride == 1) {
        failures++;
        propose(repair, blocks, failures < PATIENCE ? 0 : Math.pow(1.5, failures - PATIENCE) / 50);
        stride = Math.max(1, stride * 2 / 3);
      }
    }
  }

  private List<Block> blocks(int stride, int offset) {
    return Arrays.stream(master.markets)
        .flatMap(
            market ->
                aggregator.consumers().stream()
                    .filter(consumer -> (consumer.index() + market.day + offset) % stride == 0)
                    .map(consumer -> market.blocks[consumer.index()]))
        .toList();
  }

  /**
   * Asks for proposals that help the repair, and starts anew a share of the blocks that can only
   * hinder it.
   */
  private void propose(Repair repair, List<Block> blocks, double share) {
    Map<Block, Double> harm = new IdentityHashMap<>();
    for (Block block : blocks) {
      checkpoint.run();
      double[] prices = repair.prices(block);
      if (Arrays.equals(prices, master.markets[block.day].prices(block))) {
        continue;
      }
      Proposal proposal = program.propose(block, prices, block.basis);
      if (proposal != null) {
        block.consider(proposal, prices);
      }
      harm.put(
          block,
          block.consumer.count() * master.markets[block.day].worth * block.leastPrice(prices));
    }
    List<Block> harmful =
        blocks.stream()
            .filter(block -> harm.getOrDefault(block, 0.0) > 0)
            .sorted(Comparator.<Block, Double>comparing(harm::get).reversed())
            .toList();
    harmful.stream()
        .limit((long) Math.ceil(share * harmful.size()))
        .forEach(block -> giveUp(block, repair.prices(block)));
  }

  /**
   * Drops a block's events and shifts for a schedule that stands alone, or for none if that fails.
   */
  private void giveUp(Block block, double[] prices) {
    Rates rates = new Rates(problem, block);
    Block free = Block.unchanged(problem, block.consumer, block.day);
    prices[Proposal.ENERGY] = master.markets[block.day].prices(block)[Proposal.ENERGY];
    Proposal best = program.withinOwnBand(free, prices);
    if (best == null || dot(prices, best.figures()) >= free.leastPrice(prices)) {
      best = free.proposal(0);
    }
    Block anew = free.withOnly(List.of(best));
    anew.shifts = best.shifts();
    anew.events = rates.bestEvents(best.change());
    master.markets[block.day].put(block, anew);
  }

  private List<Payroll> payrolls() {
    return aggregator.consumers().stream()
        .map(
            consumer -> {
              checkpoint.run();
              double[][] changes =
                  Arrays.stream(master.markets)
                      .map(market -> market.blocks[consumer.index()].change())
                      .toArray(double[][]::new);
              return new Payroll(
                  problem,
                  consumer,
                  changes,
                  day ->
                      problem.policy().savingEveryDay()
                          ? master.markets[day].blocks[consumer.index()].events
                          : BestEvents.of(
                              aggregator.programs(), consumer.base(), day, changes[day]));
            })
        .toList();
  }

  private double shortfall(List<Payroll> payrolls) {
    double shortfall = AggregatorPromise.due(problem, aggregator);
    for (Market market : master.markets) {
      shortfall -= market.worth * market.totals[aggregator.index()][Proposal.MARGIN];
    }
    for (int i = 0; i < payrolls.size(); i++) {
      shortfall += aggregator.consumers().get(i).count() * payrolls.get(i).pay();
    }
    return shortfall;
  }

  private void write(List<Payroll> payrolls, Schedule[][] schedules) {
    for (int i = 0; i < payrolls.size(); i++) {
      checkpoint.run();
      ConsumerData consumer = aggregator.consumers().get(i);
      for (Market market : master.markets) {
        double[][] changes = new double[consumer.loads().size()][];
        market.blocks[consumer.index()].loads().addTo(changes, 1);
        schedules[consumer.index()][market.day] =
            new Schedule(changes, payrolls.get(i).events(market.day));
      }
    }
  }
}
