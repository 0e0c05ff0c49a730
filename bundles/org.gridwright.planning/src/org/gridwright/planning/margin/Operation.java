package org.gridwright.planning.margin;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.dispatch.DayResult;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.dispatch.LossWeights;
import org.gridwright.planning.internal.dispatch.MonthDispatch;
import org.gridwright.planning.internal.formulation.Capacity;
import org.gridwright.planning.internal.formulation.Demand;
import org.gridwright.planning.internal.formulation.Network;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;

/**
 * What it costs to run a plan's schedules with some assets in service, by weather and month.
 *
 * @param bills the present value of all but curtailing and shedding
 */
record Operation(double[][] bills, double[][] losses) {
  /** Dispatches a plan again and again, with one more asset or with none. */
  static final class Trials {
    private final Solution solution;
    private final Network network;
    private final double[][][] demand;
    private final double[] lossWeights;
    private final BooleanSupplier cancelled;

    Trials(Solution solution, BooleanSupplier cancelled) {
      this.solution = solution;
      this.cancelled = cancelled;
      network = new Network(solution.problem());
      demand = Demand.kw(network, solution.plan().schedules());
      lossWeights = LossWeights.of(solution);
    }

    /** Returns the operation with some more assets in service in every month. */
    Operation with(List<AssetData> more) {
      Problem problem = solution.problem();
      int months = problem.timeline().months();
      Operation all =
          new Operation(
              new double[lossWeights.length][months], new double[lossWeights.length][months]);
      IntStream.range(0, lossWeights.length * months)
          .parallel()
          .filter(task -> !cancelled.getAsBoolean())
          .forEach(task -> dispatch(more, task / months, task % months, all));
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      return all;
    }

    private void dispatch(List<AssetData> more, int weather, int month, Operation into) {
      Problem problem = solution.problem();
      List<Capacity> capacities = Capacity.known(problem, solution.plan().orders(), weather, month);
      more.forEach(asset -> capacities.add(Capacity.whole(asset)));
      double weight = Dispatcher.againstTheBill(problem, lossWeights, weather);
      MonthDispatch dispatch = new MonthDispatch(network, capacities, weather, month, weight, 0);
      List<Dispatch> days = dispatch.solve(demand).stream().map(DayResult::flows).toList();
      into.losses[weather][month] =
          LossWeights.loss(problem, days, problem.timeline().firstDay(month));
      into.bills[weather][month] = dispatch.cost() - weight * into.losses[weather][month];
    }
  }

  /** Returns its part of the objective, if another takes its place in some months. */
  double objective(Problem problem, Operation other, int firstMonth, long endMonth) {
    double bill = 0;
    double[] loss = new double[bills.length];
    for (int weather = 0; weather < loss.length; weather++) {
      for (int month = 0; month < bills[weather].length; month++) {
        Operation its = month >= firstMonth && month < endMonth ? other : this;
        bill += problem.weathers().get(weather).probability() * its.bills[weather][month];
        loss[weather] += its.losses[weather][month];
      }
    }
    return bill + Vectors.dot(LossWeights.averse(problem, loss), loss);
  }
}
