package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Timeline;

/** Writes the files of a plan. */
final class FolderWriter {
  /** A smaller change is rounding noise. */
  private static final double LEAST_CHANGE_KW = 1e-11;

  private final Problem problem;
  private final Plan plan;
  private final Path folder;
  private final boolean grouped;

  /** By day, the cell of its month and, if dates are grouped, that of its number. */
  private final byte[][] monthOfDay;

  private FolderWriter(Solution solution, Path folder) {
    this.problem = solution.problem();
    this.plan = solution.plan();
    this.folder = folder;
    Timeline timeline = problem.timeline();
    grouped = Table.DAYS.isFor(problem);
    monthOfDay =
        IntStream.range(0, timeline.days().size())
            .mapToObj(
                day ->
                    timeline.yearMonth(timeline.days().get(day).month())
                        + (grouped ? "," + timeline.place(day) : ""))
            .map(cells -> cells.getBytes(StandardCharsets.US_ASCII))
            .toArray(byte[][]::new);
  }

  /** Writes into an empty folder. */
  static void write(Solution solution, Path draft) throws IOException {
    if (solution.status().hasPlan()) {
      FolderWriter writer = new FolderWriter(solution, draft);
      writer.builds();
      writer.supply();
      writer.loads();
      writer.events();
      writer.stakeholders(solution.figures());
      if (Table.DAYS.isFor(writer.problem)) {
        PlanDays.write(writer.problem.timeline().dayGroups(), draft);
      }
      if (Table.BATTERIES.isFor(writer.problem)) {
        writer.batteries();
      }
      if (Table.BUSES.isFor(writer.problem)) {
        writer.buses();
        NetworkTable.write(solution, draft);
      }
    }
    Summary.write(solution, draft.resolve(Summary.FILE));
  }

  private void builds() throws IOException {
    Comparator<Order> byTime =
        Comparator.comparingInt(Order::weather)
            .thenComparingInt(Order::month)
            .thenComparingInt(Order::unit);
    try (TableWriter out = TableWriter.start(folder, Table.BUILDS, grouped)) {
      out.endRow();
      for (Order order : plan.orders().stream().sorted(byTime).toList()) {
        boolean always = order.weather() == Order.EVERY_WEATHER;
        out.text(problem.assets().get(order.unit()).name());
        out.text(always ? "" : problem.weathers().get(order.weather()).name());
        out.text(problem.timeline().yearMonth(order.month()).toString()).endRow();
      }
    }
  }

  private void supply() throws IOException {
    try (TableWriter out = TableWriter.start(folder, Table.SUPPLY, grouped)) {
      out.endRow();
      for (int weather = 0; weather < problem.weathers().size(); weather++) {
        byte[] name = TableWriter.cell(problem.weathers().get(weather).name());
        for (int day = 0; day < monthOfDay.length; day++) {
          Dispatch flows = plan.supply()[weather][day];
          for (int step = 0; step < problem.timeline().steps(); step++) {
            out.text(name).text(monthOfDay[day]).number(step);
            out.number(flows.bought()[step]).number(flows.sold()[step]);
            out.number(flows.curtailed()[step]).number(flows.shed()[step]).endRow();
          }
        }
      }
    }
  }

  private void batteries() throws IOException {
    byStep(
        Table.BATTERIES,
        problem.batteries().stream().map(BatteryData::name).toList(),
        (flows, i) -> {
          Storage its = flows.batteries().get(i);
          return List.of(its.charge(), its.discharge(), its.stored());
        });
  }

  private void buses() throws IOException {
    byStep(
        Table.BUSES,
        problem.buses().stream().map(BusData::id).toList(),
        (flows, i) -> List.of(flows.buses().get(i).curtailed(), flows.buses().get(i).shed()));
  }

  /** Writes some curves of each of some things, but for the steps in which all are 0. */
  private void byStep(
      Table table, List<String> names, BiFunction<Dispatch, Integer, List<double[]>> curves)
      throws IOException {
    try (TableWriter out = TableWriter.start(folder, table, grouped)) {
      out.endRow();
      for (int i = 0; i < names.size(); i++) {
        for (int weather = 0; weather < problem.weathers().size(); weather++) {
          byte[] name = TableWriter.cell(names.get(i));
          byte[] when = TableWriter.cell(problem.weathers().get(weather).name());
          for (int day = 0; day < monthOfDay.length; day++) {
            steps(
                out,
                List.of(name, when, monthOfDay[day]),
                curves.apply(plan.supply()[weather][day], i));
          }
        }
      }
    }
  }

  private void steps(TableWriter out, List<byte[]> keys, List<double[]> curves) throws IOException {
    double[] values = new double[curves.size()];
    for (int step = 0; step < problem.timeline().steps(); step++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = curves.get(i)[step];
      }
      if (moves(values)) {
        for (byte[] key : keys) {
          out.text(key);
        }
        out.number(step);
        for (double value : values) {
          out.number(value);
        }
        out.endRow();
      }
    }
  }

  private void loads() throws IOException {
    try (TableWriter out = TableWriter.start(folder, Table.LOADS, grouped)) {
      for (int step = 0; step < problem.timeline().steps(); step++) {
        out.text("kw_" + step);
      }
      out.endRow();
      for (ConsumerData consumer : problem.consumers()) {
        for (int load = 0; load < consumer.loads().size(); load++) {
          load(out, consumer, load);
        }
      }
    }
  }

  private void load(TableWriter out, ConsumerData consumer, int index) throws IOException {
    LoadData load = consumer.loads().get(index);
    byte[] consumerName = TableWriter.cell(consumer.name());
    byte[] loadName = TableWriter.cell(load.name());
    for (int day = 0; day < monthOfDay.length; day++) {
      double[] change = plan.schedules()[consumer.index()][day].change(index);
      if (change != null && moves(change)) {
        out.text(consumerName).text(loadName).text(monthOfDay[day]);
        for (int step = 0; step < change.length; step++) {
          out.number(load.base().at(day, step) + change[step]);
        }
        out.endRow();
      }
    }
  }

  private static boolean moves(double[] change) {
    for (double kw : change) {
      if (!(Math.abs(kw) < LEAST_CHANGE_KW)) {
        return true;
      }
    }
    return false;
  }

  private void events() throws IOException {
    try (TableWriter out = TableWriter.start(folder, Table.EVENTS, grouped)) {
      out.endRow();
      for (ConsumerData consumer : problem.consumers()) {
        byte[] name = TableWriter.cell(consumer.name());
        List<byte[]> programs =
            problem.aggregators().get(consumer.aggregator()).programs().stream()
                .map(ProgramData::name)
                .map(TableWriter::cell)
                .toList();
        for (int day = 0; day < monthOfDay.length; day++) {
          for (Event event : plan.schedules()[consumer.index()][day].events()) {
            out.text(name).text(programs.get(event.program())).text(monthOfDay[day]);
            out.number(event.firstStep()).number(event.steps()).endRow();
          }
        }
      }
    }
  }

  private void stakeholders(Figures figures) throws IOException {
    boolean promised = problem.policy().response() == Response.INCENTIVE;
    Double gain = promised ? problem.policy().aggregatorGain() : null;
    Double saving = promised ? problem.policy().consumerSaving() : null;
    try (TableWriter out = TableWriter.start(folder, Table.STAKEHOLDERS, grouped)) {
      out.endRow();
      for (AggregatorData aggregator : problem.aggregators()) {
        out.text("aggregator").text(aggregator.name()).text("").number(1);
        money(out, figures.aggregators().get(aggregator.index()), gain);
        for (ConsumerData consumer : aggregator.consumers()) {
          out.text("consumer").text(consumer.name()).text(aggregator.name());
          money(out.number(consumer.count()), figures.consumers().get(consumer.index()), saving);
        }
      }
      for (ConsumerData consumer : problem.largeConsumers()) {
        out.text("large consumer").text(consumer.name()).text("").number(consumer.count());
        money(out, figures.largeConsumers().get(consumer.index()), null);
      }
    }
  }

  private static void money(TableWriter out, Stakeholder party, Double promise) throws IOException {
    out.number(party.before()).number(party.after()).number(party.achieved());
    if (promise == null) {
      out.text("");
    } else {
      out.number(promise);
    }
    out.number(party.modificationRate()).number(party.participationRate()).endRow();
  }
}
