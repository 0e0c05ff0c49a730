package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.UnitData;

/** The units' output (9, 31), of which any part may be curtailed at a cost. */
public final class Generators implements Component {
  private final OperatingDay day;
  private final List<Capacity> chosen = new ArrayList<>();
  private final double[] known;
  private final double[] most;
  private final int[] curtailed;

  Generators(OperatingDay day, List<Capacity> capacities) {
    this.day = day;
    known = new double[day.steps()];
    most = new double[day.steps()];
    for (Capacity capacity : capacities) {
      if (capacity.like() instanceof UnitData unit) {
        unit.outputs().get(day.weather).addTo(most, day.day, capacity.kw());
        if (capacity.column() == Capacity.KNOWN) {
          unit.outputs().get(day.weather).addTo(known, day.day, capacity.kw());
        } else {
          chosen.add(capacity);
        }
      }
    }
    curtailed = day.addFlow("curtailed", this::most);
  }

  /** Returns by step what the existing units and some orders could make. */
  public static double[] output(Problem problem, List<Order> orders, int weather, int day) {
    double[] kw = new double[problem.timeline().steps()];
    int month = problem.timeline().days().get(day).month();
    for (Capacity capacity : Capacity.known(problem, orders, weather, month)) {
      if (capacity.like() instanceof UnitData unit) {
        unit.outputs().get(weather).addTo(kw, day, capacity.kw());
      }
    }
    return kw;
  }

  /** Returns a limit on what can be sold or curtailed, with room to spare. */
  double most(int step) {
    return 1.5 * most[step];
  }

  int[] curtailed() {
    return curtailed;
  }

  /** Gives a multiple of what could be made in a step. */
  double output(int step, double times, Terms to) {
    for (Capacity capacity : chosen) {
      UnitData unit = (UnitData) capacity.like();
      capacity.give(times * unit.outputs().get(day.weather).at(day.day, step), to);
    }
    return times * known[step];
  }

  @Override
  public double supply(int step, double times, Terms to) {
    to.add(curtailed[step], -times);
    return output(step, times, to);
  }

  @Override
  public double surplus(int step, double times, Terms to) {
    return supply(step, times, to);
  }

  @Override
  public void loss(double times, Terms to) {
    for (int column : curtailed) {
      to.add(column, times * day.problem.dso().curtailmentCost());
    }
  }
}
