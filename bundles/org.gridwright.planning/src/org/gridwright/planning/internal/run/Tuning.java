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
 * @param sampleSize about the most consumers in the restricted master
 * @param crowdStride one in so many like days is priced, for a middling consumer of the crowd
 * @param promiseStep the share by which the price of a promise in the crowd may first move
 * @param demandFeedback how far the price of demand answers the crowd's drift, in natural units
 * @param energyFeedback the same for the price of an aggregator's energy
 * @param gainFeedback the same for the price of its promise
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
    int sampleSize,
    int crowdStride,
    double promiseStep,
    double demandFeedback,
    double energyFeedback,
    double gainFeedback) {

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
              /* sampleSize= */ 80,
              /* crowdStride= */ 3,
              /* promiseStep= */ 0.04,
              /* demandFeedback= */ 2,
              /* energyFeedback= */ 30,
              /* gainFeedback= */ 20)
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
