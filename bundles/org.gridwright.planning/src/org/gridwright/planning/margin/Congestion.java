package org.gridwright.planning.margin;

import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Solution;

/**
 * A limit of the network that a plan reaches. Lists are by month, and expected over the weathers.
 *
 * @param bus its bus, or {@link BusData#GRID} for the import limit
 * @param hours those at the limit
 * @param worth the present value of a kW of relief at the bus in those hours. The plan's orders and
 *     schedules are kept, so it would be more if they were planned anew.
 */
public record Congestion(Kind kind, int bus, List<Double> hours, List<Double> worth) {
  /** What is reached. */
  public enum Kind {
    IMPORT_LIMIT,
    RATING,
    LOW_VOLTAGE,
    HIGH_VOLTAGE
  }

  /** Returns all that a solution's plan reaches, the dearest first. */
  public static List<Congestion> of(Solution solution) {
    return new CongestionSearch(solution).find();
  }

  /** Returns the first month in which it is reached. */
  public int firstMonth() {
    return IntStream.range(0, hours.size())
        .filter(month -> hours.get(month) > 0)
        .findFirst()
        .orElseThrow();
  }

  /** Returns its hours over the horizon. */
  public double allHours() {
    return hours.stream().mapToDouble(value -> value).sum();
  }

  /** Returns the worth of a kW of relief over the horizon. */
  public double allWorth() {
    return worth.stream().mapToDouble(value -> value).sum();
  }
}
