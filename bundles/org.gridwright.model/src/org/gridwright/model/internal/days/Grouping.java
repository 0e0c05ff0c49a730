package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups the dates of one month: agglomerative clustering, then local search by moving and swapping
 * dates. Both lower one measure, made of the month's errors, each group's own, and its scatter. A
 * set of dates is the bits of an int.
 */
final class Grouping {
  /** Errors that cancel between groups hold less well for a plan that no guess is near. */
  private static final double OWN_WEIGHT = 0.1;

  /** What the criteria do not see, such as a consumer's own load, is served by likeness. */
  private static final double SCATTER_WEIGHT = 10;

  private static final int MOST_ROUNDS = 12;

  /** Some dates with their mean day's errors and peaks, and their own part in the measure. */
  private record Group(int dates, double[] errors, double[] peaks, double own) {}

  private final Criteria criteria;
  private final Likeness likeness;
  private final double[][][] days;
  private final Map<Integer, Group> known = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();
  private final Group empty;
  private double[] others = {};

  /** The sets of equal dates, which stay together. */
  private final int[] atoms;

  Grouping(Criteria criteria, Likeness likeness, int[] equal) {
    this.criteria = criteria;
    this.likeness = likeness;
    days = new double[equal.length][][];
    Arrays.setAll(days, criteria::date);
    int[] sets = new int[equal.length];
    for (int date = 0; date < equal.length; date++) {
      sets[equal[date]] |= 1 << date;
    }
    atoms = Arrays.stream(sets).filter(set -> set != 0).toArray();
    empty = new Group(0, new double[criteria.count()], new double[criteria.count()], 0);
  }

  /** Merges the dates into so many groups, and improves those. */
  void start(int most) {
    Arrays.stream(atoms).forEach(atom -> groups.add(group(atom)));
    while (groups.size() > most) {
      mergeBestPair();
    }
    improve(others);
  }

  /** Improves the groups, given the other months' errors in money. */
  void improve(double[] ofOtherMonths) {
    others = ofOtherMonths;
    int rounds = 0;
    while (rounds < MOST_ROUNDS && (move() || swap())) {
      rounds++;
    }
  }

  double[] moneyErrors() {
    Rest all = new Rest();
    return criteria.moneyErrors(all.errors, all.peaks);
  }

  /** Returns a number for each date, the same for those of one group. */
  int[] numbers() {
    int[] numbers = new int[days.length];
    Arrays.setAll(numbers, date -> holder(1 << date));
    return numbers;
  }

  private void mergeBestPair() {
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    int second = 1;
    Rest rest = new Rest();
    for (int one = 0; one < groups.size(); one++) {
      for (int other = one + 1; other < groups.size(); other++) {
        double measure = rest.with(one, group(dates(one) | dates(other)), other, empty);
        if (measure < least) {
          least = measure;
          first = one;
          second = other;
        }
      }
    }
    groups.set(first, group(dates(first) | dates(second)));
    groups.remove(second);
  }

  private boolean move() {
    boolean moved = false;
    Rest rest = new Rest();
    for (int atom : atoms) {
      for (int to = 0; to < groups.size(); to++) {
        int from = holder(atom);
        if (to != from && dates(from) != atom && exchange(rest, from, to, atom)) {
          rest = new Rest();
          moved = true;
        }
      }
    }
    return moved;
  }

  private boolean swap() {
    boolean swapped = false;
    Rest rest = new Rest();
    for (int i = 0; i < atoms.length; i++) {
      for (int j = 0; j < i; j++) {
        int one = holder(atoms[i]);
        int other = holder(atoms[j]);
        if (one != other && exchange(rest, one, other, atoms[i] | atoms[j])) {
          rest = new Rest();
          swapped = true;
        }
      }
    }
    return swapped;
  }

  /** Lets some dates change sides between two groups, if that lowers the measure. */
  private boolean exchange(Rest rest, int one, int other, int dates) {
    Group first = group(dates(one) ^ dates);
    Group second = group(dates(other) ^ dates);
    if (!(rest.with(one, first, other, second) < rest.now * (1 - 1e-6))) {
      return false;
    }
    groups.set(one, first);
    groups.set(other, second);
    return true;
  }

  private int dates(int group) {
    return groups.get(group).dates;
  }

  private int holder(int dates) {
    int group = 0;
    while ((dates(group) & dates) == 0) {
      group++;
    }
    return group;
  }

  private Group group(int dates) {
    return known.computeIfAbsent(dates, this::assess);
  }

  private Group assess(int dates) {
    int count = Integer.bitCount(dates);
    double[][] mean = new double[days[0].length][days[0][0].length];
    double[] errors = new double[criteria.count()];
    for (int rest = dates; rest != 0; rest &= rest - 1) {
      int date = Integer.numberOfTrailingZeros(rest);
      for (int curve = 0; curve < mean.length; curve++) {
        MonthCurves.add(mean[curve], days[date][curve], 1.0 / count);
      }
      MonthCurves.add(errors, criteria.real(date).added(), -1);
    }
    Criteria.Figures figures = criteria.figures(mean);
    MonthCurves.add(errors, figures.added(), count);
    double own = OWN_WEIGHT * criteria.squares(errors) + SCATTER_WEIGHT * likeness.scatter(dates);
    return new Group(dates, errors, figures.peak(), own);
  }

  /** The totals of the groups as they are, from which the measure of a change follows quickly. */
  private final class Rest {
    private final double[] errors = new double[criteria.count()];
    private final double[] peaks = new double[criteria.count()];
    private final int[] holders = new int[criteria.count()];
    private final double[] newErrors = new double[criteria.count()];
    private final double[] newPeaks = new double[criteria.count()];
    private double own;
    private final double now;

    Rest() {
      for (int at = 0; at < groups.size(); at++) {
        Group group = groups.get(at);
        MonthCurves.add(errors, group.errors, 1);
        own += group.own;
        for (int i = 0; i < peaks.length; i++) {
          if (group.peaks[i] > peaks[i]) {
            peaks[i] = group.peaks[i];
            holders[i] = at;
          }
        }
      }
      now = own + criteria.squares(errors, peaks, others);
    }

    /** Returns the measure if two groups gave way to two others. */
    double with(int one, Group first, int other, Group second) {
      Group oldFirst = groups.get(one);
      Group oldSecond = groups.get(other);
      for (int i = 0; i < errors.length; i++) {
        newErrors[i] =
            errors[i]
                - oldFirst.errors[i]
                - oldSecond.errors[i]
                + first.errors[i]
                + second.errors[i];
        boolean lost = peaks[i] > 0 && (holders[i] == one || holders[i] == other);
        double kept = lost ? peakWithout(i, one, other) : peaks[i];
        newPeaks[i] = Math.max(kept, Math.max(first.peaks[i], second.peaks[i]));
      }
      double newOwn = own - oldFirst.own - oldSecond.own + first.own + second.own;
      return newOwn + criteria.squares(newErrors, newPeaks, others);
    }

    private double peakWithout(int criterion, int one, int other) {
      double peak = 0;
      for (int at = 0; at < groups.size(); at++) {
        if (at != one && at != other) {
          peak = Math.max(peak, groups.get(at).peaks[criterion]);
        }
      }
      return peak;
    }
  }
}
