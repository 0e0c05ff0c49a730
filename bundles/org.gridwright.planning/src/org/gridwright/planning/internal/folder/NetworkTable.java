package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.gridwright.planning.internal.dispatch.Reached;
import org.gridwright.planning.internal.formulation.Limit;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;

/** The file {@code network.csv}: each bus's extremes in each year, over all weathers. */
final class NetworkTable {
  private final Problem problem;
  private final double[] loading;
  private final double[] lowest;
  private final double[] highest;

  /** Expected over the weathers. */
  private final double[] hours;

  private NetworkTable(Problem problem) {
    this.problem = problem;
    loading = new double[problem.buses().size()];
    lowest = new double[loading.length];
    highest = new double[loading.length];
    hours = new double[loading.length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
  }

  static void write(Solution solution, Path folder) throws IOException {
    Problem problem = solution.problem();
    Timeline timeline = problem.timeline();
    Map<Integer, NetworkTable> years = new TreeMap<>();
    for (int day = 0; day < timeline.days().size(); day++) {
      Timeline.Day when = timeline.days().get(day);
      NetworkTable year =
          years.computeIfAbsent(
              timeline.yearMonth(when.month()).getYear(), unused -> new NetworkTable(problem));
      for (int weather = 0; weather < problem.weathers().size(); weather++) {
        year.add(
            NetworkDay.of(problem, solution.plan(), weather, day),
            problem.weathers().get(weather).probability() * when.count() * timeline.stepHours());
      }
    }
    try (TableWriter out = TableWriter.start(folder, Table.NETWORK, false)) {
      out.endRow();
      for (BusData bus : problem.buses()) {
        for (Map.Entry<Integer, NetworkTable> year : years.entrySet()) {
          year.getValue().row(out.text(bus.id()).number(year.getKey()), bus);
        }
      }
    }
  }

  private void add(NetworkDay day, double hoursOfAStep) {
    Limit.Kind[] kinds = Limit.Kind.values();
    for (BusData bus : problem.buses()) {
      int at = bus.index();
      for (int step = 0; step < problem.timeline().steps(); step++) {
        loading[at] =
            Math.max(
                loading[at],
                day.ratingKw(at) > 0 ? Math.abs(day.flowKw()[at][step]) / day.ratingKw(at) : 0);
        lowest[at] = Math.min(lowest[at], day.voltage()[at][step]);
        highest[at] = Math.max(highest[at], day.voltage()[at][step]);
        boolean reached = false;
        for (Limit.Kind kind : kinds) {
          reached |= Reached.at(kind, bus, day, step);
        }
        hours[at] += reached ? hoursOfAStep : 0;
      }
    }
  }

  private void row(TableWriter out, BusData bus) throws IOException {
    int at = bus.index();
    if (Double.isFinite(bus.ratingKw())) {
      out.number(loading[at]);
    } else {
      out.text("");
    }
    out.number(lowest[at]).number(highest[at]).number(hours[at]).endRow();
  }
}
