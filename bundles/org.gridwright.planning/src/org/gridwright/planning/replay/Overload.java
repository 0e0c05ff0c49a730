package org.gridwright.planning.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.dispatch.Reached;
import org.gridwright.planning.internal.formulation.Limit;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Relief;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/**
 * What a branch could not carry over some period. The dispatch keeps its rating by shedding or
 * curtailing behind it. Hours and energy are expected over the weathers.
 *
 * @param hours those in which it is full while load is shed, or output curtailed, behind it
 * @param kwh what is shed or curtailed there in those hours
 * @param highestLoading the flow that it would have carried without that, as a share of its rating;
 *     0 if there are no such hours
 */
public record Overload(double hours, double kwh, double highestLoading) {
  static final Overload NONE = new Overload(0, 0, 0);

  /** Returns one month of a plan, by bus. */
  static List<Overload> of(Problem problem, Plan plan, int month) {
    List<Overload> all = new ArrayList<>(Collections.nCopies(problem.buses().size(), NONE));
    Timeline timeline = problem.timeline();
    for (int weather = 0; !all.isEmpty() && weather < problem.weathers().size(); weather++) {
      for (int day = timeline.firstDay(month); day < timeline.firstDay(month + 1); day++) {
        Dispatch flows = plan.supply()[weather][day];
        if (Vectors.sum(flows.shed()) + Vectors.sum(flows.curtailed()) > 0) {
          add(
              all,
              problem,
              flows,
              NetworkDay.of(problem, plan, weather, day),
              problem.weathers().get(weather).probability()
                  * timeline.days().get(day).count()
                  * timeline.stepHours());
        }
      }
    }
    return List.copyOf(all);
  }

  private static void add(
      List<Overload> all, Problem problem, Dispatch flows, NetworkDay day, double hours) {
    for (int step = 0; step < problem.timeline().steps(); step++) {
      for (Limit.Kind kind : List.of(Limit.Kind.FORWARD_FLOW, Limit.Kind.REVERSE_FLOW)) {
        double[] behind = new double[all.size()];
        for (int bus = 0; bus < behind.length; bus++) {
          Relief relief = flows.buses().get(bus);
          double kw = (kind == Limit.Kind.FORWARD_FLOW ? relief.shed() : relief.curtailed())[step];
          for (int above = bus;
              kw > 0 && above != BusData.GRID;
              above = problem.buses().get(above).parent()) {
            behind[above] += kw;
          }
        }
        for (BusData bus : problem.buses()) {
          int at = bus.index();
          if (behind[at] > Tolerance.of(0) && Reached.at(kind, bus, day, step)) {
            all.set(
                at,
                all.get(at)
                    .plus(
                        new Overload(
                            hours,
                            hours * behind[at],
                            1 + behind[at] / Math.max(Tolerance.of(0), day.ratingKw(at)))));
          }
        }
      }
    }
  }

  Overload plus(Overload other) {
    return new Overload(
        hours + other.hours, kwh + other.kwh, Math.max(highestLoading, other.highestLoading));
  }
}
