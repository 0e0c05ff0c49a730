package org.gridwright.planning.internal.formulation;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.List;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ProgramData;

/**
 * A sum that is linear in what one member does on one day, for one kW and step. It serves as a
 * row's terms and as a number alike.
 *
 * @param perChange by step, on D(t)
 * @param perSize by step, on |D(t)|
 * @param perPay on the pay for its events
 */
public record Bill(double[] perChange, double[] perSize, double perPay) {
  /** Returns a bill on the change alone. */
  public static Bill onChange(double[] perChange) {
    return new Bill(perChange, new double[perChange.length], 0);
  }

  /** Returns the sum for a known change and pay. */
  public double of(double[] change, double pay) {
    double sum = perPay * pay;
    for (int step = 0; step < change.length; step++) {
      sum += perChange[step] * change[step] + perSize[step] * Math.abs(change[step]);
    }
    return sum;
  }

  /** Returns this bill plus a multiple of another. */
  public Bill plus(double times, Bill other) {
    Bill sum = new Bill(perChange.clone(), perSize.clone(), perPay + times * other.perPay);
    addTo(sum.perChange, times, other.perChange);
    addTo(sum.perSize, times, other.perSize);
    return sum;
  }

  /** Returns the same bill for a day whose events are known, with their pay put on the change. */
  public Bill during(List<Event> events, List<ProgramData> programs) {
    double[] rates = perChange.clone();
    for (Event event : events) {
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        rates[step] -= perPay * programs.get(event.program()).rate();
      }
    }
    return new Bill(rates, perSize, 0);
  }
}
