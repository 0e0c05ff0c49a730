package org.gridwright.planning.internal.rounding;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.events.Payroll;
import org.gridwright.planning.internal.formulation.AggregatorPromise;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.Goal;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/**
 * Decides which of the fixed events are called, and solves the master for just those, so exactly
 * that the energy bands and the promises hold.
 */
final class Settlement {
  private static final int ATTEMPTS = 30;

  /** A kWh of change costs this share of the usual price, so that none is needless. */
  private static final double NEEDLESS = 1e-5;

  /** The share of the stake that an exact solve may leave for each block. */
  private static final double EXACT = 1e-10;

  /** A weight below this is what an interior point leaves of 0. */
  private static final double TRACE = 1e-6;

  /** By place in the sample. */
  final Member[] members;

  /** The least margin; infinite if none is raised, and negative infinity if a rule is broken. */
  double margin = Double.NEGATIVE_INFINITY;

  RestrictedMaster master;
  int repairs;
  boolean gaveUp;

  /** Those whose bands or promises, or whose consumers' promises, do not hold yet. */
  final List<AggregatorData> broken = new ArrayList<>();

  private final Setting setting;
  private final Goal goal;
  private final RestrictedMaster sound;
  private final double shortShare;
  private final List<List<Event>> firstEvents;
  private final double[] overpaid;

  /**
   * Calls the events of a master whose blocks are fixed, and starts from the prices of one that was
   * sound.
   *
   * @param shortShare whole events may pay less than is needed, if by less than this share of what
   *     they would otherwise pay too much
   */
  Settlement(RestrictedMaster fixed, RestrictedMaster sound, double shortShare) {
    setting = fixed.setting;
    goal = setting.goal;
    members = new Member[fixed.blocks.length];
    overpaid = new double[members.length];
    this.sound = sound;
    this.shortShare = shortShare;
    start(fixed, fixed.blocks);
    firstEvents =
        Arrays.stream(master.blocks)
            .flatMap(Arrays::stream)
            .map(block -> block.choices.events())
            .toList();
  }

  /** Tells whether another started with the same events, and so would end alike. */
  boolean repeats(Settlement other) {
    return firstEvents.equals(other.firstEvents);
  }

  /**
   * Solves until all rules hold, with at most some repairs. Before each it asks whether to give up.
   */
  void settle(
      ColumnGeneration generation, double money, int mostRepairs, Predicate<Settlement> giveUp) {
    double before = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      master.solveExactly(money, EXACT * setting.sizes.stake * members.length * goal.days());
      setting.workers.forEach(
          members.length, (worker, place) -> members[place] = member(master.blocks[place]));
      margin = margin();
      if (isSound()) {
        return;
      }
      boolean stuck = master.residual() > setting.tuning.stuck() * before;
      before = master.residual();
      generation.price(master, money / 10, 0, day -> 1);
      if (stuck) {
        gaveUp = giveUp.test(this);
        if (gaveUp || repairs == mostRepairs || !repair(money)) {
          return;
        }
        repairs++;
        before = Double.POSITIVE_INFINITY;
      }
    }
  }

  private void start(RestrictedMaster fixed, Block[][] blocks) {
    Block[][] called = new Block[members.length][];
    setting.workers.forEach(
        called.length, (worker, place) -> called[place] = called(fixed, blocks[place], place));
    master = sound.with(fixed.sample, called, RestrictedMaster.Freedom.SETTLED);
  }

  private boolean repair(double money) {
    Block[][] blocks = master.copyOfBlocks();
    Repair repair = new Repair(master, money / 10);
    int changed = 0;
    for (AggregatorData aggregator : broken) {
      changed +=
          repair.change(
              aggregator,
              blocks,
              1 << Math.max(0, repairs - 1),
              repairs % 2 == 1 || repairs > 2 * setting.tuning.boldRepairs());
    }
    start(master, blocks);
    return changed > 0 || repairs < 2 * setting.tuning.boldRepairs();
  }

  boolean isBetterThan(Settlement other) {
    return isSound() && (!other.isSound() || master.objective() < other.master.objective());
  }

  boolean isSound() {
    return margin > Double.NEGATIVE_INFINITY;
  }

  private Block[] called(RestrictedMaster fixed, Block[] blocks, int place) {
    Column[] mixes =
        Arrays.stream(blocks)
            .map(block -> block.mix(block.choices.events()))
            .toArray(Column[]::new);
    // The columns of a block that keeps its own promise need all its events.
    List<List<Event>> events = Arrays.stream(blocks).map(block -> block.choices.events()).toList();
    if (!blocks[0].rates.hasOwnPromise()) {
      Payroll payroll =
          Member.payroll(goal, blocks[0].rates.consumer, mixes, events::get, fixed.margin())
              .trim()
              .fit(repairs == 0 ? shortShare : 0);
      events = payroll.events();
      double price =
          fixed.sample.members(place)
              * fixed.priceOfGain(
                  goal.problem().aggregators().get(blocks[0].rates.consumer.aggregator()));
      boolean waives = fixed.waived(place) > 0 && events.stream().anyMatch(day -> !day.isEmpty());
      overpaid[place] +=
          waives
              ? price * Arrays.stream(payroll.spare()).map(spare -> Math.max(0, spare)).sum()
              : 0;
    }
    Block[] called = new Block[blocks.length];
    for (int day = 0; day < called.length; day++) {
      called[day] = blocks[day].around(mixes[day], events.get(day));
      for (int i = 0; i < called[day].size(); i++) {
        Column column = called[day].column(i);
        column.figures()[Column.COST] +=
            NEEDLESS * setting.sizes.price * Arrays.stream(column.change()).map(Math::abs).sum();
      }
    }
    return called;
  }

  /**
   * Returns about the money that the solve could gain if whole events paid no more than is needed.
   */
  double overpaid() {
    return Vectors.sum(overpaid);
  }

  private Member member(Block[] blocks) {
    Column[] mixes = new Column[blocks.length];
    for (int day = 0; day < mixes.length; day++) {
      Block block = blocks[day].copy();
      double[] weights = block.weights();
      block.keep(i -> weights[i] > TRACE);
      mixes[day] = block.mix(block.choices.events());
    }
    return Member.of(goal, blocks, mixes, day -> blocks[day].choices.events(), master.margin());
  }

  private double margin() {
    broken.clear();
    double least = Double.POSITIVE_INFINITY;
    for (AggregatorData aggregator : goal.aggregators()) {
      double own = margin(aggregator);
      least = Math.min(least, own);
      if (own == Double.NEGATIVE_INFINITY) {
        broken.add(aggregator);
      }
    }
    return least;
  }

  private double margin(AggregatorData aggregator) {
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < members.length; place++) {
      least =
          master.sample.live.get(place).aggregator() == aggregator.index()
              ? Math.min(least, members[place].margin())
              : least;
    }
    Lack lack = lack(aggregator);
    for (int day = 0; day < goal.days(); day++) {
      double tolerance = 0.7 * Tolerance.of(aggregator.base().sum(day));
      least = Math.abs(lack.energy()[day]) <= tolerance ? least : Double.NEGATIVE_INFINITY;
    }

    double original = AggregatorPromise.original(goal.problem(), aggregator);
    return Math.min(least, Member.margin(-lack.gain(), original, goal.perMargin(aggregator), 0));
  }

  Lack lack(AggregatorData aggregator) {
    double[] energy = new double[goal.days()];
    double gain = setting.due(aggregator, 0);
    for (int day = 0; day < energy.length; day++) {
      double[] figures = figures(aggregator, day);
      double used = figures[Column.ENERGY];
      energy[day] =
          Math.max(0, EnergyBand.least(aggregator, aggregator.base(), day) - used)
              + Math.min(0, EnergyBand.most(aggregator, aggregator.base(), day) - used);
      gain -= setting.worth(day) * figures[Column.GAIN];
    }
    return new Lack(energy, gain);
  }

  private double[] figures(AggregatorData aggregator, int day) {
    double[] sum = master.sample.settled(aggregator, day);
    for (int place = 0; place < members.length; place++) {
      ConsumerData consumer = master.sample.live.get(place);
      if (consumer.aggregator() == aggregator.index()) {
        addTo(sum, consumer.count(), members[place].columns()[day].figures());
      }
    }
    return sum;
  }
}
