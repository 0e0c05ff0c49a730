package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import org.gridwright.milp.Terms;

/** A column for each step and zone, or none where it could only be 0. */
final class ZoneFlow {
  private static final int NONE = -1;

  private final OperatingDay day;
  private final int[][] columns;

  ZoneFlow(OperatingDay day) {
    this.day = day;
    columns = new int[day.steps()][];
    for (int step = 0; step < columns.length; step++) {
      columns[step] = new int[day.zoning(step).zones()];
      Arrays.fill(columns[step], NONE);
    }
  }

  /** Adds a column from 0 to some kW, and returns it. */
  int add(String kind, int step, int zone, double most) {
    columns[step][zone] = day.model.addColumn(kind, day.owner(step, zone), step, 0, most);
    return columns[step][zone];
  }

  /** Gives a multiple of a step's columns, each times the weight of its zone's nodes. */
  void give(int step, double[] weights, double times, Terms to) {
    for (int zone = 0; zone < columns[step].length; zone++) {
      if (columns[step][zone] != NONE) {
        to.add(columns[step][zone], times * weights[day.zoning(step).firstNode(zone)]);
      }
    }
  }

  /** Gives a multiple of all columns. */
  void giveAll(double times, Terms to) {
    for (int step = 0; step < columns.length; step++) {
      give(step, day.everywhere, times, to);
    }
  }

  /** Returns it by node and step: a zone's nodes share it as they share some other kW. */
  double[][] byNode(double[] values, double[][] shares) {
    double[][] kw = new double[shares.length][columns.length];
    for (int step = 0; step < columns.length; step++) {
      Zoning zoning = day.zoning(step);
      double[] whole = zoning.byZone(shares, step);
      for (int node = 0; node < kw.length; node++) {
        int zone = zoning.zone(node);
        double share = whole[zone] > 0 ? shares[node][step] / whole[zone] : 0;
        kw[node][step] =
            columns[step][zone] == NONE ? 0 : share * Math.max(0, values[columns[step][zone]]);
      }
    }
    return kw;
  }
}
