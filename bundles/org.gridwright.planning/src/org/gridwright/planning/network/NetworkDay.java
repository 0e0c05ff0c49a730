package org.gridwright.planning.network;

import org.gridwright.planning.internal.audit.NetworkAudit;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.problem.Problem;

/**
 * A plan's network on one day in one weather, by the linearised DistFlow equations. Each array is
 * by bus and step.
 *
 * @param drawnKw what the bus itself takes: demand and charging, less what is shed, made and
 *     discharged there
 * @param drawnKvar the reactive power of the demand that it serves
 * @param flowKw what its branch carries towards it
 * @param voltage per unit
 * @param ratingsKw by bus, its branch's rating with the reinforcements in service
 */
public record NetworkDay(
    double[][] drawnKw,
    double[][] drawnKvar,
    double[][] flowKw,
    double[][] voltage,
    double[] ratingsKw) {
  /** Works it out from the plan alone. */
  public static NetworkDay of(Problem problem, Plan plan, int weather, int day) {
    NetworkAudit.State state = NetworkAudit.of(problem, plan, weather, day);
    return new NetworkDay(
        state.drawnKw(), state.drawnKvar(), state.flowKw(), state.voltage(), state.ratingsKw());
  }

  /** Returns the rating of a bus's branch; infinite if it has none. */
  public double ratingKw(int bus) {
    return ratingsKw[bus];
  }
}
