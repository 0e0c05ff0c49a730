package org.gridwright.network.internal.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;

/** Collects a network while its file is read. */
public final class Parts {
  private static final int MOST_ROWS = 200_000;

  private final List<Network.Bus> buses = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Network.AtBus> elements = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Refuses a table that is too long. */
  public static void checkRows(String table, int rows) throws IOException {
    if (rows > MOST_ROWS) {
      throw new IOException(
          "The table " + table + " has " + rows + " rows, and may have " + MOST_ROWS + " at most.");
    }
  }

  /** Returns the bus's place. */
  public int add(Network.Bus bus) {
    buses.add(bus);
    return buses.size() - 1;
  }

  public void add(Branch branch) {
    branches.add(branch);
  }

  public void add(Network.AtBus element) {
    elements.add(element);
  }

  public Network.Bus bus(int place) {
    return buses.get(place);
  }

  /** Adds a warning, unless it has been given. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public Network network(String name) {
    return new Network(
        name,
        buses,
        branches,
        all(Network.Source.class),
        all(Network.Load.class),
        all(Network.Generator.class),
        all(Network.Storage.class),
        all(Network.Shunt.class),
        List.copyOf(warnings));
  }

  private <T> List<T> all(Class<T> kind) {
    return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
