package org.gridwright.planning.internal.folder;

import static org.gridwright.model.text.Words.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gridwright.planning.internal.audit.Faults;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Relief;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.WeatherData;

/** Turns a folder's tables into a plan. A row that does not fit the problem is a fault. */
final class PlanReader {
  private final Problem problem;
  private final Faults faults;
  private final int days;
  private final int steps;
  private final Timeline timeline;
  private final boolean grouped;
  private final Map<String, Integer> assets;
  private final Map<String, Integer> weathers;
  private final Map<String, Integer> consumers;
  private final List<Map<String, Integer>> loads;
  private final List<Map<String, Integer>> programs;

  private final List<Order> orders = new ArrayList<>();
  private final Dispatch[][] supply;

  private final Schedule[][] schedules;

  // Shared by all that has no row.
  private final Storage idle;
  private final Relief noRelief;

  /** Takes whether the tables have a column {@code day}. */
  PlanReader(Problem problem, Faults faults, boolean grouped) {
    this.grouped = grouped;
    this.problem = problem;
    this.faults = faults;
    timeline = problem.timeline();
    days = timeline.days().size();
    steps = timeline.steps();
    assets = index(problem.assets(), AssetData::name);
    weathers = index(problem.weathers(), WeatherData::name);
    consumers = index(problem.consumers(), ConsumerData::name);
    loads = problem.consumers().stream().map(c -> index(c.loads(), LoadData::name)).toList();
    programs =
        problem.aggregators().stream().map(a -> index(a.programs(), ProgramData::name)).toList();
    idle = new Storage(zeros(), zeros(), zeros());
    noRelief = new Relief(zeros(), zeros());
    supply = new Dispatch[weathers.size()][days];
    for (Dispatch[] ofWeather : supply) {
      Arrays.setAll(
          ofWeather,
          day ->
              new Dispatch(
                  zeros(),
                  zeros(),
                  zeros(),
                  zeros(),
                  new ArrayList<>(Collections.nCopies(problem.batteries().size(), idle)),
                  new ArrayList<>(Collections.nCopies(problem.buses().size(), noRelief))));
    }
    schedules = new Schedule[consumers.size()][days];
    for (Schedule[] ofConsumer : schedules) {
      Arrays.fill(ofConsumer, Schedule.UNCHANGED);
    }
  }

  Plan read(Path folder) throws IOException {
    TableReader.read(folder, Table.BUILDS, grouped, this::order);
    BitSet supplied = new BitSet();
    TableReader.read(
        folder,
        Table.SUPPLY,
        grouped,
        row ->
            step(
                row,
                0,
                supplied,
                flows -> List.of(flows.bought(), flows.sold(), flows.curtailed(), flows.shed())));
    int missing = supply.length * days * steps - supplied.cardinality();
    if (missing > 0) {
      faults.add("supply.csv: rows are missing for %s of the steps.", missing);
    }
    TableReader.read(folder, Table.LOADS, grouped, this::load);
    TableReader.read(folder, Table.EVENTS, grouped, this::event);
    byName(
        folder,
        Table.BATTERIES,
        "battery",
        index(problem.batteries(), BatteryData::name),
        this::storage);
    byName(folder, Table.BUSES, "bus", index(problem.buses(), BusData::id), this::relief);
    return new Plan(List.copyOf(orders), supply, schedules);
  }

  private void order(TableReader row) throws IOException {
    int asset = find(assets, row, 0, "unit");
    boolean always = row.name(1).isEmpty();
    int weather = always ? Order.EVERY_WEATHER : find(weathers, row, 1, "weather");
    int month = month(row, 2);
    if (asset >= 0 && month >= 0 && (always || weather >= 0)) {
      orders.add(new Order(asset, weather, month));
    }
  }

  /** Reads a table that only some plans have. An outdated plan may lack it. */
  private void byName(
      Path folder,
      Table table,
      String kind,
      Map<String, Integer> names,
      BiFunction<Dispatch, Integer, List<double[]>> curves)
      throws IOException {
    Path file = FolderUpdate.locate(folder, table.file);
    if (table.isFor(problem) && !Files.exists(file)) {
      faults.add("%s is missing.", table.file);
    } else if (table.isFor(problem) || table.heads(file)) {
      Map<Integer, BitSet> seen = new HashMap<>();
      TableReader.read(
          folder,
          table,
          grouped,
          row -> {
            int index = find(names, row, 0, kind);
            if (index >= 0) {
              step(
                  row,
                  1,
                  seen.computeIfAbsent(index, unused -> new BitSet()),
                  flows -> curves.apply(flows, index));
            }
          });
    }
  }

  private List<double[]> storage(Dispatch flows, int battery) {
    if (flows.batteries().get(battery) == idle) {
      flows.batteries().set(battery, new Storage(zeros(), zeros(), zeros()));
    }
    Storage its = flows.batteries().get(battery);
    return List.of(its.charge(), its.discharge(), its.stored());
  }

  private List<double[]> relief(Dispatch flows, int bus) {
    if (flows.buses().get(bus) == noRelief) {
      flows.buses().set(bus, new Relief(zeros(), zeros()));
    }
    return List.of(flows.buses().get(bus).curtailed(), flows.buses().get(bus).shed());
  }

  /** Reads a weather, a day and a step from some column on, and then a number for each curve. */
  private void step(
      TableReader row, int first, BitSet seen, Function<Dispatch, List<double[]>> curves)
      throws IOException {
    int weather = find(weathers, row, first, "weather");
    int day = day(row, first + 1);
    int step = row.wholeNumber(first + 2);
    if (step < 0 || step >= steps) {
      faults.add("%s: a day has no step %s.", row.where(), step);
    } else if (weather >= 0 && day >= 0) {
      int place = (weather * days + day) * steps + step;
      if (seen.get(place)) {
        faults.add("%s: the step has a row already.", row.where());
      }
      seen.set(place);
      int column = first + 3;
      for (double[] curve : curves.apply(supply[weather][day])) {
        curve[step] = row.number(column++);
      }
    }
  }

  private void load(TableReader row) throws IOException {
    int first = Table.LOADS.columns(false).size();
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
        faults.add(
            "%s: the load has a row for that %s already.", row.where(), grouped ? "day" : "month");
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

  private int month(TableReader row, int column) throws IOException {
    int month = timeline.month(row.month(column));
    if (month < 0 || month >= timeline.months()) {
      faults.add("%s: %s is outside the horizon.", row.where(), row.month(column));
      return -1;
    }
    return month;
  }

  private int day(TableReader row, int column) throws IOException {
    int month = month(row, column);
    int place = row.day();
    if (month >= 0 && (place < 0 || place >= timeline.daysIn(month))) {
      faults.add("%s: %s has no typical day %s.", row.where(), row.month(column), place);
      return -1;
    }
    return month < 0 ? -1 : timeline.firstDay(month) + place;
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
