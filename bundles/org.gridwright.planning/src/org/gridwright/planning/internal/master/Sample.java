package org.gridwright.planning.internal.master;

import static org.gridwright.milp.support.Vectors.addTo;
import static org.gridwright.milp.support.Vectors.dot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.milp.support.Vectors;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/**
 * The consumers in the restricted master. Where there are too many, each stands for a stratum of
 * others too, the crowd, until those are given their own schedules. Immutable.
 */
public final class Sample {
  /** Even a stratum of equals counts as this far apart, so that large ones are split. */
  private static final double LEAST_SPREAD = 0.02;

  /** The consumers in the master, in the problem's order. */
  public final List<ConsumerData> live;

  /** The others that are still stood for. Aggregators take turns, each with its largest first. */
  public final List<ConsumerData> crowd;

  /** By aggregator and day, the figures of those that have their schedules. */
  final double[][][] settled;

  /** By day, node and step, their change of demand. */
  private final double[][][] settledChange;

  private final Sizes sizes;

  /** By consumer, the place of the one that stands for it. */
  private final int[] places;

  private final double[] members;

  private Sample(
      Sizes sizes,
      List<ConsumerData> live,
      List<ConsumerData> crowd,
      int[] places,
      double[][][] settled,
      double[][][] settledChange) {
    this.settledChange = settledChange;
    this.sizes = sizes;
    this.live = live;
    this.crowd = crowd;
    this.places = places;
    this.settled = settled;
    members = live.stream().mapToDouble(ConsumerData::count).toArray();
    crowd.forEach(consumer -> members[place(consumer)] += weight(consumer));
  }

  /** Chooses about so many consumers at most, by splitting the stratum that varies most. */
  static Sample of(Setting setting, int most) {
    Goal goal = setting.goal;
    Sizes sizes = setting.sizes;
    List<ConsumerData> all = goal.members();
    PriorityQueue<Stratum> strata = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.error));
    if (all.size() <= 1.25 * most) {
      all.forEach(consumer -> strata.add(new Stratum(List.of(consumer), sizes)));
    } else {
      // Prices differ by aggregator and by bus, so no stratum spans two.
      all.stream()
          .collect(
              Collectors.groupingBy(
                  one -> List.of(one.aggregator(), one.bus()),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .forEach(
              some ->
                  strata.addAll(
                      new Stratum(some, sizes).split(setting.network.nodes() == 1 ? 4 : 1)));
      while (strata.size() < most) {
        strata.addAll(strata.poll().split(2));
      }
    }
    List<Stratum> sorted =
        strata.stream().sorted(Comparator.comparingInt(s -> s.typical().index())).toList();
    int[] places = new int[goal.problem().consumers().size()];
    for (int place = 0; place < sorted.size(); place++) {
      for (ConsumerData consumer : sorted.get(place).all) {
        places[consumer.index()] = place;
      }
    }
    List<ConsumerData> live = sorted.stream().map(Stratum::typical).toList();
    double[] turn = new double[places.length];
    for (AggregatorData aggregator : goal.aggregators()) {
      List<ConsumerData> own =
          sizes.largestFirst.stream()
              .filter(one -> one.aggregator() == aggregator.index())
              .toList();
      IntStream.range(0, own.size())
          .forEach(i -> turn[own.get(i).index()] = (i + 0.5) / own.size());
    }
    List<ConsumerData> crowd =
        all.stream()
            .filter(consumer -> live.get(places[consumer.index()]) != consumer)
            .sorted(Comparator.comparingDouble(consumer -> turn[consumer.index()]))
            .toList();
    int figures = Column.CHANGE + goal.problem().timeline().steps();
    return new Sample(
        sizes,
        live,
        crowd,
        places,
        new double[goal.problem().aggregators().size()][goal.days()][figures],
        new double[goal.days()][setting.network.nodes()][figures - Column.CHANGE]);
  }

  /** Returns the sample once the crowd's first few have schedules, with these sums of theirs. */
  public Sample without(int first, double[][][] figures, double[][][] change) {
    return new Sample(
        sizes,
        live,
        crowd.subList(first, crowd.size()),
        places,
        sum(settled, figures),
        sum(settledChange, change));
  }

  private static double[][][] sum(double[][][] one, double[][][] other) {
    double[][][] sum = new double[one.length][one[0].length][];
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum[i].length; j++) {
        sum[i][j] = one[i][j].clone();
        addTo(sum[i][j], 1, other[i][j]);
      }
    }
    return sum;
  }

  /** Returns the change of those that have their schedules, by node and step, in new arrays. */
  double[][] settledChange(int day) {
    return Arrays.stream(settledChange[day]).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns the figures of an aggregator's consumers that have their schedules, in a new array. */
  public double[] settled(AggregatorData aggregator, int day) {
    return settled[aggregator.index()][day].clone();
  }

  /** Returns the share of an aggregator's stake that the master can still move. */
  double share(AggregatorData aggregator) {

    double own =
        IntStream.range(0, members.length)
            .filter(place -> live.get(place).aggregator() == aggregator.index())
            .mapToDouble(place -> members[place] * sizes.stake(live.get(place)))
            .sum();
    return own > 0 ? Math.min(1, own / sizes.stake(aggregator)) : 1;
  }

  /** Returns the place of the consumer that stands for one, which may be itself. */
  public int place(ConsumerData consumer) {
    return places[consumer.index()];
  }

  /** Returns for how many members of the one that stands for it a consumer counts. */
  public double weight(ConsumerData consumer) {
    return consumer.count() * sizes.stake(consumer) / sizes.stake(live.get(place(consumer)));
  }

  /** Returns how many members the consumer at a place has in the master. */
  public double members(int place) {
    return members[place];
  }

  /** Some consumers of one aggregator, at one bus. */
  private static final class Stratum {
    final List<ConsumerData> all;
    final double error;
    private final Sizes sizes;
    private final double[] mean;
    private final double[] variance;

    Stratum(List<ConsumerData> all, Sizes sizes) {
      this.all = all;
      this.sizes = sizes;
      double stake = all.stream().mapToDouble(c -> c.count() * sizes.stake(c)).sum();
      mean = new double[sizes.traits(all.get(0)).length];
      variance = new double[mean.length];
      all.forEach(c -> addTo(mean, c.count() * sizes.stake(c) / stake, sizes.traits(c)));
      for (ConsumerData consumer : all) {
        for (int i = 0; i < mean.length; i++) {
          double away = sizes.traits(consumer)[i] - mean[i];
          variance[i] += consumer.count() * sizes.stake(consumer) / stake * away * away;
        }
      }
      error = all.size() == 1 ? 0 : stake * (LEAST_SPREAD + Vectors.sum(variance));
    }

    /** Halves it along the trait that varies most, and so on, into at most some parts. */
    List<Stratum> split(int parts) {
      if (parts < 2 || all.size() < 2) {
        return List.of(this);
      }
      int widest =
          IntStream.range(0, mean.length)
              .reduce((a, b) -> variance[b] > variance[a] ? b : a)
              .orElseThrow();
      List<ConsumerData> sorted =
          all.stream().sorted(Comparator.comparingDouble(c -> sizes.traits(c)[widest])).toList();
      int below = (int) sorted.stream().filter(c -> sizes.traits(c)[widest] < mean[widest]).count();
      int half = below == 0 || below == all.size() ? all.size() / 2 : below;
      return Stream.of(sorted.subList(0, half), sorted.subList(half, all.size()))
          .flatMap(some -> new Stratum(some, sizes).split(parts / 2).stream())
          .toList();
    }

    ConsumerData typical() {
      return all.stream().min(Comparator.comparingDouble(this::distance)).orElseThrow();
    }

    private double distance(ConsumerData consumer) {
      double[] away = mean.clone();
      addTo(away, -1, sizes.traits(consumer));
      return dot(away, away);
    }
  }
}
