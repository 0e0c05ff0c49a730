package org.gridwright.planning.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.master.ColumnGeneration;
import org.gridwright.planning.internal.master.LagrangianBound;
import org.gridwright.planning.internal.master.Pricing;
import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.orders.BendersCut;

/**
 * The subproblems of Benders' method: months that are solved at fixed capacities, with the prices
 * that span days held. A month is solved, and its cut proven, once for each capacity.
 */
final class Probes {
  /** A month's kW by fleet, to a millionth. */
  private record Point(int month, List<Long> kw) {
    static Point of(double[][] kw, int month) {
      return new Point(
          month, Arrays.stream(kw).map(fleet -> Math.round(1e6 * fleet[month])).toList());
    }
  }

  private final RestrictedMaster master;
  private final ColumnGeneration generation;
  private final Pass pass;
  private final int months;
  private final Map<Point, RestrictedMaster> solved = new HashMap<>();
  private final Map<Point, RestrictedMaster> rough = new HashMap<>();

  /** By master, the months whose cuts are not proven yet. */
  private final Map<RestrictedMaster, BitSet> unproven = new LinkedHashMap<>();

  Probes(RestrictedMaster master, ColumnGeneration generation, Pass pass) {
    this.master = master;
    this.generation = generation;
    this.pass = pass;
    months = master.setting.problem.timeline().months();
  }

  /**
   * Solves the months that are new at some kW, from those at others. Returns their estimated cuts.
   */
  List<BendersCut> solve(double[][] kw, double[][] near) {
    return solve(kw, near, master.setting.tuning.rounds() * pass.effort(), solved);
  }

  /** Does the same in just a few rounds, from the master itself. */
  List<BendersCut> sketch(double[][] kw, int rounds) {
    return solve(kw, null, rounds, rough);
  }

  private List<BendersCut> solve(
      double[][] kw, double[][] near, int rounds, Map<Point, RestrictedMaster> known) {
    BitSet open = new BitSet();
    RestrictedMaster[] starts = new RestrictedMaster[months];
    for (int month = 0; month < months; month++) {
      Point point = Point.of(kw, month);
      if (!solved.containsKey(point) && !known.containsKey(point)) {
        open.set(month);
        starts[month] =
            rough.getOrDefault(
                point, near == null ? master : solved.getOrDefault(Point.of(near, month), master));
      }
    }
    if (open.isEmpty()) {
      return List.of();
    }
    RestrictedMaster probe = master.at(kw, RestrictedMaster.Freedom.DAYS, month -> starts[month]);
    double money = master.setting.tuning.priceShare() * pass.money() * probe.share();
    probe.solve(
        master.setting.sizes.stake / 10 * probe.share() + 100 * money,
        probe.blocks.length == 0 ? money / 100 : money / 2);
    generation.converge(probe, 2 * money, rounds, pass.nodes());
    probe.finish();
    open.stream().forEach(month -> known.put(Point.of(kw, month), probe));
    unproven.put(probe, open);
    return LagrangianBound.estimatedCuts(probe);
  }

  /** Returns a new master at some kW that have been solved, in which all prices may move. */
  RestrictedMaster joined(double[][] kw) {
    return master.at(
        kw, RestrictedMaster.Freedom.OPERATION, month -> solved.get(Point.of(kw, month)));
  }

  /** Tells whether every month's cut at some kW is proven. */
  boolean isProven(double[][] kw) {
    return IntStream.range(0, months)
        .allMatch(
            month -> {
              RestrictedMaster probe = solved.get(Point.of(kw, month));
              return probe != null && !unproven.get(probe).get(month);
            });
  }

  /** Proves what is not proven yet of the cuts at some kW that have been solved; of all if null. */
  List<BendersCut> prove(double[][] kw, LagrangianBound bound, Pricing pricing) {
    List<BendersCut> cuts = new ArrayList<>();
    unproven.forEach(
        (probe, open) -> {
          BitSet now = new BitSet();
          open.stream()
              .filter(month -> kw == null || solved.get(Point.of(kw, month)) == probe)
              .forEach(now::set);
          if (!now.isEmpty()) {
            cuts.addAll(bound.provenCuts(probe, now::get, pricing));
            open.andNot(now);
          }
        });
    return cuts;
  }
}
