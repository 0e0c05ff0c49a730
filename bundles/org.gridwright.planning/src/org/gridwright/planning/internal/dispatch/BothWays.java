package org.gridwright.planning.internal.dispatch;

import java.time.LocalTime;
import java.util.Optional;
import org.gridwright.model.text.Words;
import org.gridwright.planning.internal.math.Tolerance;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.Problem;

/** Finds batteries that charge and discharge within one step, which a plan does only for gain. */
public final class BothWays {
  private BothWays() {}

  /** Returns a notice that names the first such step, if there is one. */
  public static Optional<String> in(Problem problem, Plan plan) {
    String first = null;
    int steps = 0;
    for (Dispatch[] weather : plan.supply()) {
      for (int day = 0; day < weather.length; day++) {
        for (int i = 0; i < weather[day].batteries().size(); i++) {
          Storage storage = weather[day].batteries().get(i);
          BatteryData battery = problem.batteries().get(i);
          for (int step = 0; step < storage.charge().length; step++) {
            if (Math.min(storage.charge()[step], storage.discharge()[step])
                    > Tolerance.of(battery.capacityKw())
                && steps++ == 0) {
              first =
                  Words.quote(battery.name())
                      + " in "
                      + problem.timeline().label(day)
                      + " at "
                      + LocalTime.MIDNIGHT.plusMinutes(24L * 60 * step / storage.charge().length);
            }
          }
        }
      }
    }
    return first == null
        ? Optional.empty()
        : Optional.of(
            "A battery charges and discharges in turn within %d %s, first %s. That pays where energy has a negative worth, or sells for more than it costs."
                .formatted(steps, steps == 1 ? "step" : "steps", first));
  }
}
