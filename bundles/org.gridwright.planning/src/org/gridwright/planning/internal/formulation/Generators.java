package org.gridwright.planning.internal.formulation;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.UnitData;

/** The units' output (9, 31), of which any part may be curtailed at a cost. */
public final class Generators implements Component {
  final ZoneFlow curtailed;

  /** By node and step, the most that could be made. */
  final double[][] most;

  private final OperatingDay day;
  private final List<Capacity> chosen = new ArrayList<>();
  private final double[][] known;

  Generators(OperatingDay day, List<Capacity> capacities) {
    this.day = day;
    known = new double[day.network.nodes()][day.steps()];
    most = new double[known.length][day.steps()];
    for (Capacity capacity : capacities) {
      if (capacity.like() instanceof UnitData unit) {
        output(unit).addTo(most[day.node(unit)], day.day, capacity.kw());
        if (capacity.column() == Capacity.KNOWN) {
          output(unit).addTo(known[day.node(unit)], day.day, capacity.kw());
        } else {
          chosen.add(capacity);
        }
      }
    }
    curtailed = new ZoneFlow(day);
    for (int step = 0; step < day.steps(); step++) {
      addCurtailing(step);
    }
  }

  private void addCurtailing(int step) {
    Zoning zoning = day.zoning(step);
    double[] atMost = zoning.byZone(most, step);
    double[] atLeast = zoning.byZone(known, step);
    for (int zone = 0; zone < atMost.length; zone++) {
      boolean open = atMost[zone] > atLeast[zone];
      if (!day.isStrict(step)) {
        curtailed.add("curtailed", step, zone, OperatingDay.SPARE * atMost[zone]);
      } else if (open) {
        int column = curtailed.add("curtailed", step, zone, OperatingDay.SPARE * atMost[zone]);
        LinearModel.Row row =
            day.model.addRow("curtailed_from_generation", day.owner(step, zone), step);
        output(step, zoning.inside(zone, 1), -1, row.plus(column, 1));
        row.atMost(atLeast[zone]);
        day.gates.add(new Gate(day.model.rows() - 1, day.model.rows(), column, column + 1));
      } else if (atMost[zone] > 0) {
        curtailed.add("curtailed", step, zone, atMost[zone]);
      }
    }
  }

  /** Returns by step what the units among some known capacities could make. */
  public static double[] output(Problem problem, List<Capacity> known, int weather, int day) {
    double[] kw = new double[problem.timeline().steps()];
    for (Capacity capacity : known) {
      if (capacity.like() instanceof UnitData unit) {
        unit.outputs().get(weather).addTo(kw, day, capacity.kw());
      }
    }
    return kw;
  }

  private Series output(AssetData unit) {
    return ((UnitData) unit).outputs().get(day.weather);
  }

  /** Gives a multiple of what could be made in a step. */
  double output(int step, double[] weights, double times, Terms to) {
    for (Capacity capacity : chosen) {
      capacity.give(
          times * weights[day.node(capacity.like())] * output(capacity.like()).at(day.day, step),
          to);
    }
    return times * OperatingDay.weighted(weights, known, step);
  }

  private double[][] madeIn(double[] values) {
    double[][] kw = Arrays.stream(known).map(double[]::clone).toArray(double[][]::new);
    chosen.forEach(
        capacity ->
            output(capacity.like())
                .addTo(kw[day.node(capacity.like())], day.day, capacity.kwIn(values)));
    return kw;
  }

  /** Returns what is curtailed in a solution, by node and step. */
  double[][] curtailedIn(double[] values) {
    return curtailed.byNode(values, madeIn(values));
  }

  @Override
  public double supply(int step, double[] weights, double times, Terms to) {
    curtailed.give(step, weights, -times, to);
    return output(step, weights, times, to);
  }

  @Override
  public void addSupply(double[] values, double[][] demand, double[][] kw) {
    double[][] made = madeIn(values);
    double[][] cut = curtailed.byNode(values, made);
    for (int node = 0; node < kw.length; node++) {
      addTo(kw[node], 1, made[node]);
      addTo(kw[node], -1, cut[node]);
    }
  }

  @Override
  public double surplus(int step, double times, Terms to) {
    return supply(step, day.everywhere, times, to);
  }

  @Override
  public void loss(double times, Terms to) {
    curtailed.giveAll(times * day.problem.dso().curtailmentCost(), to);
  }

  @Override
  public void waste(double times, Terms to) {
    curtailed.giveAll(times, to);
  }
}
