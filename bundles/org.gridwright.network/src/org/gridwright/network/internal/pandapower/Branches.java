package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.internal.reading.Parts;

/** Reads the elements that join buses, as the switches leave them. */
final class Branches {
  /** pandapower's default for the resistance of a switch over its reactance. */
  private static final double SWITCH_R_TO_X = 2;

  /** Where an open switch parts an element from a bus. The kind is as in the column "et". */
  private record Gap(String kind, String element, int bus) {}

  private final Tables tables;
  private final Buses buses;
  private final Parts parts;
  private final Set<Gap> gaps = new HashSet<>();

  Branches(Tables tables, Buses buses, Parts parts) {
    this.tables = tables;
    this.buses = buses;
    this.parts = parts;
  }

  void read() throws IOException {
    for (Row row : tables.all("switch")) {
      addSwitch(row);
    }
    double hertz = tables.settings().number("f_hz", 50);
    for (Row row : tables.inService("line")) {
      addLine(row, hertz);
    }
    Transformers transformers = new Transformers(tables, parts);
    for (Row row : tables.inService("trafo")) {
      int high = buses.of(row, "hv_bus");
      int low = buses.of(row, "lv_bus");
      if (high != Buses.OFF && low != Buses.OFF) {
        connect(
            transformers.twoWinding(row, high, low),
            isJoined("t", row, high),
            isJoined("t", row, low));
      }
    }
    for (Row row : tables.inService("trafo3w")) {
      int[] ends = new int[3];
      for (int i = 0; i < ends.length; i++) {
        int bus = buses.of(row, Transformers.SIDES.get(i) + "_bus");
        ends[i] = isJoined("t3", row, bus) ? bus : Buses.OFF;
      }
      transformers.threeWinding(row, ends).forEach(parts::add);
    }
    for (Row row : tables.inService("impedance")) {
      addImpedance(row);
    }
  }

  private void addSwitch(Row row) throws IOException {
    String kind = row.text("et");
    if (!List.of("b", "l", "t", "t3").contains(kind)) {
      throw row.refusal("et", "b, l, t or t3");
    }
    int from = buses.of(row, "bus");
    if (!row.flag("closed", true)) {
      gaps.add(new Gap(kind, row.text("element"), from));
    } else if (kind.equals("b") && from != Buses.OFF && buses.of(row, "element") != Buses.OFF) {
      int to = buses.of(row, "element");
      double x = row.number("z_ohm", 0) / Math.hypot(1, SWITCH_R_TO_X);
      double rating = kva(to, row.limit("in_ka"));
      parts.add(
          new Branch(
              row.label(),
              Branch.Kind.SWITCH,
              from,
              to,
              SWITCH_R_TO_X * x,
              x,
              0,
              0,
              rating,
              Branch.Tap.NONE));
    }
  }

  private void addLine(Row row, double hertz) throws IOException {
    int from = buses.of(row, "from_bus");
    int to = buses.of(row, "to_bus");
    if (from == Buses.OFF && to == Buses.OFF) {
      return;
    }
    // pandapower takes a line's voltage from its first bus.
    int base = from == Buses.OFF ? to : from;
    double kv = parts.bus(base).kv();
    double referred = to == Buses.OFF ? 1 : Math.pow(parts.bus(to).kv() / kv, 2);
    double parallel = row.parallel();
    double km = row.number("length_km");
    double kvaPerSiemens = 1000 * kv * kv * km * parallel;
    Branch line =
        new Branch(
            row.label(),
            Branch.Kind.LINE,
            from,
            to,
            row.number("r_ohm_per_km") * km / parallel * referred,
            row.number("x_ohm_per_km") * km / parallel * referred,
            1e-6 * row.number("g_us_per_km", 0) * kvaPerSiemens,
            -2e-9 * Math.PI * hertz * row.number("c_nf_per_km", 0) * kvaPerSiemens,
            kva(base, row.limit("max_i_ka")) * row.number("df", 1) * parallel,
            Branch.Tap.NONE);
    connect(line, isJoined("l", row, from), isJoined("l", row, to));
  }

  private void addImpedance(Row row) throws IOException {
    int from = buses.of(row, "from_bus");
    int to = buses.of(row, "to_bus");
    if (from == Buses.OFF || to == Buses.OFF) {
      return;
    }
    double r = row.number("rft_pu");
    double x = row.number("xft_pu");
    double g = row.number("gf_pu", 0);
    double b = row.number("bf_pu", 0);
    if (r != row.number("rtf_pu", r)
        || x != row.number("xtf_pu", x)
        || g != row.number("gt_pu", g)
        || b != row.number("bt_pu", b)) {
      parts.warn("Asymmetric impedances are taken as they are from from_bus, in both directions.");
    }
    double mva = row.positive("sn_mva");
    double baseOhm = Math.pow(parts.bus(to).kv(), 2) / mva;
    parts.add(
        new Branch(
            row.label(),
            Branch.Kind.LINE,
            from,
            to,
            r * baseOhm,
            x * baseOhm,
            2000 * mva * g,
            -2000 * mva * b,
            Double.NaN,
            Branch.Tap.NONE));
  }

  /** A branch that is open at one end still draws its charging or no-load power at the other. */
  private void connect(Branch branch, boolean atFrom, boolean atTo) {
    if (atFrom && atTo) {
      parts.add(branch);
    } else if (atFrom != atTo && (branch.shuntKw() != 0 || branch.shuntKvar() != 0)) {
      double share = atFrom ? Math.pow(branch.tap().ratio(), -2) : 1;
      parts.add(
          new Network.Shunt(
              branch.name(),
              atFrom ? branch.from() : branch.to(),
              share * branch.shuntKw(),
              share * branch.shuntKvar(),
              true));
    }
  }

  private boolean isJoined(String kind, Row row, int bus) {
    return bus != Buses.OFF && !gaps.contains(new Gap(kind, row.index(), bus));
  }

  private double kva(int bus, double kiloamperes) {
    return 1000 * Math.sqrt(3) * parts.bus(bus).kv() * kiloamperes;
  }
}
