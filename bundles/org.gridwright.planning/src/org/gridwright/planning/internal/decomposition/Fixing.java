package org.gridwright.planning.internal.decomposition;

import static org.gridwright.planning.internal.Vectors.addTo;
import static org.gridwright.planning.internal.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gridwright.planning.plan.Event;

/** Fixes one block's whole numbers, at as little loss as its proposals or a new solve allow. */
final class Fixing {

  /**
   * How many proposals are tried for their events, and how much the answer of prices counts in
   * picking them.
   */
  private static final int TRIED = 3;

  private static final double DAMP = 0.3;

  private static final int MIXING_STEPS = 10;

  /** A proposal that must be shortened below this share is not worth keeping. */
  private static final double TOO_SHORT = 0.02;

  private final Market market;
  private final Block block;
  private final DayProgram program;

  private final Rates rates;
  private final double[] before;
  private final double[] prices;
  private final double[] slopes;
  private final double bearable;

  /** Prepares to fix a block, of which losing some money is not worth a new solve. */
  Fixing(Master master, Block block, DayProgram program, double money) {

    this.block = block;
    this.program = program;
    market = master.markets[block.day];
    rates = new Rates(master.problem, block);
    before = block.figures();
    prices = market.prices(block);
    slopes = market.slopes(block);
    bearable = money / market.worth / block.consumer.count();
  }

  /** Keeps only the proposals with the shifts whose best mix loses least. */
  void fixShifts() {
    List<int[]> tried = new ArrayList<>();
    Block best = null;
    for (int i = 0; i < block.size(); i++) {
      int[] shifts = block.proposal(i).shifts();
      if (block.weight(i) > 0 && tried.stream().noneMatch(known -> Arrays.equals(known, shifts))) {
        tried.add(shifts);
        best = better(best, withShifts(shifts, null));
      }
    }
    if (tried.size() > 1 && loss(best) > bearable) {
      Proposal near = program.nearMix(block, prices);
      best = near == null ? best : better(best, withShifts(near.shifts(), near));
    }
    market.replace(block, best);
  }

  private Block withShifts(int[] shifts, Proposal first) {
    List<Proposal> kept = new ArrayList<>(first == null ? List.of() : List.of(first));
    List<Double> weights = new ArrayList<>(first == null ? List.of() : List.of(1.0));
    for (int i = 0; i < block.size(); i++) {
      if (Arrays.equals(block.proposal(i).shifts(), shifts)) {
        kept.add(block.proposal(i));
        weights.add(first == null ? block.weight(i) : 0);
      }
    }
    Block fixed = block.withOnly(kept);
    fixed.shifts = shifts;
    double total = weights.stream().mapToDouble(weight -> weight).sum();
    fixed.setWeights(weights.stream().mapToDouble(weight -> weight / total).toArray());
    return mixedAnew(fixed);
  }

  /** Fixes the events that the mix allows, or those of a schedule near it if that loses less. */
  void fixEvents() {
    Block best = block.events == null ? null : block;
    if (best == null) {
      block.reserve = new ArrayList<>(block.proposals());
      block.reserve.add(rates.unchanged());
    }
    double[] change = block.change();
    List<Proposal> sound =
        block.reserve.stream()
            .filter(p -> rates.keepsPromise(p.change()))
            .collect(Collectors.toList());
    if (!rates.keepsPromise(change)) {
      // A mix of other events' schedules is paid for none of them.
      Proposal near = block.events == null ? program.nearMix(block, prices) : null;
      if (near != null) {
        sound.add(near);
        block.reserve.add(near);
      }
    } else if (best == null || !rates.bestEvents(change).equals(block.events)) {
      best = better(best, withEvents(change, block.shifts, block.loads()));
    }
    if (best == null
        || block.reserve.size() > 1 && (block.events != null || loss(best) > 0.1 * bearable)) {
      for (Proposal first :
          (sound.isEmpty() ? block.reserve : sound)
              .stream()
                  .sorted(Comparator.comparingDouble(p -> loss(p.figures(), DAMP)))
                  .limit(TRIED)
                  .toList()) {
        best = better(best, withEvents(first.change(), first.shifts(), first.loads()));
      }
    }
    market.replace(block, best);
  }

  /** Each other proposal is moved towards the first until it allows the same events. */
  private Block withEvents(double[] change, int[] shifts, Proposal.Loads loads) {
    List<Event> events = rates.bestEvents(change);
    List<Proposal> kept = new ArrayList<>(List.of(rates.proposal(change, events, shifts, loads)));
    List<Proposal> others = new ArrayList<>(block.reserve);
    if (block.events != null) {
      others.add(rates.proposal(block.change(), block.events, block.shifts, block.loads()));
    }
    for (Proposal proposal : others) {
      double[] other = proposal.change();
      double reach = rates.reachWithin(events, change, other);
      if (reach >= TOO_SHORT
          && Arrays.equals(proposal.shifts(), shifts)
          && !Arrays.equals(other, change)) {
        Arrays.setAll(other, step -> change[step] + reach * (other[step] - change[step]));
        Proposal.Loads far = proposal.loads();
        kept.add(
            rates.proposal(
                other,
                events,
                shifts,
                reach == 1
                    ? far
                    : (sum, times) -> {
                      loads.addTo(sum, times * (1 - reach));
                      far.addTo(sum, times * reach);
                    }));
      }
    }
    Block fixed = block.withOnly(kept);
    fixed.shifts = shifts;
    fixed.events = events;
    return mixedAnew(fixed);
  }

  private Block mixedAnew(Block other) {
    double[] figures = other.figures();
    double[] moving = new double[prices.length];
    Arrays.setAll(moving, i -> prices[i] + slopes[i] * (figures[i] - before[i]));
    int steps = 0;
    while (steps < MIXING_STEPS && other.improve(moving, slopes, figures)) {
      steps++;
    }
    return other;
  }

  private Block better(Block one, Block other) {
    return one == null || loss(other) < loss(one) ? other : one;
  }

  /** Returns what another block's mix would cost more than this one's, as prices answer it. */
  private double loss(Block other) {
    return loss(other.figures(), 1);
  }

  private double loss(double[] figures, double answer) {
    double[] moved = figures.clone();
    addTo(moved, -1, before);
    double loss = dot(prices, moved);
    for (int i = 0; i < moved.length; i++) {
      loss += answer * slopes[i] * moved[i] * moved[i] / 2;
    }
    return loss;
  }
}
