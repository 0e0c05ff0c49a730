package org.gridwright.planning.internal.orders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Order;

/**
 * Looks for good whole orders against cuts, by simulated annealing. It proves nothing, but finds in
 * a fraction of a second what takes a solver many, and the solver then has only the bound to work
 * on.
 */
final class Annealing {
  private static final int CHAINS = 4;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.02;

  private final OrderTable table;

  /** By row of a fleet's kW in a month, its value in each of that month's cuts. */
  private final double[][] slopes;

  /** By month, what each cut gives at the present capacity. */
  private final double[][] levels;

  private final int[] places;
  private final double[] activity;
  private final double[] monthCosts;
  private final double[] newMonthCosts;
  private final BitSet touchedMonths = new BitSet();
  private final BitSet touchedLimits = new BitSet();
  private double cost;

  private Annealing(OrderTable table, BendersCut[][] cuts, int[] start) {
    this.table = table;
    slopes = new double[table.firstLimit][];
    Arrays.setAll(
        slopes,
        row ->
            Arrays.stream(cuts[row % table.months])
                .mapToDouble(cut -> cut.values()[row / table.months])
                .toArray());
    levels =
        Arrays.stream(cuts)
            .map(month -> Arrays.stream(month).mapToDouble(BendersCut::constant).toArray())
            .toArray(double[][]::new);
    places = table.units.stream().mapToInt(unit -> unit.length).toArray();
    activity = new double[table.limits.length];
    newMonthCosts = new double[table.months];
    for (int unit = 0; unit < start.length; unit++) {
      cost += move(unit, start[unit]);
    }
    monthCosts = IntStream.range(0, table.months).mapToDouble(this::monthCost).toArray();
  }

  /**
   * Returns orders that the cuts rate no worse than some others.
   *
   * @param room about the most money that there is to gain
   * @param effort the number of moves to try for each unit and month
   */
  static List<Order> improve(
      OrderTable table,
      BendersCut[][] cuts,
      List<Order> start,
      double room,
      int effort,
      Workers workers) {
    if (table.units.isEmpty() || room <= 0) {
      return start;
    }
    long moves = (long) effort * table.units.stream().mapToInt(unit -> unit.length).sum();
    int[][] best = new int[CHAINS][];
    double[] changes = new double[CHAINS];
    workers.forEach(
        CHAINS,
        (worker, chain) -> {
          best[chain] = table.places(start);
          changes[chain] =
              new Annealing(table, cuts, best[chain])
                  .anneal(
                      best[chain],
                      room * 0.5 / Math.sqrt(table.units.size()),
                      moves,
                      new SplittableRandom(chain),
                      workers);
        });
    return table.orders(
        best[
            IntStream.range(0, CHAINS)
                .boxed()
                .min(Comparator.comparingDouble(chain -> changes[chain]))
                .orElseThrow()]);
  }

  /** Writes the best places that it meets, and returns their change of cost. */
  private double anneal(
      int[] best, double heat, long moves, SplittableRandom random, Workers workers) {
    double first = cost;
    double least = cost;
    double temperature = heat;
    for (long i = 0; i < moves; i++) {
      if (i % 1024 == 0) {
        workers.checkpoint();
        temperature = heat * Math.pow(COOLING, (double) i / moves);
      }
      tryMove(random, -temperature * Math.log(random.nextDouble()));
      if (cost < least - 1e-9 * heat) {
        least = cost;
        System.arraycopy(places, 0, best, 0, places.length);
      }
    }
    return least - first;
  }

  /** Moves one unit a little or anywhere, or lets two about change places. */
  private void tryMove(SplittableRandom random, double bearable) {
    int one = random.nextInt(places.length);
    int other = random.nextInt(places.length);
    int oneWas = places[one];
    int otherWas = places[other];
    int kind = random.nextInt(10);
    int oneTo;
    int otherTo = otherWas;
    if (kind < 4 || one == other) {
      oneTo =
          oneWas + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(kind % 2 == 0 ? 2 : 12));
    } else if (kind == 4) {
      oneTo = random.nextInt(table.units.get(one).length * 5 / 4 + 2);
    } else {
      int apart = table.firstMonth(other) - table.firstMonth(one);
      oneTo = isOrdered(other) ? otherWas + apart + jitter(random) : Integer.MAX_VALUE;
      otherTo = isOrdered(one) ? oneWas - apart + jitter(random) : Integer.MAX_VALUE;
    }
    touchedMonths.clear();
    touchedLimits.clear();
    double change = (one == other ? 0 : move(other, otherTo)) + move(one, oneTo);
    for (int row = touchedLimits.nextSetBit(0); row >= 0; row = touchedLimits.nextSetBit(row + 1)) {
      change += table.holds(row, activity[row]) ? 0 : Double.POSITIVE_INFINITY;
    }
    for (int month = touchedMonths.nextSetBit(0);
        month >= 0 && Double.isFinite(change);
        month = touchedMonths.nextSetBit(month + 1)) {
      newMonthCosts[month] = monthCost(month);
      change += newMonthCosts[month] - monthCosts[month];
    }
    if (change < bearable) {
      cost += change;
      touchedMonths.stream().forEach(month -> monthCosts[month] = newMonthCosts[month]);
    } else {
      move(one, oneWas);
      move(other, otherWas);
    }
  }

  private boolean isOrdered(int unit) {
    return places[unit] < table.units.get(unit).length;
  }

  private static int jitter(SplittableRandom random) {
    return random.nextBoolean() ? 0 : random.nextInt(13) - 6;
  }

  /**
   * Moves a unit's order as near to a place as it may be, and returns the change in its own cost.
   */
  private double move(int unit, int wanted) {
    OrderTable.Column[] columns = table.units.get(unit);
    int place = Math.max(0, Math.min(columns.length, wanted));
    int sign = place < places[unit] ? 1 : -1;
    double change = 0;
    for (int i = Math.min(place, places[unit]); i < Math.max(place, places[unit]); i++) {
      change += sign * columns[i].cost();
      int[] rows = columns[i].rows();
      for (int entry = 0; entry < rows.length; entry++) {
        double more = sign * columns[i].values()[entry];
        if (rows[entry] < table.firstLimit) {
          Vectors.addTo(levels[rows[entry] % table.months], -more, slopes[rows[entry]]);
          touchedMonths.set(rows[entry] % table.months);
        } else {
          activity[rows[entry]] += more;
          touchedLimits.set(rows[entry]);
        }
      }
    }
    places[unit] = place;
    return change;
  }

  private double monthCost(int month) {
    double most = Double.NEGATIVE_INFINITY;
    for (double level : levels[month]) {
      most = level > most ? level : most;
    }
    return most;
  }
}
