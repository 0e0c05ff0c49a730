package org.gridwright.planning.internal.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.internal.formulation.NodeFlows;
import org.gridwright.planning.internal.formulation.OperatingDay;
import org.gridwright.planning.internal.formulation.PeakCharge;
import org.gridwright.planning.internal.formulation.Zoning;

/** The linear program of one day in one weather. It gains a network's limits as it breaks them. */
final class DayDispatch {
  /** Among equal costs, output is used or sold and demand is met: this share of a price decides. */
  static final double TIE = 1e-9;

  /** A limit that is broken by fewer kW than this holds. */
  private static final double ROUNDING = 1e-7;

  private final MonthDispatch month;
  private final int day;
  private final double[][] demand;
  private final Zoning[] zonings;
  private final LinearModel model = new LinearModel();
  private final DualSimplex simplex = new DualSimplex();
  private OperatingDay operation;
  private int peak;

  /** Builds it, and starts from where another day ended unless that is null. */
  DayDispatch(MonthDispatch month, int day, double[][] demand, DayDispatch before) {
    this.month = month;
    this.day = day;
    this.demand = demand;
    zonings = month.network.unlimited();
    if (month.network.nodes() > 1) {
      NodeFlows.unrelieved(month.network, month.capacities, month.weather, day, demand)
          .addBroken(month.network, zonings, 0);
    }
    build();
    if (before != null
        && before.model.rows() == model.rows()
        && before.model.columns() == model.columns()) {
      for (int i = 0; i < model.rows() + model.columns(); i++) {
        simplex.suggest(i, before.simplex.isBasic(i), before.simplex.isAtUpper(i));
      }
    }
  }

  private void build() {
    model.clear();
    operation =
        new OperatingDay(
            model,
            month.network,
            month.weather,
            day,
            1,
            month.capacities,
            new OperatingDay.Load(demand, 0, null, zonings));
    operation.loss(month.lossWeight, model::addCost);
    double dearest = Double.MIN_NORMAL / TIE;
    for (int column = 0; column < model.columns(); column++) {
      dearest = Math.max(dearest, Math.abs(model.cost(column)));
    }
    operation.waste(TIE * dearest, model::addCost);
    if (month.easedKw > 0) {
      operation.ease(month.easedKw);
    }
    peak = PeakCharge.add(List.of(operation), 1);
    simplex.load(model);
    simplex.loadCosts(model);
  }

  /** Solves it, with a peak of some kW paid for already. */
  DayResult solve(double paidPeak) {
    while (true) {
      if (peak >= 0) {
        simplex.setBounds(peak, Math.min(paidPeak, model.upper(peak)), model.upper(peak));
      }
      // Shedding or buying can meet any demand, and the audit follows.
      simplex.solve(0);
      double[] values = simplex.values();
      if (month.network.nodes() == 1 || !addsLimits(operation.flowsIn(values, demand))) {
        return result(values, paidPeak);
      }
      build();
    }
  }

  private boolean addsLimits(NodeFlows flows) {
    if (flows.overlooked(month.network, zonings) <= ROUNDING) {
      return false;
    }
    Zoning[] before = zonings.clone();
    flows.addBroken(month.network, zonings, 0);
    return !Arrays.equals(before, zonings);
  }

  private DayResult result(double[] values, double paidPeak) {
    double[] prices = simplex.prices();
    double cost = model.objective(values);
    double slope = 0;
    if (peak >= 0) {
      cost -= model.cost(peak) * Math.min(paidPeak, model.upper(peak));
      // The peak's rows come last.
      slope = Arrays.stream(prices, model.rows() - zonings.length, model.rows()).sum();
    }
    List<DayResult.Price> limits =
        operation.limits().stream()
            .filter(row -> prices[row.row()] < 0)
            .map(
                row ->
                    new DayResult.Price(row.limit().kind(), row.limit().bus(), -prices[row.row()]))
            .toList();
    return new DayResult(
        operation.dispatchIn(values, demand, month.capacities),
        cost,
        slope,
        limits,
        month.easedKw > 0 ? importPrice(prices) : 0);
  }

  /** Returns what the purchases would gain if their bounds were higher. */
  private double importPrice(double[] prices) {
    double[] gains = new double[model.columns()];
    for (int row = 0; row < model.rows(); row++) {
      for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
        gains[model.entryColumn(entry)] += prices[row] * model.entryValue(entry);
      }
    }
    return IntStream.range(0, zonings.length)
        .map(operation::bought)
        .mapToDouble(column -> Math.max(0, gains[column] - model.cost(column)))
        .sum();
  }
}
