package org.gridwright.network.internal.matpower;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.io.Decimals;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.internal.matpower.Value.Matrix;
import org.gridwright.network.internal.reading.Figures;
import org.gridwright.network.internal.reading.Parts;

/** Turns the tables of a case, in MW and per unit, into a network. */
final class CaseTables {
  private static final int PQ = 1;
  private static final int PV = 2;
  private static final int REFERENCE = 3;
  private static final int ISOLATED = 4;

  private record Row(String table, Matrix matrix, int index) implements Figures {
    @Override
    public double raw(String column) {
      int number = Columns.NUMBERS.get(column);
      return number <= matrix.columns() ? matrix.at(index, number - 1) : Double.NaN;
    }

    @Override
    public String where(String column) {
      return "In row %d of %s, %s (column %d)"
          .formatted(index + 1, table, column, Columns.NUMBERS.get(column));
    }
  }

  private final CaseScript script;
  private final Parts parts = new Parts();

  /** By bus number. An isolated bus has a row and no place. */
  private final Map<Double, Row> busRows = new HashMap<>();

  private final Map<Double, Integer> places = new HashMap<>();

  CaseTables(CaseScript script) {
    this.script = script;
  }

  Network network() throws IOException {
    List<Row> buses = rows("bus");
    if (!(script.field("baseMVA") instanceof Matrix base
        && base.isScalar()
        && base.cells()[0] >= Figures.SMALLEST
        && base.cells()[0] <= Figures.LARGEST)) {
      throw new IOException(script.label("baseMVA") + " must be one number above 0.");
    }
    for (Row row : buses) {
      addBus(row);
    }
    for (Row row : rows("branch")) {
      addBranch(row, base.cells()[0]);
    }
    addGenerators(buses);
    for (String table : List.of("dcline", "bus3p")) {
      if (script.field(table) instanceof Matrix matrix && matrix.rows() > 0) {
        parts.warn(script.label(table) + " is not read, and counts in no figure.");
      }
    }
    return parts.network(script.name());
  }

  private List<Row> rows(String table) throws IOException {
    if (!(script.field(table) instanceof Matrix matrix)) {
      throw new IOException(
          "This is no MATPOWER case: it has no table " + script.label(table) + ".");
    }
    Parts.checkRows(script.label(table), matrix.rows());
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < matrix.rows(); index++) {
      rows.add(new Row(script.label(table), matrix, index));
    }
    return rows;
  }

  private void addBus(Row row) throws IOException {
    double number = row.number("BUS_I");
    double type = row.number("BUS_TYPE");
    if (busRows.put(number, row) != null) {
      throw row.fault("BUS_I", "a number that no other bus has");
    } else if (type == ISOLATED) {
      return;
    } else if (type != PQ && type != PV && type != REFERENCE) {
      throw row.fault("BUS_TYPE", "1, 2, 3 or 4");
    }
    boolean hasKv = row.number("BASE_KV", 0) != 0;
    if (!hasKv) {
      parts.warn(
          "Some buses have no BASE_KV and are given 1 kV, which changes no figure per unit.");
    }
    String id = Decimals.format(number);
    String name = text("bus_name", row, "bus " + id);
    double kv = hasKv ? row.positive("BASE_KV") : 1;
    int bus = parts.add(new Network.Bus(id, name, kv, row.limit("VMIN"), row.limit("VMAX"), false));
    places.put(number, bus);
    double kw = 1000 * row.number("PD");
    double kvar = 1000 * row.number("QD");
    if (kw != 0 || kvar != 0) {
      parts.add(new Network.Load(text("bus_name", row, "load at " + name), bus, kw, kvar));
    }
    if (row.number("GS") != 0 || row.number("BS") != 0) {
      parts.add(
          new Network.Shunt(
              "shunt at " + name, bus, 1000 * row.number("GS"), -1000 * row.number("BS")));
    }
  }

  private void addBranch(Row row, double baseMva) throws IOException {
    Integer from = bus(row, "F_BUS");
    Integer to = bus(row, "T_BUS");
    if (from == null || to == null || row.number("BR_STATUS", 1) == 0) {
      return;
    }
    // A ratio of 0 marks a line.
    boolean tapped = row.number("TAP", 0) != 0;
    boolean transforms = tapped || parts.bus(from).kv() != parts.bus(to).kv();
    double baseOhm = Math.pow(parts.bus(to).kv(), 2) / baseMva;
    parts.add(
        new Branch(
            "branch %d (%s–%s)"
                .formatted(row.index() + 1, parts.bus(from).id(), parts.bus(to).id()),
            transforms ? Branch.Kind.TRANSFORMER : Branch.Kind.LINE,
            from,
            to,
            row.number("BR_R") * baseOhm,
            row.number("BR_X") * baseOhm,
            0,
            -1000 * baseMva * row.number("BR_B"),
            1000 * row.limit("RATE_A"),
            new Branch.Tap(
                tapped ? row.positive("TAP") : 1, row.number("SHIFT", 0), 0, Double.NaN)));
  }

  /** The generators of a reference bus stand for the grid. */
  private void addGenerators(List<Row> buses) throws IOException {
    List<Row> running = new ArrayList<>();
    for (Row row : script.field("gen") == null ? List.<Row>of() : rows("gen")) {
      if (bus(row, "GEN_BUS") != null && row.number("GEN_STATUS", 1) > 0) {
        running.add(row);
      }
    }
    boolean fed = false;
    for (Row row : running) {
      String name = "generator " + (row.index() + 1);
      int bus = bus(row, "GEN_BUS");
      double type = busRows.get(row.number("GEN_BUS")).number("BUS_TYPE");
      if (type == REFERENCE) {
        parts.add(new Network.Source(name, bus, row.positive("VG")));
        fed = true;
      } else {
        parts.add(
            new Network.Generator(
                name,
                bus,
                text("genfuel", row, ""),
                1000 * row.number("PG"),
                1000 * row.number("QG"),
                1000 * row.limit("PMAX"),
                type == PV ? row.positive("VG") : Double.NaN));
      }
    }
    for (Row row : fed ? List.<Row>of() : buses) {
      if (row.number("BUS_TYPE") == REFERENCE) {
        parts.add(new Network.Source("grid", bus(row, "BUS_I"), row.positive("VM")));
        parts.warn("No reference bus has a generator in service, so each is a source at its VM.");
      }
    }
  }

  /** Returns null for an isolated bus. */
  private Integer bus(Row row, String column) throws IOException {
    if (!busRows.containsKey(row.number(column))) {
      throw row.fault(column, "a bus of " + script.label("bus"));
    }
    return places.get(row.number(column));
  }

  private String text(String field, Row row, String otherwise) {
    return script.field(field) instanceof Value.Cells cells
            && cells.values().size() == row.matrix().rows()
            && cells.values().get(row.index()) instanceof Value.Chars chars
            && !chars.text().isBlank()
        ? chars.text().strip()
        : otherwise;
  }
}
