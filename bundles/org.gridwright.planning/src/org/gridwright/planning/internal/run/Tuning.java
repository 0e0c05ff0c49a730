package org.gridwright.planning.internal.run;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What steers the decomposition. It decides how fast a gap closes, and never whether a plan or a
 * bound is true. "Of the gap" means a share of the money that the gap allows. Limits on work are
 * those of the first pass, and double from pass to pass.
 *
 * @param firstGap the gap that the first pass aims at, so that a good plan comes soon
 * @param finerGap past the gap that was asked for, a pass aims at this share of the last one's
 * @param priceShare of the gap, what column generation may leave, and so may the rounding
 * @param proofShare of the gap, what inexact solves of the blocks may cost a bound
 * @param rounds the most rounds of column generation
 * @param stride one in so many like days is priced in a round
 * @param farOff while a round gains this many times what may be left, just one of them is
 * @param roughness of what the last round gained, the error that master and blocks may have
 * @param demandPenalty the augmented Lagrangian's first penalty on demand, in natural units
 * @param rulePenalty the same on energy bands and promises
 * @param penaltyGrowth the factor by which a penalty changes in a round
 * @param idleColumns the columns with no weight that a block keeps
 * @param dive how often a block's dive rounds once it has a column
 * @param nodes the nodes of a block's branch and bound
 * @param probe the first cuts are made at this share more and less capacity, and at multiples of it
 * @param annealingMoves the moves of the annealing for each candidate and month
 * @param orderNodes the solver's nodes for the orders
 * @param pull in rounding, a kWh away from the mix costs this share of its price
 * @param sparePay in rounding, events are kept for this share more pay than a promise needs
 * @param runaway prices that rise this many times suggest rules that cannot be kept
 * @param stuck new columns that leave this share of a residual cannot mend it, so a repair must
 * @param boldRepairs after so many repairs that may take new shifts and events, blocks only give
 *     them up
 * @param sampleSize about the most consumers in the restricted master
 * @param crowdStride one in so many like days is priced, for a middling consumer of the crowd
 * @param promiseStep the share by which the price of a promise in the crowd may first move
 * @param demandFeedback how far the price of demand answers the crowd's drift, in natural units
 * @param energyFeedback the same for the price of an aggregator's energy
 * @param gainFeedback the same for the price of its promise
 * @param firstToMove among four times as many consumers or more, a first plan moves just these
 * @param firstPlanGap the gap that it aims at
 * @param stage the share of the crowd that gets its schedules before the master is solved again
 * @param longestStage the most consumers in a stage, since it may have to be done again
 * @param strained that happens if it makes the prices rise this many times
 * @param tail the crowd's tail has at most this many consumers for each one in the sample
 * @param reserve if it is done again, it leaves the sample this many times what was lacking
 * @param exactLast an aggregator's last so many consumers get no leeway, since few can make up for
 *     them
 */
public record Tuning(
    double firstGap,
    double finerGap,
    double priceShare,
    double proofShare,
    int rounds,
    int stride,
    double farOff,
    double roughness,
    double demandPenalty,
    double rulePenalty,
    double penaltyGrowth,
    int idleColumns,
    int dive,
    int nodes,
    double probe,
    int annealingMoves,
    int orderNodes,
    double pull,
    double sparePay,
    double runaway,
    double stuck,
    int boldRepairs,
    int sampleSize,
    int crowdStride,
    double promiseStep,
    double demandFeedback,
    double energyFeedback,
    double gainFeedback,
    int firstToMove,
    double firstPlanGap,
    double stage,
    int longestStage,
    double strained,
    int tail,
    double reserve,
    int exactLast) {

  /** The values in use. A benchmark can change them through {@code gridwright.tuning}. */
  public static final Tuning DEFAULT =
      new Tuning(
              /* firstGap= */ 1e-3,
              /* finerGap= */ 0.3,
              /* priceShare= */ 0.15,
              /* proofShare= */ 0.025,
              /* rounds= */ 40,
              /* stride= */ 4,
              /* farOff= */ 15,
              /* roughness= */ 0.2,
              /* demandPenalty= */ 2,
              /* rulePenalty= */ 20,
              /* penaltyGrowth= */ 2,
              /* idleColumns= */ 4,
              /* dive= */ 5,
              /* nodes= */ 30,
              /* probe= */ 0.05,
              /* annealingMoves= */ 6,
              /* orderNodes= */ 2000,
              /* pull= */ 0.1,
              /* sparePay= */ 0.3,
              /* runaway= */ 30,
              /* stuck= */ 0.7,
              /* boldRepairs= */ 3,

              /* sampleSize= */ 80,
              /* crowdStride= */ 3,
              /* promiseStep= */ 0.04,
              /* demandFeedback= */ 2,
              /* energyFeedback= */ 30,
              /* gainFeedback= */ 20,
              /* firstToMove= */ 500,
              /* firstPlanGap= */ 5e-3,
              /* stage= */ 0.75,
              /* longestStage= */ 1000,
              /* strained= */ 4,
              /* tail= */ 4,
              /* reserve= */ 4,
              /* exactLast= */ 36)
          .with(System.getProperty("gridwright.tuning", ""));

  /** Returns this with some values changed, as in {@code stride=2,pull=0.3}. */
  public Tuning with(String changes) {
    if (changes.isBlank()) {
      return this;
    }
    Map<String, String> wanted = new HashMap<>();
    for (String change : changes.split(",")) {
      wanted.put(change.replaceFirst("=.*", ""), change.replaceFirst(".*=", ""));
    }
    try {
      List<Object> values = new ArrayList<>();
      for (RecordComponent part : Tuning.class.getRecordComponents()) {
        String own = part.getAccessor().invoke(this).toString();
        String text = Objects.requireNonNullElse(wanted.remove(part.getName()), own);
        values.add(
            part.getType() == int.class ? (Object) Integer.valueOf(text) : Double.valueOf(text));
      }
      if (!wanted.isEmpty()) {
        throw new IllegalArgumentException("The tuning has no " + wanted.keySet());
      }
      return (Tuning) Tuning.class.getConstructors()[0].newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
