package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.util.List;
import org.gridwright.network.Network;
import org.gridwright.network.internal.reading.Parts;

/** Reads the elements that are connected to one bus. */
final class Injections {
  private static final List<String> VOLTAGE_DEPENDENCE =
      List.of(
          "const_z_percent",
          "const_i_percent",
          "const_z_p_percent",
          "const_z_q_percent",
          "const_i_p_percent",
          "const_i_q_percent");

  private interface Reading {
    Network.AtBus of(Row row, int bus) throws IOException;
  }

  private final Tables tables;
  private final Buses buses;
  private final Parts parts;

  Injections(Tables tables, Buses buses, Parts parts) {
    this.tables = tables;
    this.buses = buses;
    this.parts = parts;
  }

  void read() throws IOException {
    each("ext_grid", Injections::source);
    each("gen", (row, bus) -> row.flag("slack", false) ? source(row, bus) : generator(row, bus));
    each("sgen", Injections::staticGenerator);
    each("load", this::load);
    each("motor", Injections::motor);
    each("storage", Injections::storage);
    each("shunt", this::shunt);
    each(
        "asymmetric_load",
        (row, bus) ->
            new Network.Load(row.name(), bus, phases(row, "p_%s_mw"), phases(row, "q_%s_mvar")));
    each("asymmetric_sgen", this::asymmetricGenerator);
    for (String table : List.of("ward", "xward")) {
      each(
          table,
          (row, bus) ->
              new Network.Load(row.name(), bus, kilo(row, "ps_mw"), kilo(row, "qs_mvar")));
      each(
          table,
          (row, bus) ->
              new Network.Shunt(row.name(), bus, kilo(row, "pz_mw"), kilo(row, "qz_mvar")));
    }
    if (!tables.inService("xward").isEmpty()) {
      parts.warn("The voltage sources inside xward equivalents count in no figure.");
    }
  }

  private void each(String table, Reading reading) throws IOException {
    for (Row row : tables.inService(table)) {
      int bus = buses.of(row, "bus");
      if (bus != Buses.OFF) {
        parts.add(reading.of(row, bus));
      }
    }
  }

  private static Network.AtBus source(Row row, int bus) throws IOException {
    return new Network.Source(row.name(), bus, row.positive("vm_pu"));
  }

  private static Network.AtBus generator(Row row, int bus) throws IOException {
    double kw = (row.isInKw() ? -1 : 1) * scaled(row, "p_mw");
    return new Network.Generator(
        row.name(), bus, row.text("type"), kw, 0, capacityKw(row), row.positive("vm_pu"));
  }

  private static Network.AtBus staticGenerator(Row row, int bus) throws IOException {
    double sign = row.isInKw() ? -1 : 1;
    double kw = sign * scaled(row, "p_mw");
    double kvar = sign * reactive(row);
    return new Network.Generator(
        row.name(), bus, row.text("type"), kw, kvar, capacityKw(row), Double.NaN);
  }

  private Network.AtBus asymmetricGenerator(Row row, int bus) throws IOException {
    double kw = phases(row, "p_%s_mw");
    double kvar = phases(row, "q_%s_mvar");
    return new Network.Generator(
        row.name(), bus, "", kw, kvar, 1000 * row.limit("sn_mva"), Double.NaN);
  }

  private Network.AtBus load(Row row, int bus) throws IOException {
    for (String column : VOLTAGE_DEPENDENCE) {
      if (row.number(column, 0) != 0) {
        parts.warn("Loads that depend on the voltage are taken as constant powers.");
      }
    }
    return new Network.Load(row.name(), bus, scaled(row, "p_mw"), reactive(row));
  }

  private static Network.AtBus motor(Row row, int bus) throws IOException {
    double share = row.number("loading_percent", 100) / row.positive("efficiency_percent");
    double kw = scaled(row, "pn_mech_mw") * share;
    if (row.positive("cos_phi") > 1) {
      throw row.fault("cos_phi", "1 at most");
    }
    return new Network.Load(row.name(), bus, kw, kw * Math.tan(Math.acos(row.number("cos_phi"))));
  }

  private static Network.AtBus storage(Row row, int bus) throws IOException {
    double kwh = 1000 * row.limit("max_e_mwh");
    return new Network.Storage(
        row.name(), bus, scaled(row, "p_mw"), reactive(row), capacityKw(row), kwh);
  }

  private Network.AtBus shunt(Row row, int bus) throws IOException {
    if (row.flag("step_dependency_table", false)) {
      parts.warn("The table shunt_characteristic_table is not read: all steps count alike.");
    }
    double kv = parts.bus(bus).kv();
    double ratedKv = Double.isNaN(row.raw("vn_kv")) ? kv : row.positive("vn_kv");
    double factor = row.number("step", 1) * Math.pow(kv / ratedKv, 2);
    return new Network.Shunt(
        row.name(), bus, factor * 1000 * row.number("p_mw", 0), factor * kilo(row, "q_mvar"));
  }

  /** The first that is given of the greatest power, the rating, and the power before scaling. */
  private static double capacityKw(Row row) throws IOException {
    double most = row.isInKw() ? Double.NaN : row.limit("max_p_mw");
    double rated = Double.isNaN(most) ? row.limit("sn_mva") : most;
    return 1000 * (Double.isNaN(rated) ? Math.abs(row.number("p_mw")) : rated);
  }

  private double phases(Row row, String pattern) throws IOException {
    parts.warn("The phases of unbalanced elements are added up. The worst phase is not shown.");
    double sum = 0;
    for (String phase : List.of("a", "b", "c")) {
      sum += scaled(row, pattern.formatted(phase));
    }
    return sum;
  }

  private static double reactive(Row row) throws IOException {
    return 1000 * row.number("q_mvar", 0) * row.number("scaling", 1);
  }

  private static double scaled(Row row, String column) throws IOException {
    return kilo(row, column) * row.number("scaling", 1);
  }

  private static double kilo(Row row, String column) throws IOException {
    return 1000 * row.number(column);
  }
}
