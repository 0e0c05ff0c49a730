package org.gridwright.planning.internal.repetition;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridwright.model.study.Response;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.internal.formulation.EnergyBand;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Series;
import org.gridwright.planning.problem.Timeline;

/** Carries each typical day's schedules over to the real days that it stands for. */
public final class Repetition {
  /** Cutting energy can break a comfort band, and mending that moves the energy again. */
  private static final int ROUNDS = 50;

  private Repetition() {}

  /** Returns the schedules by consumer and day, for a problem that holds some months' real days. */
  public static Schedule[][] schedules(Solution solution, Problem real) {
    Schedule[][] schedules = Dispatcher.unchanged(real);
    for (int month = 0;
        real.policy().response() != Response.NONE && month < real.timeline().months();
        month++) {
      if (real.timeline().daysIn(month) > 0) {
        repeat(solution, real, month, schedules);
      }
    }
    return schedules;
  }

  private static void repeat(Solution solution, Problem real, int month, Schedule[][] schedules) {
    Timeline typical = solution.problem().timeline();
    int first = typical.firstDay(month);
    int firstReal = real.timeline().firstDay(month);
    int end = real.timeline().firstDay(month + 1);
    Schedule[][] planned = solution.plan().schedules();
    // By place in the month, consumer and load.
    RepeatedLoad[][][] byPlace = new RepeatedLoad[typical.daysIn(month)][][];
    Arrays.setAll(
        byPlace,
        place ->
            solution.problem().consumers().stream()
                .map(consumer -> loads(solution, consumer, first + place))
                .toArray(RepeatedLoad[][]::new));
    for (AggregatorData aggregator : real.aggregators()) {
      for (int day = firstReal; day < end; day++) {
        int place = place(typical, month, day - firstReal);
        RepeatedLoad[][] loads = byPlace[place];
        List<RepeatedDay> members = new ArrayList<>();
        for (ConsumerData consumer : aggregator.consumers()) {
          int its = consumer.index();
          if (loads[its].length > 0) {
            members.add(
                new RepeatedDay(
                    consumer, real.timeline(), day, planned[its][first + place], loads[its]));
          }
        }
        for (RepeatedDay member : withinEnergy(real, aggregator, members, day)) {
          schedules[member.consumer.index()][day] =
              real.policy().payEveryReduction()
                  ? member.withOwedEvents(aggregator.programs())
                  : member.schedule(aggregator.programs());
        }
      }
    }
  }

  private static RepeatedLoad[] loads(Solution solution, ConsumerData consumer, int day) {
    double[][] changes = solution.plan().schedules()[consumer.index()][day].changes();
    Timeline timeline = solution.problem().timeline();
    RepeatedLoad[] loads = new RepeatedLoad[changes.length];
    Arrays.setAll(
        loads,
        load ->
            changes[load] == null
                ? null
                : new RepeatedLoad(consumer.loads().get(load), timeline, day, changes[load]));
    return loads;
  }

  /** Returns the place of the typical day that stands for a date of a month, counted from 0. */
  private static int place(Timeline typical, int month, int date) {
    List<Integer> groups = typical.dayGroups();
    Month own = typical.yearMonth(month).getMonth();
    boolean leap = groups.size() == 366;
    return groups.isEmpty()
        ? 0
        : groups.get(own.firstDayOfYear(leap) - 1 + Math.min(date, own.length(leap) - 1));
  }

  /** Returns the members who still move. Those who follow a tariff each keep their own band. */
  private static List<RepeatedDay> withinEnergy(
      Problem real, AggregatorData aggregator, List<RepeatedDay> members, int day) {
    if (real.policy().response() != Response.PRICE) {
      return keepEnergy(aggregator, aggregator.base(), 1, members, day) ? members : List.of();
    }
    return members.stream()
        .filter(
            one ->
                keepEnergy(
                    aggregator, one.consumer.base(), one.consumer.count(), List.of(one), day))
        .toList();
  }

  /** Cuts the loads that push the energy out of its band. Returns false if that does not end. */
  private static boolean keepEnergy(
      AggregatorData aggregator, Series base, int count, List<RepeatedDay> members, int day) {
    double least = count * EnergyBand.least(aggregator, base, day);
    double most = count * EnergyBand.most(aggregator, base, day);
    for (int round = 0; round < ROUNDS; round++) {
      double up = members.stream().mapToDouble(member -> member.energy(1)).sum();
      double down = members.stream().mapToDouble(member -> member.energy(-1)).sum();
      double excess = up + down - Math.max(least, Math.min(most, up + down));
      if (Math.abs(excess) <= count * RepeatedDay.tolerance(base.sum(day))) {
        return true;
      }
      int sign = excess > 0 ? 1 : -1;
      members.forEach(member -> member.cutEnergy(sign, 1 - excess / (sign > 0 ? up : down)));
    }
    return false;
  }
}
