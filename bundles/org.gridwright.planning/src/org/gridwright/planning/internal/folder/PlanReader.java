package org.gridwright.planning.internal.folder;

import static org.gridwright.model.text.Words.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridwright.planning.internal.audit.Faults;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.planning.problem.WeatherData;

/** Turns a folder's tables into a plan. A row that does not fit the problem is a fault. */
final class PlanReader {
  private final Problem problem;
  private final Faults faults;
  private final int days;
  private final int steps;
  private final Map<YearMonth, Integer> dayOfMonth = new HashMap<>();
  private final Map<String, Integer> units;
  private final Map<String, Integer> weathers;
  private final Map<String, Integer> consumers;
  private final List<Map<String, Integer>> loads;
  private final List<Map<String, Integer>> programs;

  private final List<Order> orders = new ArrayList<>();
  private final Dispatch[][] supply;
  private final BitSet supplied = new BitSet();
  private final Schedule[][] schedules;

  PlanReader(Problem problem, Faults faults) {
    this.problem = problem;
    this.faults = faults;
    Timeline timeline = problem.timeline();
    days = timeline.days().size();
    steps = timeline.steps();
    for (int day = 0; day < days; day++) {
      dayOfMonth.put(timeline.yearMonth(timeline.days().get(day).month()), day);
    }
    units = index(problem.units(), UnitData::name);
    weathers = index(problem.weathers(), WeatherData::name);
    consumers = index(problem.consumers(), ConsumerData::name);
    loads = problem.consumers().stream().map(c -> index(c.loads(), LoadData::name)).toList();
    programs =
        problem.aggregators().stream().map(a -> index(a.programs(), ProgramData::name)).toList();
    supply = new Dispatch[weathers.size()][days];
    for (Dispatch[] ofWeather : supply) {
      Arrays.setAll(ofWeather, day -> new Dispatch(zeros(), zeros(), zeros(), zeros()));
    }
    schedules = new Schedule[consumers.size()][days];
    for (Schedule[] ofConsumer : schedules) {
      Arrays.fill(ofConsumer, Schedule.UNCHANGED);
    }
  }

  Plan read(Path folder) throws IOException {
    TableReader.read(folder, Table.BUILDS, this::order);
    TableReader.read(folder, Table.SUPPLY, this::flows);
    int missing = supply.length * days * steps - supplied.cardinality();
    if (missing > 0) {
      faults.add("supply.csv: rows are missing for %s of the steps.", missing);
    }
    TableReader.read(folder, Table.LOADS, this::load);
    TableReader.read(folder, Table.EVENTS, this::event);
    return new Plan(List.copyOf(orders), supply, schedules);
  }

  private void order(TableReader row) throws IOException {
    int unit = find(units, row, 0, "unit");
    boolean always = row.name(1).isEmpty();
    int weather = always ? Order.EVERY_WEATHER : find(weathers, row, 1, "weather");
    int day = day(row, 2);
    if (unit >= 0 && day >= 0 && (always || weather >= 0)) {
      orders.add(new Order(unit, weather, problem.timeline().days().get(day).month()));
    }
  }

  private void flows(TableReader row) throws IOException {
    int weather = find(weathers, row, 0, "weather");
    int day = day(row, 1);
    int step = row.wholeNumber(2);
    if (step < 0 || step >= steps) {
      faults.add("%s: a day has no step %s.", row.where(), step);
    } else if (weather >= 0 && day >= 0) {
      int place = (weather * days + day) * steps + step;
      if (supplied.get(place)) {
        faults.add("%s: the step has a row already.", row.where());
      }
      supplied.set(place);
      Dispatch flows = supply[weather][day];
      flows.bought()[step] = row.number(3);
      flows.sold()[step] = row.number(4);
      flows.curtailed()[step] = row.number(5);
      flows.shed()[step] = row.number(6);
    }
  }

  private void load(TableReader row) throws IOException {
    int first = Table.LOADS.columns.size();
    int consumer = find(consumers, row, 0, "consumer that responds");
    int load = consumer < 0 ? -1 : find(loads.get(consumer), row, 1, "load");
    int day = day(row, 2);
    if (row.width() != first + steps) {
      faults.add("%s: a day has %s steps, not %s.", row.where(), steps, row.width() - first);
    } else if (load >= 0 && day >= 0) {
      double[] change = zeros();
      for (int step = 0; step < steps; step++) {
        change[step] = row.number(first + step);
      }
      problem.consumers().get(consumer).loads().get(load).base().addTo(change, day, -1);
      double[][] changes = schedule(consumer, day).changes();
      if (changes[load] != null) {
        faults.add("%s: the load has a row for that month already.", row.where());
      }
      changes[load] = change;
    }
  }

  private void event(TableReader row) throws IOException {
    int consumer = find(consumers, row, 0, "consumer that responds");
    if (consumer >= 0) {
      int aggregator = problem.consumers().get(consumer).aggregator();
      int program = find(programs.get(aggregator), row, 1, "offered program");
      int day = day(row, 2);
      Event event = new Event(program, row.wholeNumber(3), row.wholeNumber(4));
      if (event.firstStep() < 0 || event.steps() < 1 || event.steps() > steps - event.firstStep()) {
        faults.add("%s: the event does not lie inside one day.", row.where());
      } else if (program >= 0 && day >= 0) {
        schedule(consumer, day).events().add(event);
      }
    }
  }

  private Schedule schedule(int consumer, int day) {
    if (schedules[consumer][day] == Schedule.UNCHANGED) {
      double[][] changes = new double[loads.get(consumer).size()][];
      schedules[consumer][day] = new Schedule(changes, new ArrayList<>());
    }
    return schedules[consumer][day];
  }

  private int find(Map<String, Integer> index, TableReader row, int column, String kind) {
    int found = index.getOrDefault(row.name(column), -1);
    if (found < 0) {
      faults.add("%s: the study has no %s called %s.", row.where(), kind, quote(row.name(column)));
    }
    return found;
  }

  private int day(TableReader row, int column) throws IOException {
    int day = dayOfMonth.getOrDefault(row.month(column), -1);
    if (day < 0) {
      faults.add("%s: %s is outside the horizon.", row.where(), row.month(column));
    }
    return day;
  }

  private double[] zeros() {
    return new double[steps];
  }

  private static <T> Map<String, Integer> index(List<T> items, Function<T, String> name) {
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      index.put(name.apply(items.get(i)), i);
    }
    return index;
  }
}
