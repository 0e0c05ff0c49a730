package org.gridwright.planning.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.internal.master.Setting;
import org.gridwright.planning.internal.pricing.Choices;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.internal.pricing.DayProgram;
import org.gridwright.planning.internal.pricing.DaySearch;
import org.gridwright.planning.internal.pricing.Rates;
import org.gridwright.planning.internal.pricing.SavedBasis;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;

/**
 * How much each consumer can save if no other promise is kept. Its days are then independent, and
 * the other consumers matter only by the energy that they can make up within the aggregator's band.
 */
final class LoneConsumers {
  /** Searches may lose this share of the stake. */
  private static final double GAP = 1e-5;

  private final Setting setting;
  private final AggregatorData aggregator;

  LoneConsumers(Setting setting) {
    this.setting = setting;
    aggregator = setting.goal.aggregators().get(0);
  }

  void answer(List<Answer> answers) {
    double[][] found = new double[answers.size()][setting.goal.days()];
    double[][] bounds = new double[answers.size()][setting.goal.days()];
    // A promise is often kept after a few days, with nothing moved on the others.
    for (int[] family : setting.families) {
      List<Day> days = Arrays.stream(family).mapToObj(Day::new).toList();
      setting.workers.forEach(
          answers.size(),
          (worker, i) -> {
            if (!answers.get(i).isKept()) {
              save(setting.search(worker), answers.get(i), days, found[i], bounds[i]);
            }
          });
    }
    for (int i = 0; i < bounds.length; i++) {
      Answer answer = answers.get(i);
      if (!answer.isKept()) {
        int worst = worst(answer, bounds[i]);
        answer.prove(margin(answer, worst, bounds[i]));
        answer.day = setting.problem.policy().savingEveryDay() ? worst : -1;
      }
    }
  }

  private void save(
      DaySearch search, Answer answer, List<Day> days, double[] found, double[] bounds) {
    ConsumerData consumer = aggregator.consumers().get(answer.question.asked().nextSetBit(0));
    SavedBasis basis = null;
    for (Day day : days) {
      Rates rates = new Rates(setting.problem, consumer, day.day, Double.POSITIVE_INFINITY);
      double tolerance = setting.sizes.tolerance(rates, GAP * setting.sizes.stake);
      DaySearch.Answer best =
          search.branch(day.saving(search, rates, true).from(basis), tolerance, 0);
      basis = best.basis();
      double bound =
          day.isRoomy(search, rates)
              ? best.bound()
              : search.relax(day.saving(search, rates, false).from(basis), tolerance).bound();
      bounds[day.day] = -setting.worth(day.day) * bound;
      double saved = best.column() == null ? 0 : -best.column().figures()[Column.SPENDING];
      found[day.day] = setting.worth(day.day) * Math.max(0, saved);
    }
    answer.find(margin(answer, worst(answer, found), found));
  }

  /** Returns the first day of the promise with the least margin. */
  private int worst(Answer answer, double[] savings) {
    return answer
        .question
        .firstDays(0)
        .boxed()
        .min(Comparator.comparingDouble(first -> margin(answer, first, savings)))
        .orElseThrow();
  }

  private double margin(Answer answer, int first, double[] savings) {
    double added = Arrays.stream(savings, first, first + setting.goal.daysCovered()).sum();
    return answer.question.margin(answer.goal, answer.question.asked().nextSetBit(0), first, added);
  }

  /** The energy that the consumers can make up on one day. */
  private final class Day {
    final int day;

    /** By consumer, sign and certainty, how far its members can go, once that is worked out. */
    private final Map<List<Object>, Double> furthest = new ConcurrentHashMap<>();

    Day(int day) {
      this.day = day;
    }

    /**
     * Returns the program of the highest saving whose energy is made up: for certain, or at most.
     */
    DayProgram saving(DaySearch search, Rates rates, boolean certain) {
      DayProgram program = new DayProgram(rates, prices(Column.SPENDING, 1), null);
      return isRoomy(search, rates)
          ? program
          : program.withEnergy(-room(search, rates, -1, certain), room(search, rates, 1, certain));
    }

    /** Tells whether the others can certainly make up any energy. */
    boolean isRoomy(DaySearch search, Rates rates) {
      return room(search, rates, -1, true) >= band(rates, -1)
          && room(search, rates, 1, true) >= band(rates, 1);
    }

    private double band(Rates rates, int sign) {
      return (sign > 0 ? rates.consumer.maxUp() : rates.consumer.maxDown())
          * rates.consumer.base().sum(day);
    }

    /** Returns how far a member's energy can go one way. It adds up no more than is enough. */
    private double room(DaySearch search, Rates rates, int sign, boolean certain) {
      double room =
          sign > 0
              ? EnergyBand.most(aggregator, aggregator.base(), day)
              : -EnergyBand.least(aggregator, aggregator.base(), day);
      int members = rates.consumer.count();
      for (ConsumerData other : aggregator.consumers()) {
        if (room >= members * band(rates, sign)) {
          return band(rates, sign);
        }
        if (other != rates.consumer) {
          room +=
              furthest.computeIfAbsent(
                  List.of(other.index(), sign, certain),
                  key -> furthest(search, other, -sign, certain));
        }
      }
      return room / members;
    }

    /** For certain it takes no shift, so that any part of that energy will do. */
    private double furthest(DaySearch search, ConsumerData other, int sign, boolean certain) {
      Rates rates = new Rates(setting.problem, other, day, Double.POSITIVE_INFINITY);
      Choices none = certain ? rates.none() : null;
      DaySearch.Answer answer =
          search.branch(new DayProgram(rates, prices(Column.ENERGY, -sign), none), 0, 0);
      double found = answer.column() == null ? 0 : sign * answer.column().figures()[Column.ENERGY];
      return other.count() * Math.max(0, certain ? found : -answer.bound());
    }

    private double[] prices(int figure, double price) {
      double[] prices = new double[Column.CHANGE + setting.problem.timeline().steps()];
      prices[figure] = price;
      return prices;
    }
  }
}
