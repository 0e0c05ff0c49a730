package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;

/**
 * One member of a consumer on one day (22–28). Its change is the sum of its loads' changes (27),
 * split into D = rise − fall − paid reductions, each within the comfort band (44, 45).
 *
 * <p>A {@link Bill} is for one kW and step: multiply it by the day's worth.
 */
public final class ConsumerDay {
  /** How a model treats events. */
  public enum Events {
    /** No program is offered. */
    NONE,
    /** A step may be called in part. */
    RELAXED,
    /** A step is called or not. */
    WHOLE
  }

  /**
   * Where the events lie in the model: their columns come last, and their rows before the balances.
   */
  public record Layout(
      int firstEventColumn, int columns, int firstEventRow, int firstBalanceRow, int rows) {}

  private final Layout layout;
  private final ConsumerData consumer;
  private final int day;
  private final int loadCount;
  private final List<LoadDay> loads = new ArrayList<>();
  private final List<Integer> loadIndexes = new ArrayList<>();
  private final List<ProgramDay> programs = new ArrayList<>();
  private final List<StandingOffer> offers = new ArrayList<>();
  private final double[] mostDown;
  private final double[] mostUp;
  private final int[] rise;
  private final int[] fall;

  /** Adds the day's columns and rules. */
  public ConsumerDay(
      LinearModel model, Problem problem, ConsumerData consumer, int day, Events events) {
    this.consumer = consumer;
    this.day = day;
    loadCount = consumer.loads().size();
    Owner owner = Owner.of(consumer.name(), problem.timeline(), day);
    for (int index = 0; index < loadCount; index++) {
      LoadData data = consumer.loads().get(index);
      LoadDay load = LoadBuilder.add(model, owner.and(data.name()), data, problem.timeline(), day);
      if (load != null) {
        loads.add(load);
        loadIndexes.add(index);
      }
    }
    double[] base = consumer.base().day(day);
    mostDown = new double[base.length];
    mostUp = new double[base.length];
    rise = new int[base.length];
    fall = new int[base.length];
    for (int step = 0; step < base.length; step++) {
      addBand(model, owner, step, base[step]);
    }
    int firstEventColumn = model.columns();
    int firstEventRow = model.rows();
    if (events != Events.NONE) {
      for (ProgramData program : problem.aggregators().get(consumer.aggregator()).programs()) {
        programs.add(
            new ProgramDay(
                model, owner.and(program.name()), program, base, mostDown, events == Events.WHOLE));
      }
    }
    for (int step = 0; step < base.length; step++) {
      addOneStateAtATime(model, owner, step);
    }
    for (ProgramDay program :
        problem.policy().payEveryReduction() ? programs : List.<ProgramDay>of()) {
      offers.add(
          new StandingOffer(model, owner.and(program.data().name()), program.data(), this, base));
    }
    int firstBalanceRow = model.rows();
    for (int step = 0; step < base.length; step++) {
      LinearModel.Row row = model.addRow("consumer_balance", owner, step);
      for (LoadDay load : loads) {
        load.change(step, 1, row);
      }
      change(step, -1, row);
      row.equalTo(0);
    }
    layout =
        new Layout(firstEventColumn, model.columns(), firstEventRow, firstBalanceRow, model.rows());
  }

  private void addBand(LinearModel model, Owner owner, int step, double base) {
    for (LoadDay load : loads) {
      mostDown[step] += load.mostDown(step);
      mostUp[step] += load.mostUp(step);
    }
    mostDown[step] = Math.min(mostDown[step], consumer.maxDown() * base);
    mostUp[step] = Math.min(mostUp[step], consumer.maxUp() * base);
    fall[step] = mostDown[step] > 0 ? model.addColumn("fall", owner, step, 0, mostDown[step]) : -1;
    rise[step] = mostUp[step] > 0 ? model.addColumn("rise", owner, step, 0, mostUp[step]) : -1;
  }

  /** A step rises, falls unpaid or is called under one program: rise/most + fall/most + Σ x ≤ 1. */
  private void addOneStateAtATime(LinearModel model, Owner owner, int step) {
    boolean canCall = false;
    for (ProgramDay program : programs) {
      canCall |= program.canCall(step);
    }
    if (canCall) {
      // In kW rather than shares, so that a solver's tolerance does not grow with the consumer.
      double kw = Math.max(1, mostDown[step]);
      LinearModel.Row row = model.addRow("one_event_at_a_time", owner, step);
      unpaid(step, kw / mostDown[step], kw / mostUp[step], row);
      for (ProgramDay program : programs) {
        program.called(step, kw, row);
      }
      row.atMost(kw);
    }
  }

  /** Returns the choice columns of all its loads. */
  public int[] shifts() {
    return loads.stream().flatMapToInt(load -> Arrays.stream(load.choices())).toArray();
  }

  /** Returns the columns of events and deep steps, which are 0 or 1 in any schedule. */
  public int[] calls() {
    return IntStream.concat(
            programs.stream().flatMapToInt(ProgramDay::decisions),
            offers.stream().flatMapToInt(StandingOffer::decisions))
        .toArray();
  }

  /** Keeps each step's unpaid fall within some kW. */
  public void cap(LinearModel model, double[] mostFall) {
    for (int step = 0; step < fall.length; step++) {
      if (fall[step] >= 0 && mostFall[step] < mostDown[step]) {
        model.setBounds(
            fall[step], model.lower(fall[step]), Math.max(model.lower(fall[step]), mostFall[step]));
      }
    }
  }

  /** Has a model with no events take just some shifts, and reduce as some events need. */
  public void fix(LinearModel model, int[] taken, List<Event> events, List<ProgramData> offered) {
    Arrays.stream(shifts()).forEach(column -> model.setBounds(column, 0, 0));
    Arrays.stream(taken).forEach(column -> model.setBounds(column, 1, 1));
    for (Event event : events) {
      for (int step = event.firstStep(); step < event.firstStep() + event.steps(); step++) {
        double least =
            ProgramDay.leastReduction(offered.get(event.program()), consumer.base().at(day, step));
        if (rise[step] >= 0) {
          model.setBounds(rise[step], 0, 0);
        }
        if (fall[step] >= 0) {
          model.setBounds(fall[step], Math.min(least, mostDown[step]), mostDown[step]);
        }
      }
    }
  }

  /** Returns where the events lie in the model. */
  public Layout layout() {
    return layout;
  }

  /** Returns the consumer. */
  public ConsumerData consumer() {
    return consumer;
  }

  /** Returns the day. */
  public int day() {
    return day;
  }

  /** Returns the number of steps. */
  public int steps() {
    return rise.length;
  }

  /** Returns the loads that can move on this day. */
  public List<LoadDay> loads() {
    return loads;
  }

  /** Returns the aggregator's programs, or none if the model has no events. */
  public List<ProgramDay> programs() {
    return programs;
  }

  /** Returns the column of a step's rise, or -1. */
  public int rise(int step) {
    return rise[step];
  }

  /** Returns the column of a step's unpaid fall, or -1. */
  public int fall(int step) {
    return fall[step];
  }

  /** Returns a limit on −D(t). */
  public double mostDown(int step) {
    return mostDown[step];
  }

  /** Returns a limit on D(t). */
  public double mostUp(int step) {
    return mostUp[step];
  }

  /** Gives a multiple of D(t). */
  public void change(int step, double times, Terms to) {
    unpaid(step, -times, times, to);
    for (ProgramDay program : programs) {
      program.reduction(step, -times, to);
    }
  }

  /** Gives a multiple of |D(t)|, or of more if the step both rises and falls, which never pays. */
  public void size(int step, double times, Terms to) {
    unpaid(step, times, times, to);
    for (ProgramDay program : programs) {
      program.reduction(step, times, to);
    }
  }

  /** Gives a multiple of a bill. */
  public void give(Bill bill, double times, Terms to) {
    for (int step = 0; step < steps(); step++) {
      double ofChange = times * bill.perChange()[step];
      double ofSize = times * bill.perSize()[step];
      unpaid(step, ofSize - ofChange, ofSize + ofChange, to);
      for (ProgramDay program : programs) {
        program.reduction(
            step, ofSize - ofChange + times * bill.perPay() * program.data().rate(), to);
      }
    }
  }

  /** Gives a multiple of all that its loads move, also where they cancel. */
  public void movement(double times, Terms to) {
    for (LoadDay load : loads) {
      load.movement(times, to);
    }
  }

  /** Returns D(t) in a solution. */
  public double[] changeIn(double[] values) {
    double[] change = new double[steps()];
    for (int step = 0; step < change.length; step++) {
      int now = step;
      change(step, 1, (column, coefficient) -> change[now] += coefficient * values[column]);
    }
    return change;
  }

  /** Returns each load's change in a solution, as a {@link Schedule} holds it. */
  public double[][] changesIn(double[] values) {
    double[][] changes = new double[loadCount][];
    boolean moved = false;
    for (int i = 0; i < loads.size(); i++) {
      changes[loadIndexes.get(i)] = loads.get(i).changeIn(values);
      moved |= changes[loadIndexes.get(i)] != null;
    }
    return moved ? changes : new double[0][];
  }

  /** Returns the schedule in a solution to a model whose events are whole, or that has none. */
  public Schedule scheduleIn(double[] values) {
    List<Event> events = new ArrayList<>();
    for (int program = 0; program < programs.size(); program++) {
      programs.get(program).addEventsIn(values, program, events);
    }
    events.sort(Comparator.comparingInt(Event::firstStep));
    return new Schedule(changesIn(values), List.copyOf(events));
  }

  private void unpaid(int step, double timesFall, double timesRise, Terms to) {
    if (fall[step] >= 0) {
      to.add(fall[step], timesFall);
    }
    if (rise[step] >= 0) {
      to.add(rise[step], timesRise);
    }
  }
}
