package org.gridwright.planning.internal.rounding;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.master.Block;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/** Turns a master's mix into schedules, and then into better ones for as long as it is asked. */
public final class Rounding {
  /**
   * Schedules that keep every rule.
   *
   * @param schedules by consumer and day, if the goal is the DSO's objective
   * @param margin the least margin of the promises that are raised
   * @param lossWeights by weather, for the dispatch
   */
  public record Outcome(Schedule[][] schedules, double margin, double[] lossWeights) {}

  private final Setting setting;

  /** The last turn's blocks, if they had to be repaired. */
  private Block[][] repaired;

  private final ColumnGeneration generation;
  private final Crowd crowd;
  private final Reoptimiser reoptimiser;
  private final Stages stages;
  private final double money;
  private final int effort;
  private RestrictedMaster master;
  private int turns;

  /**
   * Schedules the crowd of a solved master, which it takes over.
   *
   * @param money what the gap allows
   * @param effort from 1 on, a factor on all limits on work
   * @param stride one in so many like days is priced, for a middling consumer of the crowd
   */
  public Rounding(
      RestrictedMaster mixed,
      ColumnGeneration generation,
      Search search,
      double money,
      int effort,
      int stride) {
    this(mixed, generation, money, effort, new Crowd(mixed, search, money, stride));
  }

  Rounding(
      RestrictedMaster mixed, ColumnGeneration generation, double money, int effort, Crowd crowd) {
    this.generation = generation;
    this.money = money;
    this.effort = effort;
    this.crowd = crowd;
    setting = mixed.setting;
    reoptimiser = new Reoptimiser(generation, money);
    stages = new Stages(crowd, reoptimiser);
    master = stages.schedule(mixed);
  }

  /**
   * Fixes the whole numbers, or lets some blocks choose theirs anew. Empty if a rule stays broken.
   */
  public Optional<Outcome> next() {
    return round(stuck -> false);
  }

  /**
   * Does the same. Repairs take long, and an aggregator that needs them can often gain next to
   * nothing. So schedules are first tried in which such aggregators stay as they are.
   *
   * @param suffices takes those, which may break a promise, and tells whether to give up looking
   *     for better ones
   */
  public Optional<Outcome> next(Predicate<Outcome> suffices) {
    Set<List<Integer>> tried = new HashSet<>();
    return round(
        stuck ->
            tried.add(stuck.broken.stream().map(AggregatorData::index).toList())
                && suffices.test(outcome(stuck, 0)));
  }

  private Optional<Outcome> round(Predicate<Settlement> giveUp) {
    Tuning tuning = setting.tuning;
    int turn = turns++;
    // Blocks that choose anew all at once would each count on the others to stay.
    if (repaired != null) {
      master = reoptimiser.solve(master, master.sample, repaired, tuning.rounds() / 2);
    }
    Block[][] blocks =
        new Fixing(master, tuning.priceShare() * money, tuning.nodes() * (effort - 1)).blocks(turn);
    RestrictedMaster fixed =
        reoptimiser.solve(master, master.sample, blocks, tuning.rounds() * effort / 2);
    boolean ranAway = Reoptimiser.hasRunAway(master, fixed);
    master = ranAway ? master : fixed;

    Settlement settlement = new Settlement(fixed, master, 0);
    // If the bold repairs mend nothing, the crowd's tail has left the sample too much to make up.
    settlement.settle(
        generation, money, stages.mayRedoTail() ? tuning.boldRepairs() : Integer.MAX_VALUE, giveUp);
    if (stages.mayRedoTail() && !settlement.isSound() && !settlement.gaveUp) {
      master = stages.redoTail(settlement);
      turns = 0;
      return round(giveUp);
    }
    stages.keepTail();
    if (!settlement.gaveUp
        && (settlement.overpaid() > tuning.priceShare() * money || settlement.repairs > 0)) {
      Settlement other = new Settlement(fixed, master, 1 + turn % 2 * 3);
      if (!other.repeats(settlement) && !giveUp.test(settlement)) {
        other.settle(generation, money, Integer.MAX_VALUE, giveUp);
        settlement = other.isBetterThan(settlement) ? other : settlement;
      }
    }
    repaired = ranAway || settlement.repairs > 0 ? settlement.master.copyOfBlocks() : null;
    double margin = Math.min(crowd.margin, settlement.margin);
    return margin == Double.NEGATIVE_INFINITY
        ? Optional.empty()
        : Optional.of(outcome(settlement, margin));
  }

  private Outcome outcome(Settlement settlement, double margin) {
    Schedule[][] schedules = crowd.schedules.clone();
    for (int place = 0; setting.goal.isCost() && place < settlement.members.length; place++) {
      ConsumerData consumer = master.sample.live.get(place);
      schedules[consumer.index()] = settlement.members[place].schedules(consumer);
    }
    settlement.broken.stream()
        .flatMap(aggregator -> aggregator.consumers().stream())
        .forEach(
            consumer ->
                schedules[consumer.index()] = Dispatcher.unchanged(setting.problem.timeline()));
    return new Outcome(schedules, margin, settlement.master.lossWeights());
  }
}
