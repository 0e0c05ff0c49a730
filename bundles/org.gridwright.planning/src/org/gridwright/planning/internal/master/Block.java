package org.gridwright.planning.internal.master;

import static org.gridwright.milp.support.Vectors.addTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridwright.milp.interior.Hull;
import org.gridwright.planning.internal.pricing.Choices;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.internal.pricing.SavedBasis;
import org.gridwright.planning.plan.Event;

/** One consumer's day in the restricted master: its known columns, and their weights. */
public final class Block implements Hull {
  /** A column with less than this share of an even weight is idle. */
  private static final double IDLE = 0.02;

  public final Rates rates;

  /** Its loads' growth since the first like day, or NaN if they are not alike. */
  final double growth;

  /** The whole numbers that all its columns share, or null while they are free. */
  public final Choices choices;

  /** Where its last solve ended, or null. */
  public SavedBasis basis;

  private final List<Column> columns = new ArrayList<>();
  private double[] weights = {};
  private int[] rows;
  private double[] coefficients;

  /** Starts with the column in which nothing moves, if that keeps the day's own promise. */
  public Block(Rates rates, double growth) {
    this(rates, growth, null);
    if (rates.isKeptBy(rates.unchanged())) {
      add(rates.unchanged(), 1);
    }
  }

  private Block(Rates rates, double growth, Choices choices) {
    this.rates = rates;
    this.growth = growth;
    this.choices = choices;
  }

  /** Returns a block like this with no columns, and with some whole numbers or none. */
  public Block empty(Choices fixed) {
    Block block = new Block(rates, growth, fixed);
    block.basis = basis;
    return block;
  }

  /**
   * Returns a block with some events and the shifts of a column that allows them. Each known column
   * with those shifts is moved towards that one until it allows the events too.
   */
  public Block around(Column anchor, List<Event> events) {
    Block fixed = empty(rates.choices(anchor, events));
    fixed.add(rates.withEvents(anchor, events), 1);
    for (Column column : columns) {
      Column other =
          Arrays.equals(column.shifts(), anchor.shifts())
              ? rates.towards(anchor, fixed.choices, column)
              : null;
      if (other != null && !Arrays.equals(other.figures(), fixed.point(0))) {
        fixed.add(other, 0);
      }
    }
    return fixed;
  }

  /** Returns a copy. */
  public Block copy() {
    Block copy = empty(choices);
    copy.columns.addAll(columns);
    copy.weights = weights.clone();
    return copy;
  }

  void enter(int[] toRows, double[] times) {
    rows = toRows;
    coefficients = times;
  }

  @Override
  public int[] rows() {
    return rows;
  }

  @Override
  public double[] coefficients() {
    return coefficients;
  }

  @Override
  public int size() {
    return columns.size();
  }

  @Override
  public double[] point(int index) {
    return columns.get(index).figures();
  }

  @Override
  public double[] weights() {
    return weights;
  }

  /** Returns a column. */
  public Column column(int index) {
    return columns.get(index);
  }

  /** Adds a column. */
  public void add(Column column, double weight) {
    columns.add(column);
    weights = Arrays.copyOf(weights, columns.size());
    weights[columns.size() - 1] = weight;
  }

  /** Takes a column if it is the cheapest at some prices. */
  void consider(Column column, double[] prices) {
    double price = column.at(prices);
    if (leastPrice(prices) - price > 1e-10 * Math.abs(price) && rates.isKeptBy(column)) {
      add(column, columns.isEmpty() ? 1 : 0);
    }
  }

  /** Considers a like day's column, as far as it fits the whole numbers here. */
  void borrow(Column column, double[] prices) {
    if (choices == null) {
      consider(column, prices);
    } else if (Arrays.equals(column.shifts(), choices.shifts())) {
      Column near = rates.towards(columns.get(0), choices, column);
      if (near != null) {
        consider(near, prices);
      }
    }
  }

  /** Drops all but some idle columns. The first stays, since it is often the safe one. */
  void prune(int mostIdle) {
    double[] sorted = weights.clone();
    Arrays.sort(sorted);
    int idle = 0;
    while (idle < sorted.length && sorted[idle] * sorted.length < IDLE) {
      idle++;
    }
    if (idle > mostIdle) {
      double heaviestDropped = sorted[idle - mostIdle - 1];
      keep(i -> i == 0 || weights[i] > heaviestDropped);
    }
  }

  /** Keeps the columns at some places, and scales their weights up to 1. */
  public void keep(IntPredicate place) {
    int[] kept = IntStream.range(0, size()).filter(place).toArray();
    List<Column> all = List.copyOf(columns);
    double[] before = weights;
    double sum = Arrays.stream(kept).mapToDouble(i -> before[i]).sum();
    columns.clear();
    weights = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      columns.add(all.get(kept[i]));
      weights[i] = before[kept[i]] / sum;
    }
  }

  /** Returns the places of its columns, the heaviest first. */
  public int[] heaviestFirst() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -weights[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** Returns its cheapest column at some prices. */
  public Column cheapest(double[] prices) {
    Column cheapest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Column column : columns) {
      double price = column.at(prices);
      if (price < least) {
        least = price;
        cheapest = column;
      }
    }
    return cheapest;
  }

  /** Returns that column's price, which estimates the block's bound from above. */
  double leastPrice(double[] prices) {
    return columns.isEmpty() ? Double.POSITIVE_INFINITY : cheapest(prices).at(prices);
  }

  /** Returns the figures of its mix. */
  public double[] figures() {
    double[] mix = new double[point(0).length];
    for (int i = 0; i < weights.length; i++) {
      addTo(mix, weights[i], point(i));
    }
    return mix;
  }

  /** Returns its mix as one column with some events. The columns must share their shifts. */
  public Column mix(List<Event> events) {
    double[] shares = weights.clone();
    Column.Loads[] parts = columns.stream().map(Column::loads).toArray(Column.Loads[]::new);
    double[] figures = figures();
    return rates.column(
        Arrays.copyOfRange(figures, Column.CHANGE, figures.length),
        events,
        columns.get(0).shifts(),
        (sum, times) -> {
          for (int i = 0; i < parts.length; i++) {
            parts[i].addTo(sum, times * shares[i]);
          }
        });
  }
}
