package org.gridwright.planning.internal.repetition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.internal.formulation.LoadBuilder;
import org.gridwright.planning.internal.formulation.LoadDay;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Timeline;

/**
 * One load's planned change, ready to be carried over to real days. It knows the load's rules only
 * through its kind, so a plug-in's load is treated like ours.
 */
final class RepeatedLoad {
  private static final int HALVINGS = 10;

  private final double[] typical;
  private final double[] planned;
  private final boolean keepsEnergy;

  /** The name of the whole curve that the plan takes, such as a shift; null if there is none. */
  private String choice;

  RepeatedLoad(LoadData load, Timeline timeline, int day, double[] planned) {
    this.planned = planned;
    typical = load.base().day(day);
    keepsEnergy =
        Math.abs(Vectors.sum(planned)) <= 1e-6 * distance(planned, new double[planned.length]);
    // The nearest, since a plan's file holds it rounded.
    double least = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, double[]> curve : choices(load, timeline, day).entrySet()) {
      if (distance(planned, curve.getValue()) < least) {
        least = distance(planned, curve.getValue());
        choice = curve.getKey();
      }
    }
  }

  private static double distance(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(step -> Math.abs(one[step] - other[step]))
        .sum();
  }

  private static Map<String, double[]> choices(LoadData load, Timeline timeline, int day) {
    LinearModel model = new LinearModel();
    LoadDay options = LoadBuilder.add(model, "", load, timeline, day);
    Map<String, double[]> changes = new LinkedHashMap<>();
    for (int column : options == null ? new int[0] : options.choices()) {
      double[] taken = new double[model.columns()];
      taken[column] = 1;
      changes.put(model.columnName(column), options.changeIn(taken));
    }
    return changes;
  }

  /** Tells whether any share of the change keeps the load's rules if the whole does. */
  boolean isDivisible() {
    return choice == null;
  }

  /** Returns the change on a real day in a new array, or null if the load stays as it is. */
  double[] on(LoadData load, Timeline timeline, int day) {
    if (choice != null) {
      return choices(load, timeline, day).get(choice);
    }
    double[] base = load.base().day(day);
    double[] change = new double[base.length];
    Arrays.setAll(
        change, step -> planned[step] * (typical[step] > 0 ? base[step] / typical[step] : 1));
    if (keepsEnergy) {
      keepEnergy(change);
    }
    Trial trial = new Trial(day, timeline.stepHours(), base, change);
    if (trial.passes(load, 1)) {
      return change;
    }
    double share = 0;
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double more = share + 1.0 / (1 << halving);
      share = trial.passes(load, more) ? more : share;
    }
    return share == 0 ? null : times(change, share);
  }

  /** Cuts the rises or the falls, whichever are the larger. */
  private static void keepEnergy(double[] change) {
    double up = 0;
    double down = 0;
    for (double kw : change) {
      up += Math.max(0, kw);
      down += Math.max(0, -kw);
    }
    double both = Math.min(up, down);
    for (int step = 0; step < change.length; step++) {
      change[step] *= both == 0 ? 0 : both / (change[step] > 0 ? up : down);
    }
  }

  static double[] times(double[] change, double share) {
    double[] part = new double[change.length];
    Vectors.addTo(part, share, change);
    return part;
  }

  /** Asks a load's kind whether a share of some change keeps its rules. */
  private static final class Trial implements LoadCheck {
    private final int day;
    private final double stepHours;
    private final double[] base;
    private final double[] whole;
    private double share;
    private boolean sound;

    Trial(int day, double stepHours, double[] base, double[] whole) {
      this.day = day;
      this.stepHours = stepHours;
      this.base = base;
      this.whole = whole;
    }

    boolean passes(LoadData load, double part) {
      share = part;
      sound = true;
      load.flexibility().audit(this);
      return sound;
    }

    @Override
    public int day() {
      return day;
    }

    @Override
    public double stepHours() {
      return stepHours;
    }

    @Override
    public double[] base() {
      return base.clone();
    }

    @Override
    public double[] change() {
      return times(whole, share);
    }

    @Override
    public boolean exceeds(double value, double limit, double size) {
      return !(value <= limit + RepeatedDay.tolerance(size));
    }

    @Override
    public void fault(String text) {
      sound = false;
    }

    @Override
    public void fault(int step, String text) {
      sound = false;
    }
  }
}
