package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gridwright.model.internal.days.District.Branch;
import org.gridwright.model.internal.days.District.Capacity;
import org.gridwright.model.internal.days.District.Demand;
import org.gridwright.model.internal.days.District.Plant;
import org.gridwright.model.internal.days.District.Storage;

/**
 * Finds the limits that may bind in a month, by the linearised DistFlow. A limit's strain is the
 * share of it that is used: of a rating, or of the room between a voltage with no load and its
 * bound.
 */
final class Strains {
  /** Below this a limit is taken never to bind. */
  private static final double NEAR = 0.9;

  /** A limit that is passed by so much more has its full weight. */
  private static final double FAR_PAST = 0.4;

  private static final int MOST = 16;

  /** For each bus: its rating either way, and its two bounds of voltage. */
  private static final int KINDS = 4;

  /**
   * A limit's strain in each step of the month, as a share of its peak, and how much it matters.
   */
  record Strain(double[] curve, double weight) {}

  private record Peak(int guess, int limit, int date, double strain) {}

  private final MonthCurves month;
  private final List<Branch> branches;
  private final List<Guess> guesses;

  /** By bus and step of one date, with the grid connection first. */
  private final double[][] demand;

  private final double[][] kvar;
  private final double[][] flow;
  private final double[][] drop;

  /** By limit, the strain of one kW or of one unit of drop; 0 where there is no limit. */
  private final double[] scales;

  private Strains(MonthCurves month, List<Guess> guesses) {
    this.month = month;
    this.guesses = guesses;
    branches = month.district.branches();
    int buses = branches.size() + 1;
    demand = new double[buses][month.steps];
    kvar = new double[buses][month.steps];
    flow = new double[buses][month.steps];
    drop = new double[buses][month.steps];
    scales = new double[KINDS * buses];
    scales[0] = inverse(month.district.connection().importLimitKw());
    double[] unloaded = new double[buses];
    unloaded[0] = month.district.connection().squaredVoltage();
    for (int bus = 1; bus < buses; bus++) {
      Branch branch = branches.get(bus - 1);
      unloaded[bus] = branch.held() > 0 ? branch.held() : unloaded[branch.parent() + 1];
      scales[KINDS * bus] = inverse(branch.ratingKw());
      scales[KINDS * bus + 1] = -inverse(branch.ratingKw());
      scales[KINDS * bus + 2] = inverse(unloaded[bus] - branch.lowest());
      scales[KINDS * bus + 3] = -inverse(branch.highest() - unloaded[bus]);
    }
  }

  /** Returns the most strained limits, those with different dates of their peaks first. */
  static List<Strain> in(MonthCurves month, List<Guess> guesses) {
    Strains strains = new Strains(month, extremes(month.district, guesses));
    return Arrays.stream(strains.scales).allMatch(scale -> scale == 0)
        ? List.of()
        : strains.curves(strains.peaks());
  }

  /**
   * Returns the highest demand with nothing built and with most built, and the lowest with most.
   */
  private static List<Guess> extremes(District district, List<Guess> guesses) {
    Guess most = Collections.max(guesses, Comparator.comparingDouble(Guess::worth));
    double[] none = new double[most.built().length];
    double high = Math.max(1, district.growth());
    double low = Math.min(1, district.growth());
    return List.of(
        new Guess(high, none, Storage.NONE, most.weather(), 0, 0),
        new Guess(high, most.built(), Storage.NONE, most.weather(), 0, 0),
        new Guess(low, most.built(), Storage.NONE, most.weather(), 0, 0));
  }

  /** A limit of zero, such as that of a line yet to be built, is strained by any load. */
  private static double inverse(double room) {
    return 1 / Math.max(room, 1e-6);
  }

  private List<Peak> peaks() {
    Peak[] peaks = new Peak[guesses.size() * scales.length];
    for (int date = 0; date < month.dates; date++) {
      gatherDemand(date);
      for (int guess = 0; guess < guesses.size(); guess++) {
        sweep(guesses.get(guess), date);
        for (int limit = 0; limit < scales.length; limit++) {
          int at = guess * scales.length + limit;
          double strain = scales[limit] == 0 ? 0 : highest(limit);
          if (strain > (peaks[at] == null ? NEAR : peaks[at].strain())) {
            peaks[at] = new Peak(guess, limit, date, strain);
          }
        }
      }
    }
    return Arrays.stream(peaks)
        .filter(peak -> peak != null)
        .sorted(Comparator.comparingDouble(peak -> -peak.strain()))
        .toList();
  }

  private List<Strain> curves(List<Peak> peaks) {
    List<List<Peak>> byDate = new ArrayList<>();
    for (Peak peak : peaks) {
      List<Peak> alike =
          byDate.stream().filter(list -> list.get(0).date() == peak.date()).findAny().orElse(null);
      if (alike == null) {
        byDate.add(new ArrayList<>(List.of(peak)));
      } else {
        alike.add(peak);
      }
    }
    List<Peak> chosen = new ArrayList<>();
    for (int rank = 0; chosen.size() < Math.min(MOST, peaks.size()); rank++) {
      for (List<Peak> alike : byDate) {
        if (rank < alike.size() && chosen.size() < MOST) {
          chosen.add(alike.get(rank));
        }
      }
    }
    List<Strain> strains =
        chosen.stream()
            .map(peak -> new Strain(new double[month.dates * month.steps], weight(peak)))
            .toList();
    for (int date = 0; date < month.dates && !chosen.isEmpty(); date++) {
      gatherDemand(date);
      for (int guess = 0; guess < guesses.size(); guess++) {
        sweep(guesses.get(guess), date);
        for (int i = 0; i < chosen.size(); i++) {
          Peak peak = chosen.get(i);
          for (int step = 0; step < month.steps && peak.guess() == guess; step++) {
            strains.get(i).curve()[date * month.steps + step] =
                scales[peak.limit()] * quantity(peak.limit())[step] / peak.strain();
          }
        }
      }
    }
    return strains;
  }

  /** The further a limit is passed at the horizon's end, the more years it binds. */
  private static double weight(Peak peak) {
    return Math.min(1, (peak.strain() - NEAR) / FAR_PAST);
  }

  private double[] quantity(int limit) {
    return (limit % KINDS < 2 ? flow : drop)[limit / KINDS];
  }

  private double highest(int limit) {
    double scale = scales[limit];
    double highest = 0;
    for (double value : quantity(limit)) {
      highest = scale * value > highest ? scale * value : highest;
    }
    return highest;
  }

  /** Sums each branch's active and reactive demand before growth. */
  private void gatherDemand(int date) {
    for (double[] steps : demand) {
      Arrays.fill(steps, 0);
    }
    for (Demand part : month.district.demands()) {
      addDate(demand[part.bus() + 1], month.of(part.curve()), date, part.scale());
    }
    for (int bus = 1; bus < demand.length; bus++) {
      Arrays.fill(kvar[bus], 0);
      MonthCurves.add(kvar[bus], demand[bus], branches.get(bus - 1).kvarPerKw());
    }
    sumUpwards(kvar);
  }

  private void sweep(Guess guess, int date) {
    for (int bus = 0; bus < flow.length; bus++) {
      Arrays.fill(flow[bus], 0);
      MonthCurves.add(flow[bus], demand[bus], guess.growth());
    }
    for (int i = 0; i < month.district.plants().size(); i++) {
      Plant plant = month.district.plants().get(i);
      double[] output = month.of(plant.outputs().get(guess.weather()));
      for (Capacity capacity : plant.capacities()) {
        addDate(flow[capacity.bus() + 1], output, date, -guess.kw(i, capacity));
      }
    }
    sumUpwards(flow);
    for (int bus = 1; bus < drop.length; bus++) {
      Branch branch = branches.get(bus - 1);
      double perKvar = guess.growth() * branch.dropPerKvar();
      double[] above = drop[branch.parent() + 1];
      for (int step = 0; step < above.length && branch.held() == 0; step++) {
        drop[bus][step] =
            above[step] + branch.dropPerKw() * flow[bus][step] + perKvar * kvar[bus][step];
      }
    }
  }

  private void sumUpwards(double[][] byBus) {
    for (int bus = byBus.length - 1; bus > 0; bus--) {
      MonthCurves.add(byBus[branches.get(bus - 1).parent() + 1], byBus[bus], 1);
    }
  }

  private static void addDate(double[] sum, double[] month, int date, double times) {
    for (int step = 0; step < sum.length; step++) {
      sum[step] += times * month[date * sum.length + step];
    }
  }
}
