package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.model.internal.days.District.Storage;
import org.gridwright.model.internal.days.District.Tariffs;
import org.gridwright.model.internal.days.Strains.Strain;

/**
 * The figures of a month that its typical days should get right. Each is a sum over the days, plus
 * the highest value of any day: a bill and its peak charge, say.
 */
final class Criteria {
  /** The errors that weigh the same, as shares: of a gain, a bill, the peak and a limit's peak. */
  private static final double GAIN_ERROR = 0.0004;

  private static final double BILL_ERROR = 0.002;
  private static final double PEAK_ERROR = 0.0015;
  private static final double STRAIN_ERROR = 0.002;
  private static final double EXCESS_ERROR = 0.1;

  /** What lies above this share of a limit's peak is what relief must cover. */
  private static final double NEAR_PEAK = 0.9;

  /** Where little is built, errors are held against this share of the bill. */
  private static final double SMALLEST_GAIN = 0.005;

  /** The weight of the year's error against that of each month. */
  private static final double YEAR_WEIGHT = 1;

  private static final int BILL = 0;
  private static final int PEAK = 1;
  private static final int FIRST_GUESS = 2;

  /** One day's part in each criterion. */
  record Figures(double[] added, double[] peak) {}

  private final MonthCurves month;
  private final District district;
  private final List<Guess> guesses;
  private final int steps;
  private final int firstStrain;

  /** By curve: the demand, each pair of tariffs, each guess's net demand, and each strain. */
  private final List<double[]> curves = new ArrayList<>();

  private final double[] weights;
  private final Figures[] real;
  private final double[] realAdded;
  private final double[] realPeak;

  Criteria(MonthCurves month, List<Guess> guesses, List<Strain> strains) {
    this.month = month;
    this.guesses = guesses;
    district = month.district;
    steps = month.steps;
    firstStrain = FIRST_GUESS + guesses.size();
    curves.add(month.demand());
    for (Tariffs tariffs : district.tariffs()) {
      curves.add(month.of(tariffs.grid()));
      curves.add(month.of(tariffs.export()));
    }
    guesses.forEach(guess -> curves.add(month.net(guess)));
    strains.forEach(strain -> curves.add(strain.curve()));
    weights = new double[firstStrain + 2 * strains.size()];
    real = new Figures[month.dates];
    realAdded = new double[weights.length];
    realPeak = new double[weights.length];
    for (int date = 0; date < real.length; date++) {
      real[date] = figures(date(date));
      for (int i = 0; i < weights.length; i++) {
        realAdded[i] += real[date].added[i];
        realPeak[i] = Math.max(realPeak[i], real[date].peak[i]);
      }
    }
    weigh(strains);
  }

  private void weigh(List<Strain> strains) {
    weights[BILL] = per(BILL_ERROR * realAdded[BILL]);
    weights[PEAK] = per(PEAK_ERROR * realPeak[PEAK]);
    double worth = guesses.stream().mapToDouble(Guess::worth).average().orElseThrow() / 12;
    double gain = Math.max(Math.abs(worth), SMALLEST_GAIN * Math.abs(realAdded[BILL]));
    Arrays.fill(weights, FIRST_GUESS, firstStrain, per(GAIN_ERROR * gain) / guesses.size());
    for (int i = 0; i < strains.size(); i++) {
      double share = strains.get(i).weight() / strains.size();
      int at = firstStrain + 2 * i;
      weights[at] = share * per(STRAIN_ERROR * realPeak[at]);
      weights[at + 1] = share * per(EXCESS_ERROR * realAdded[at + 1]);
    }
  }

  /** Returns the weight that makes the square of an error count as one. */
  private static double per(double error) {
    return Math.abs(error) < 1e-12 ? 0 : 1 / (error * error);
  }

  int count() {
    return weights.length;
  }

  /** Returns one date's curves, by curve and step. */
  double[][] date(int date) {
    return curves.stream().map(curve -> month.on(date, curve)).toArray(double[][]::new);
  }

  Figures real(int date) {
    return real[date];
  }

  /** Returns the figures of a day with such curves, as {@link #date} gives them. */
  Figures figures(double[][] day) {
    double[] added = new double[weights.length];
    double[] peak = new double[weights.length];
    DayCost[] costs = new DayCost[district.tariffs().size()];
    double[] bills = new double[costs.length];
    int next = 1;
    for (int i = 0; i < costs.length; i++, next += 2) {
      costs[i] = new DayCost(district.connection(), day[next], day[next + 1]);
      bills[i] = costs[i].of(day[0], Storage.NONE);
    }
    added[BILL] = bills[0];
    peak[PEAK] = DayCost.highest(day[0]);
    double charge = district.connection().peakCharge();
    for (int at = FIRST_GUESS; at < firstStrain; at++) {
      Guess guess = guesses.get(at - FIRST_GUESS);
      double[] net = day[next++];
      added[at] =
          costs[guess.tariffs()].of(net, guess.storage()) - guess.growth() * bills[guess.tariffs()];
      peak[at] = charge > 0 ? charge * DayCost.peak(net, guess.storage()) : 0;
    }
    for (int at = firstStrain; at < weights.length; at += 2) {
      double[] strain = day[next++];
      peak[at] = Math.max(0, DayCost.highest(strain));
      for (int step = 0; step < steps && peak[at] > NEAR_PEAK; step++) {
        added[at + 1] += strain[step] > NEAR_PEAK ? strain[step] - NEAR_PEAK : 0;
      }
    }
    return new Figures(added, peak);
  }

  /** Returns the weighted squares of the errors in what is added up. */
  double squares(double[] errors) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * errors[i] * errors[i];
    }
    return sum;
  }

  /** Returns a whole month's errors in money, given its typical days' sums and peaks. */
  double[] moneyErrors(double[] errors, double[] peaks) {
    double[] money = new double[firstStrain];
    Arrays.setAll(money, i -> i == PEAK ? 0 : errors[i] + peaks[i] - realPeak[i]);
    return money;
  }

  /**
   * Returns the weighted squares of a whole month's errors, and of the year's.
   *
   * @param others the other months' errors in money, or none if the year does not count
   */
  double squares(double[] errors, double[] peaks, double[] others) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double error = errors[i] + peaks[i] - realPeak[i];
      sum += weights[i] * error * error;
      if (i < others.length && i != PEAK) {
        sum += YEAR_WEIGHT * weights[i] * (error + others[i]) * (error + others[i]);
      }
    }
    return sum;
  }
}
