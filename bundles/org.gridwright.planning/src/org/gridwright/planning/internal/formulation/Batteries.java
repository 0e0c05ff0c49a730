package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;

/**
 * The batteries, of which those that operate alike run as one. With K its kW in service and η² its
 * round-trip efficiency:
 *
 * <pre>
 * charge + discharge ≤ K,  stored ≤ hours · K
 * stored(t + 1) = stored(t) + Δ (η · charge − discharge / η),  around the day in a circle
 * </pre>
 */
final class Batteries implements Component {
  /** Batteries that run as one, with their columns by step. */
  record Bank(BatteryData like, int node, int[] charge, int[] discharge, int[] stored) {}

  /** By node, the most kW that can be in service. */
  final double[] most;

  private final OperatingDay day;
  private final List<Bank> banks = new ArrayList<>();

  Batteries(OperatingDay day, List<Capacity> capacities) {
    this.day = day;
    most = new double[day.network.nodes()];
    List<Capacity> left = new ArrayList<>(capacities.stream().filter(Batteries::isOne).toList());
    while (!left.isEmpty()) {
      AssetData like = left.get(0).like();
      addBank(
          (BatteryData) like, left.stream().filter(one -> like.operatesLike(one.like())).toList());
      left.removeIf(one -> like.operatesLike(one.like()));
    }
  }

  static boolean isOne(Capacity capacity) {
    return capacity.like() instanceof BatteryData && capacity.kw() > 0;
  }

  private void addBank(BatteryData like, List<Capacity> parts) {
    LinearModel model = day.model;
    Owner owner = day.owner.and("like " + like.name());
    double kw = parts.stream().mapToDouble(Capacity::kw).sum();
    boolean chosen = parts.stream().anyMatch(part -> part.column() != Capacity.KNOWN);
    double bound = chosen ? OperatingDay.SPARE * kw : kw;
    int firstRow = model.rows();
    Bank bank =
        new Bank(
            like,
            day.node(like),
            day.addFlow("charge", owner, t -> bound),
            day.addFlow("discharge", owner, t -> bound),
            day.addFlow("stored", owner, t -> like.hours() * bound));
    double hours = day.problem.timeline().stepHours();
    double oneWay = Math.sqrt(like.efficiency());
    for (int t = 0; t < day.steps(); t++) {
      day.addCost(bank.discharge[t], like.wearCost());
      model
          .addRow("battery_balance", owner, t)
          .plus(bank.stored[(t + 1) % day.steps()], 1)
          .plus(bank.stored[t], -1)
          .plus(bank.charge[t], -hours * oneWay)
          .plus(bank.discharge[t], hours / oneWay)
          .equalTo(0);
      within(
          model
              .addRow("battery_power", owner, t)
              .plus(bank.charge[t], 1)
              .plus(bank.discharge[t], 1),
          1,
          parts);
      if (chosen) {
        within(
            model.addRow("battery_energy", owner, t).plus(bank.stored[t], 1), like.hours(), parts);
      }
    }
    if (chosen) {
      day.gates.add(new Gate(firstRow, model.rows(), bank.charge[0], model.columns()));
    }
    most[bank.node] += kw;
    banks.add(bank);
  }

  private static void within(LinearModel.Row row, double times, List<Capacity> parts) {
    double known = 0;
    for (Capacity part : parts) {
      known -= part.give(-times, row);
    }
    row.atMost(known);
  }

  /** Gives a multiple of one kind of column of all batteries. */
  void give(Function<Bank, int[]> columns, int step, double times, Terms to) {
    banks.forEach(bank -> to.add(columns.apply(bank)[step], times));
  }

  /** Returns each battery's day in a solution: those in service share their bank by their kW. */
  List<Storage> storageIn(double[] values, List<Capacity> inService) {
    double[] none = new double[day.steps()];
    List<Storage> all =
        new ArrayList<>(
            Collections.nCopies(day.problem.batteries().size(), new Storage(none, none, none)));
    for (Bank bank : banks) {
      List<Capacity> own =
          inService.stream()
              .filter(one -> isOne(one) && bank.like.operatesLike(one.like()))
              .toList();
      double kw = own.stream().mapToDouble(Capacity::kw).sum();
      // Any level that holds the day's swing would do, and the lowest needs no explaining.
      double spare =
          Arrays.stream(bank.stored).mapToDouble(column -> values[column]).min().orElseThrow();
      for (Capacity one : own) {
        double share = one.kw() / kw;
        all.set(
            one.like().index() - day.problem.units().size(),
            new Storage(
                flow(bank.charge, values, 0, share),
                flow(bank.discharge, values, 0, share),
                flow(bank.stored, values, spare, share)));
      }
    }
    return List.copyOf(all);
  }

  private static double[] flow(int[] columns, double[] values, double less, double share) {
    return Arrays.stream(columns)
        .mapToDouble(column -> share * Math.max(0, values[column] - less))
        .toArray();
  }

  @Override
  public double supply(int step, double[] weights, double times, Terms to) {
    for (Bank bank : banks) {
      to.add(bank.discharge[step], times * weights[bank.node]);
      to.add(bank.charge[step], -times * weights[bank.node]);
    }
    return 0;
  }

  @Override
  public void addSupply(double[] values, double[][] demand, double[][] kw) {
    for (Bank bank : banks) {
      for (int t = 0; t < day.steps(); t++) {
        kw[bank.node][t] += values[bank.discharge[t]] - values[bank.charge[t]];
      }
    }
  }

  @Override
  public double surplus(int step, double times, Terms to) {
    give(Bank::discharge, step, times, to);
    return 0;
  }

  @Override
  public void waste(double times, Terms to) {
    for (int step = 0; step < day.steps(); step++) {
      give(Bank::charge, step, times, to);
      give(Bank::discharge, step, times, to);
    }
  }
}
