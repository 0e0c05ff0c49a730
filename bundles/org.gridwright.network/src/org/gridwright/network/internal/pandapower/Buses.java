package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.gridwright.network.Network;
import org.gridwright.network.internal.reading.Parts;

/** Reads the buses, and finds those that other elements name. */
final class Buses {
  /** The place of a bus that is out of service. */
  static final int OFF = -1;

  private final Map<String, Integer> places = new HashMap<>();

  Buses(Tables tables, Parts parts) throws IOException {
    for (Row row : tables.all("bus")) {
      int place = row.isInService() ? parts.add(bus(row)) : OFF;
      if (places.put(row.index(), place) != null) {
        throw new IOException("Another bus has the index of " + row.label() + ".");
      }
    }
  }

  private static Network.Bus bus(Row row) throws IOException {
    return new Network.Bus(
        row.index(),
        row.name(),
        row.positive("vn_kv"),
        row.limit("min_vm_pu"),
        row.limit("max_vm_pu"),
        false);
  }

  /** Returns the place of the bus in a column, or {@link #OFF}. */
  int of(Row row, String column) throws IOException {
    Integer place = places.get(row.text(column));
    if (place == null) {
      throw row.refusal(column, "the index of a bus");
    }
    return place;
  }
}
