package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.internal.reading.Figures;
import org.gridwright.network.internal.reading.Parts;

/** Turns transformers' nameplates and tap positions into branches. */
final class Transformers {
  static final List<String> SIDES = List.of("hv", "mv", "lv");

  /**
   * Two windings.
   *
   * @param highKv the rated voltage as it is tapped, as is {@code lowKv}
   * @param r per unit of the rating, as is {@code x}
   * @param noLoadKw with {@code noLoadKvar}, at the rated voltage
   */
  private record Pair(
      double highKv,
      double lowKv,
      double mva,
      double r,
      double x,
      double noLoadKw,
      double noLoadKvar) {}

  private final Parts parts;

  /** Where a three-winding transformer has its no-load power, unless its row says. */
  private final String usualLossSide;

  /** What controllers aim at, by the table and the index of their transformer. */
  private final Map<String, Double> setVoltages = new HashMap<>();

  Transformers(Tables tables, Parts parts) throws IOException {
    this.parts = parts;
    String chosen = tables.attributes(tables.settings(), "user_pf_options").text("trafo3w_losses");
    usualLossSide = chosen.isEmpty() ? "hv" : chosen;
    for (Row row : tables.inService("controller")) {
      Row controller = tables.attributes(row, "object");
      boolean old = controller.has("tid");
      String table = controller.text(old ? "trafotable" : "element");
      String index = controller.text(old ? "tid" : "element_index");
      // One that steers several transformers has lists here.
      if (table.startsWith("trafo") && !index.isEmpty()) {
        double band = (controller.raw("vm_lower_pu") + controller.raw("vm_upper_pu")) / 2;
        setVoltages.put(table + index, controller.number("vm_set_pu", band));
      }
      parts.warn("Controllers are not run. Taps and powers are as the file has them.");
    }
  }

  Branch twoWinding(Row row, int high, int low) throws IOException {
    double parallel = row.parallel();
    double mva = row.positive("sn_mva");
    Pair pair =
        new Pair(
            row.positive("vn_hv_kv") * tapped(row, "hv"),
            row.positive("vn_lv_kv") * tapped(row, "lv"),
            mva * parallel,
            row.number("vkr_percent") / 100,
            reactance(row, "vk_percent", "vkr_percent"),
            row.number("pfe_kw", 0) * parallel,
            magnetising(row, mva) * parallel);
    Branch.Tap tap = tap(row, "trafo", row.number("shift_degree", 0));
    return branch(row.label(), pair, high, low, row.number("df", 1), tap);
  }

  /** Returns the star equivalent, with a leg to each of the ends that is not {@link Buses#OFF}. */
  List<Branch> threeWinding(Row row, int[] ends) throws IOException {
    // Per unit on 1 MVA, between each side and the next.
    double[] mva = new double[3];
    double[] r = new double[3];
    double[] x = new double[3];
    for (int i = 0; i < 3; i++) {
      String side = SIDES.get(i);
      mva[i] = row.positive("sn_" + side + "_mva");
      double base = Math.min(mva[i], row.positive("sn_" + SIDES.get((i + 1) % 3) + "_mva"));
      r[i] = row.number("vkr_" + side + "_percent") / 100 / base;
      x[i] = reactance(row, "vk_" + side + "_percent", "vkr_" + side + "_percent") / base;
    }
    double starKv = row.positive("vn_hv_kv");
    int star =
        parts.add(
            new Network.Bus(
                "star-" + row.index(), row.name(), starKv, Double.NaN, Double.NaN, true));
    String lossSide = row.text("loss_side").isEmpty() ? usualLossSide : row.text("loss_side");
    double noLoadKw = row.number("pfe_kw", 0);
    if (lossSide.equals("star")) {
      parts.add(new Network.Shunt(row.label(), star, noLoadKw, magnetising(row, mva[0]), true));
    }
    List<Branch> legs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      if (ends[i] == Buses.OFF) {
        continue;
      }
      String side = SIDES.get(i);
      double factor = tapped(row, side);
      boolean atStar = row.flag("tap_at_star_point", false);
      double outerKv = row.positive("vn_" + side + "_kv") * (atStar ? 1 : factor);
      double innerKv = starKv / (atStar ? factor : 1);
      boolean high = i == 0;
      Pair pair =
          new Pair(
              high ? outerKv : innerKv,
              high ? innerKv : outerKv,
              mva[i],
              mva[i] * (r[i] + r[(i + 2) % 3] - r[(i + 1) % 3]) / 2,
              mva[i] * (x[i] + x[(i + 2) % 3] - x[(i + 1) % 3]) / 2,
              side.equals(lossSide) ? noLoadKw : 0,
              side.equals(lossSide) ? magnetising(row, mva[i]) : 0);
      double shift = high ? 0 : row.number("shift_" + side + "_degree", 0);
      Branch.Tap tap =
          side.equals(row.text("tap_side"))
              ? tap(row, "trafo3w", shift)
              : new Branch.Tap(1, shift, 0, Double.NaN);
      String name = row.label() + " (" + side + ")";
      legs.add(branch(name, pair, high ? ends[i] : star, high ? star : ends[i], 1, tap));
    }
    return legs;
  }

  /** The tap's ratio is worked out here. */
  private Branch branch(
      String name, Pair pair, int high, int low, double derating, Branch.Tap tap) {
    double ohm = pair.lowKv() * pair.lowKv() / pair.mva();
    double lowShare = parts.bus(low).kv() / pair.lowKv();
    double ratio = pair.highKv() / parts.bus(high).kv() * lowShare;
    return new Branch(
        name,
        Branch.Kind.TRANSFORMER,
        high,
        low,
        pair.r() * ohm,
        pair.x() * ohm,
        pair.noLoadKw() * lowShare * lowShare,
        pair.noLoadKvar() * lowShare * lowShare,
        1000 * pair.mva() * derating,
        new Branch.Tap(ratio, tap.shiftDegrees(), tap.rangePercent(), tap.setVoltage()));
  }

  private Branch.Tap tap(Row row, String table, double shiftDegrees) throws IOException {
    if (row.flag("tap_dependency_table", false) || row.flag("tap_dependent_impedance", false)) {
      parts.warn("Tables of tap characteristics are not read. The nameplate's figures are used.");
    }
    double steps = row.number("tap_max", Double.NaN) - row.number("tap_min", Double.NaN);
    double range = Math.abs(steps * row.number("tap_step_percent", 0));
    boolean regulates = changesRatio(row, "tap") && !Double.isNaN(range);
    // Only a ring feels a shift, so this need only tell unlike transformers apart.
    double turned = position(row, "tap") * row.number("tap_step_degree", 0);
    return new Branch.Tap(
        1,
        shiftDegrees + (changesRatio(row, "tap") ? 0 : turned),
        regulates ? range : 0,
        setVoltages.getOrDefault(table + row.index(), Double.NaN));
  }

  /** Returns the factor by which the tap changers on a side move its rated voltage. */
  private static double tapped(Row row, String side) throws IOException {
    double factor = 1;
    for (String tap : List.of("tap", "tap2")) {
      if (side.equals(row.text(tap + "_side")) && changesRatio(row, tap)) {
        double added = position(row, tap) * row.number(tap + "_step_percent", 0) / 100;
        double angle = Math.toRadians(row.number(tap + "_step_degree", 0));
        factor *= Math.hypot(1 + added * Math.cos(angle), added * Math.sin(angle));
        if (factor < Figures.SMALLEST) {
          throw row.fault(tap + "_pos", "a position that leaves some voltage");
        }
      }
    }
    return factor;
  }

  /** Returns the steps from neutral. */
  private static double position(Row row, String tap) throws IOException {
    double steps = row.number(tap + "_pos", Double.NaN) - row.number(tap + "_neutral", Double.NaN);
    return Double.isNaN(steps) ? 0 : steps;
  }

  /** Since version 3, a tap changer with no type does nothing. */
  private static boolean changesRatio(Row row, String tap) throws IOException {
    return row.has(tap + "_changer_type")
        ? List.of("Ratio", "Symmetrical", "Tabular").contains(row.text(tap + "_changer_type"))
        : !row.flag(tap + "_phase_shifter", false);
  }

  private static double reactance(Row row, String whole, String real) throws IOException {
    double z = row.number(whole);
    double r = row.number(real);
    if (Math.abs(r) > Math.abs(z)) {
      throw row.fault(real, "no more than " + whole);
    }
    return Math.signum(z) * Math.sqrt(z * z - r * r) / 100;
  }

  private static double magnetising(Row row, double mva) throws IOException {
    double kva = 10 * mva * row.number("i0_percent", 0);
    return Math.sqrt(Math.max(0, kva * kva - Math.pow(row.number("pfe_kw", 0), 2)));
  }
}
