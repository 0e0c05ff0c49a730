package org.gridwright.planning.internal.formulation;

import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.milp.support.Vectors;

/** Demand that is not met, at a cost (35). Without an import limit or a network there is none. */
final class Shedding implements Component {
  final ZoneFlow shed;
  private final double cost;

  Shedding(OperatingDay day, OperatingDay.Load load) {
    boolean allowed = day.problem.mayShed();
    cost = allowed ? day.problem.dso().sheddingCost() : 0;
    shed = new ZoneFlow(day);
    for (int step = 0; step < day.steps(); step++) {
      double[] demand = day.zoning(step).byZone(load.kw(), step);
      for (int zone = 0; zone < demand.length; zone++) {
        if (!allowed || !day.isStrict(step)) {
          shed.add("shed", step, zone, allowed ? load.most(demand[zone]) : 0);
        } else if (demand[zone] > 0 && load.change() == null) {
          shed.add("shed", step, zone, demand[zone]);
        } else if (demand[zone] > 0) {
          int column = shed.add("shed", step, zone, load.most(demand[zone]));
          LinearModel.Row row = day.model.addRow("shed_from_demand", day.owner(step, zone), step);
          load.change().give(step, day.zoning(step).inside(zone, -1), row.plus(column, 1));
          row.atMost(demand[zone]);
        }
      }
    }
  }

  @Override
  public double supply(int step, double[] weights, double times, Terms to) {
    shed.give(step, weights, times, to);
    return 0;
  }

  @Override
  public void addSupply(double[] values, double[][] demand, double[][] kw) {
    double[][] own = shed.byNode(values, demand);
    for (int node = 0; node < kw.length; node++) {
      Vectors.addTo(kw[node], 1, own[node]);
    }
  }

  @Override
  public void loss(double times, Terms to) {
    shed.giveAll(times * cost, to);
  }

  @Override
  public void waste(double times, Terms to) {
    shed.giveAll(times, to);
  }
}
