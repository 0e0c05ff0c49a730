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
import org.gridwright.planning.internal.master.Sample;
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

  /** Prices that rise this many times in rounding suggest rules that cannot be kept. */
  private static final double RUNAWAY = 30;

  /** Prices that rise this many times in a stage of the crowd show that it has drifted too far. */
  private static final double STRAINED = 4;

  private static final int STAGE_ATTEMPTS = 3;

  /** The crowd's tail has at most this many consumers for each one in the sample. */
  private static final int TAIL = 4;

  /** If so many repairs mend nothing, the tail has left the sample too much to make up. */
  private static final int REPAIRS_BEFORE_TAIL = 3;

  private final Setting setting;

  /** The last turn's blocks, if they had to be repaired. */
  private Block[][] repaired;

  private final ColumnGeneration generation;
  private final Crowd crowd;
  private final double money;
  private final int effort;
  private RestrictedMaster master;
  private int turns;

  /** The master before the crowd's tail had schedules, or null if there is no going back to it. */
  private RestrictedMaster beforeTail;

  private int tailAttempt;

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
    master = mixed;
    setting = mixed.setting;
    scheduleCrowd();
  }

  private void scheduleCrowd() {
    while (!master.sample.crowd.isEmpty()) {
      boolean isTail = master.sample.crowd.size() <= TAIL * master.sample.live.size();
      if (isTail && beforeTail == null && tailAttempt + 1 < STAGE_ATTEMPTS) {
        beforeTail = master;
      }
      master = afterAStage();
    }
  }

  /**
   * If the rest can hardly make up for a stage, it is done again with prices that answer harder.
   */
  private RestrictedMaster afterAStage() {
    RestrictedMaster next = null;
    for (int attempt = 0; attempt < STAGE_ATTEMPTS; attempt++) {
      next =
          solved(
              crowd.scheduleSome(master, Math.pow(4, attempt)), master.copyOfBlocks(), 2 + attempt);
      if (next.height() <= STRAINED * Math.max(1, master.height())) {
        break;
      }
    }
    return next;
  }

  /** Solves for other blocks. If their rules cannot be kept, the prices soon show it. */
  private RestrictedMaster solved(Sample sample, Block[][] blocks, int rounds) {
    RestrictedMaster next = master.with(sample, blocks, RestrictedMaster.Freedom.OPERATION);
    double slack = setting.tuning.priceShare() * money;
    next.solve(2 * money, slack);
    generation.converge(next, slack, rounds, 0, () -> hasRunAway(next));
    return next;
  }

  private boolean hasRunAway(RestrictedMaster next) {
    return next.height() > RUNAWAY * Math.max(1, master.height());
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
      master = solved(master.sample, repaired, tuning.rounds() / 2);
    }
    Block[][] blocks =
        new Fixing(master, tuning.priceShare() * money, tuning.nodes() * (effort - 1)).blocks(turn);
    RestrictedMaster fixed = solved(master.sample, blocks, tuning.rounds() * effort / 2);
    boolean ranAway = hasRunAway(fixed);
    master = ranAway ? master : fixed;

    Settlement settlement = new Settlement(fixed, master, 0);
    settlement.settle(
        generation, money, beforeTail == null ? Integer.MAX_VALUE : REPAIRS_BEFORE_TAIL, giveUp);
    if (beforeTail != null && !settlement.isSound() && !settlement.gaveUp) {
      scheduleTailAgain(settlement);
      return round(giveUp);
    }
    beforeTail = null;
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

  private void scheduleTailAgain(Settlement failed) {
    failed.broken.forEach(
        aggregator ->
            crowd.reserve(
                aggregator, failed.energyLacking(aggregator), failed.gainLacking(aggregator)));
    master = beforeTail;
    beforeTail = null;
    tailAttempt++;
    turns = 0;
    scheduleCrowd();
  }

  private Outcome outcome(Settlement settlement, double margin) {
    Schedule[][] schedules = crowd.schedules.clone();
    for (int place = 0; setting.goal.isCost() && place < settlement.members.length; place++) {
      ConsumerData consumer = master.sample.live.get(place);
      schedules[consumer.index()] = settlement.members[place].schedules(consumer);
    }
    Schedule[][] unchanged = Dispatcher.unchanged(setting.problem);
    settlement.broken.stream()
        .flatMap(aggregator -> aggregator.consumers().stream())
        .forEach(consumer -> schedules[consumer.index()] = unchanged[consumer.index()]);
    return new Outcome(schedules, margin, settlement.master.lossWeights());
  }
}
