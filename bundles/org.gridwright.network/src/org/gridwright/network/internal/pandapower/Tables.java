package org.gridwright.network.internal.pandapower;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridwright.network.internal.reading.Parts;

/** The tables of a pandapower file. Each is only parsed when it is asked for. */
final class Tables {
  private final Json json = new Json();
  private final Map<?, ?> net;

  Tables(String text) throws IOException {
    net = json.object(json.parse(text, "The file"), "The network in the file");
    // PYPOWER's and PowerModels's files have a "bus" too.
    if (!(net.get("bus") instanceof Map<?, ?> buses
        && ("DataFrame".equals(buses.get("_class")) || buses.containsKey("vn_kv")))) {
      throw new IOException(
          "This is no network that pandapower's to_json has written: it lacks pandapower's table of buses.");
    }
  }

  /** Returns the network's own figures, which version 1.5 keeps in a table. */
  Row settings() throws IOException {
    Map<?, ?> settings =
        json.object(net.get("parameters"), "The parameters").get("parameter")
                instanceof Map<?, ?> old
            ? old
            : net;
    return new Row("the", "network", settings);
  }

  /** Returns the attributes of an object in a cell, such as a controller. */
  Row attributes(Row owner, String column) throws IOException {
    return new Row(owner.table(), owner.index(), json.object(owner.cell(column), owner.label()));
  }

  /** Returns the rows of a table that are in service. */
  List<Row> inService(String table) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Row row : all(table)) {
      if (row.isInService()) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Returns a table's rows; none if the file lacks it. */
  List<Row> all(String table) throws IOException {
    Object content = Json.unwrap(net.get(table));
    if (content instanceof String text) {
      content = json.parse(text, "The table " + table);
    }
    if (content == null) {
      return List.of();
    } else if (!(content instanceof Map<?, ?> frame)) {
      throw damaged(table);
    } else {
      return frame.containsKey("columns") ? split(table, frame) : byColumn(table, frame);
    }
  }

  /** pandas's orient "split": the columns' names, the index, and a list for each row. */
  private static List<Row> split(String table, Map<?, ?> frame) throws IOException {
    if (!(frame.get("columns") instanceof List<?> columns
        && frame.get("index") instanceof List<?> index
        && frame.get("data") instanceof List<?> data
        && index.size() == data.size())) {
      throw damaged(table);
    }
    Parts.checkRows(table, index.size());
    Map<Object, Integer> places = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      places.put(Row.text(columns.get(i)), i);
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < index.size(); i++) {
      if (!(data.get(i) instanceof List<?> cells && cells.size() == columns.size())) {
        throw damaged(table);
      }
      rows.add(
          new Row(
              table,
              Row.text(index.get(i)),
              places.keySet(),
              column -> places.containsKey(column) ? cells.get(places.get(column)) : null));
    }
    return rows;
  }

  /** pandas's orient "columns", of version 1: each column maps the index to its cells. */
  private static List<Row> byColumn(String table, Map<?, ?> frame) throws IOException {
    Set<Object> index = new LinkedHashSet<>();
    for (Object column : frame.values()) {
      if (!(column instanceof Map<?, ?> cells)) {
        throw damaged(table);
      }
      index.addAll(cells.keySet());
    }
    Parts.checkRows(table, index.size());
    List<Row> rows = new ArrayList<>();
    for (Object key : index) {
      rows.add(
          new Row(
              table,
              Row.text(key),
              frame.keySet(),
              column -> frame.get(column) instanceof Map<?, ?> cells ? cells.get(key) : null));
    }
    return rows;
  }

  private static IOException damaged(String table) {
    return new IOException("The table " + table + " does not have rows and columns that agree.");
  }
}
