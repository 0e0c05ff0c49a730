package org.example.vehicles;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.planning.extension.PlanCheck;
import org.gridwright.planning.extension.PlanModel;
import org.gridwright.planning.extension.PlanRule;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.problem.Timeline;

/**
 * In each year and weather, Σ (generation − curtailed − sold − battery losses) ≥ share · Σ demand.
 */
record RenewableShare(Map<Integer, Double> shareByYear) implements PlanRule {
  @Override
  public void formulate(PlanModel model) {
    for (int weather = 0; weather < model.problem().weathers().size(); weather++) {
      for (int year : shareByYear.keySet()) {
        addRow(model, weather, year);
      }
    }
  }

  @Override
  public boolean allowsForBatteries() {
    return true;
  }

  private void addRow(PlanModel model, int weather, int year) {
    Timeline timeline = model.problem().timeline();
    LinearModel.Row row = model.addRow("renewable_share_" + year, weather);
    for (int day : daysOf(year, timeline)) {
      double hours = timeline.days().get(day).count() * timeline.stepHours();
      for (int step = 0; step < timeline.steps(); step++) {
        model.generation(weather, day, step, hours, row);
        model.curtailed(weather, day, step, -hours, row);
        model.sold(weather, day, step, -hours, row);
        model.charge(weather, day, step, -hours, row);
        model.discharge(weather, day, step, hours, row);
        model.demand(day, step, -shareByYear.get(year) * hours, row);
      }
    }
    row.atLeast(0);
  }

  /** Counts from the other side of the balance: what is bought or shed is not renewable. */
  @Override
  public void audit(PlanCheck check) {
    Timeline timeline = check.problem().timeline();
    for (int weather = 0; weather < check.problem().weathers().size(); weather++) {
      for (int year : shareByYear.keySet()) {
        double demand = 0;
        double other = 0;
        for (int day : daysOf(year, timeline)) {
          double count = timeline.days().get(day).count();
          Dispatch supply = check.plan().supply()[weather][day];
          demand += count * sum(check.demand(day));
          other += count * (sum(supply.bought()) + sum(supply.shed()));
        }
        if (check.exceeds(other, (1 - shareByYear.get(year)) * demand, demand)) {
          check.fault("misses its share in " + year + ".");
        }
      }
    }
  }

  private static int[] daysOf(int year, Timeline timeline) {
    return IntStream.range(0, timeline.days().size())
        .filter(day -> timeline.yearMonth(timeline.days().get(day).month()).getYear() == year)
        .toArray();
  }

  private static double sum(double[] steps) {
    return Arrays.stream(steps).sum();
  }
}
