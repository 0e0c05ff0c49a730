package org.gridwright.presentation.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.ProgramData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.chart.Curve;
import org.gridwright.presentation.chart.Curve.Style;
import org.gridwright.presentation.chart.Scale;

/** Who is called under which program, and when. */
public final class Events {
  /** With more, the legend would leave no room for the chart. */
  private static final int MOST_PROGRAMS = 4;

  private record Call(ConsumerData consumer, int day, Event event, ProgramData program) {}

  private Events() {}

  /** Returns the sheet, for the selected parties and programs or else for all. */
  public static Sheet of(Focus focus) {
    List<Call> calls = new ArrayList<>();
    List<ConsumerData> consumers =
        focus.hasDemand() ? focus.consumers() : focus.problem.consumers();
    for (int day : focus.days()) {
      for (ConsumerData consumer : consumers) {
        for (Event event : focus.results.demand().schedule(consumer, day).events()) {
          ProgramData program =
              focus
                  .problem
                  .aggregators()
                  .get(consumer.aggregator())
                  .programs()
                  .get(event.program());
          if (focus.includesProgram(program.name())) {
            calls.add(new Call(consumer, day, event, program));
          }
        }
      }
    }
    return calls.isEmpty()
        ? new Sheet.Empty(hint(focus))
        : new Sheet.Filled(table(focus, calls), chart(focus, calls));
  }

  private static String hint(Focus focus) {
    if (focus.problem.aggregators().stream().allMatch(each -> each.programs().isEmpty())) {
      return "No program is offered under policy %s, so there are no events."
          .formatted(Labels.oneLine(focus.problem.policy().name()));
    }
    return "The plan calls no events%s in %s."
        .formatted(focus.hasDemand() ? " for " + focus.demandName() : "", focus.when());
  }

  private static Table table(Focus focus, List<Call> calls) {
    double hours = focus.timeline.stepHours();
    Formats formats = focus.formats;
    List<Column> columns =
        new ArrayList<>(
            List.of(
                focus.month(
                    "Month",
                    "The event is called on every date that its typical day stands for",
                    row -> focus.timeline.days().get(calls.get(row).day()).month()),
                Column.names("Consumer", row -> calls.get(row).consumer().name()),
                Column.names("Program", row -> calls.get(row).program().name()),
                new Column(
                    "Time",
                    "From its start to its end",
                    Column.Kind.TEXT,
                    row -> {
                      Event event = calls.get(row).event();
                      return formats.time(event.firstStep() * hours)
                          + "–"
                          + formats.time((event.firstStep() + event.steps()) * hours);
                    },
                    row -> calls.get(row).event().firstStep()),
                Column.of(
                    "Reduction (kW)",
                    "The mean reduction by all of the consumer's members",
                    Column.Kind.NUMBER,
                    row -> reduction(focus, calls.get(row)),
                    kw -> formats.fixed(kw, 2))));
    if (focus.hasSeveralDays()) {
      columns.add(
          1,
          Column.of(
              "Day",
              "The typical day's number in its month",
              Column.Kind.NUMBER,
              row -> focus.timeline.place(calls.get(row).day()),
              formats::whole));
      columns.add(
          2,
          Column.of(
              "Dates",
              "How many dates that day stands for",
              Column.Kind.NUMBER,
              row -> focus.timeline.days().get(calls.get(row).day()).count(),
              formats::number));
    }
    return new Table(columns, calls.size(), row -> false);
  }

  private static double reduction(Focus focus, Call call) {
    double[] change =
        focus
            .results
            .demand()
            .schedule(call.consumer(), call.day())
            .totalChange(focus.timeline.steps());
    int first = call.event().firstStep();
    return -call.consumer().count()
        * Arrays.stream(change, first, first + call.event().steps()).average().orElse(0);
  }

  private static Chart chart(Focus focus, List<Call> calls) {
    Timeline timeline = focus.timeline;
    double days =
        IntStream.of(focus.days()).mapToDouble(day -> timeline.days().get(day).count()).sum();
    Map<String, double[]> programs = new TreeMap<>();
    for (Call call : calls) {
      double[] called =
          programs.computeIfAbsent(call.program().name(), any -> new double[timeline.steps()]);
      for (int step = 0; step < call.event().steps(); step++) {
        called[call.event().firstStep() + step] +=
            call.consumer().count() * timeline.days().get(call.day()).count() / days;
      }
    }
    double[] stack = new double[timeline.steps()];
    List<Curve> curves = new ArrayList<>();
    programs.forEach(
        (name, called) -> {
          Arrays.setAll(stack, step -> stack[step] + called[step]);
          curves.add(0, Curve.day(name, Style.AREA, Palette.series(curves.size()), stack));
        });
    if (curves.size() > MOST_PROGRAMS) {
      curves.clear();
      curves.add(Curve.day("", Style.AREA, Palette.PROGRAM, stack));
    }
    String title = focus.title("Called", focus.demandName());
    return new Chart.Curves(title, "consumers", Scale.HOURS, curves, focus.formats);
  }
}
