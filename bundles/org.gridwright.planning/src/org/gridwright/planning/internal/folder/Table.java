package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.planning.problem.Problem;

/** The CSV files of a plan folder. */
enum Table {
  BUILDS("builds.csv", "unit,weather,order_month"),
  SUPPLY("supply.csv", "weather,month,step,bought_kw,sold_kw,curtailed_kw,shed_kw"),
  /** A column for each step follows. */
  LOADS("loads.csv", "consumer,load,month"),
  EVENTS("events.csv", "consumer,program,month,first_step,steps"),
  STAKEHOLDERS(
      "stakeholders.csv",
      "role,name,aggregator,count,before,after,achieved,promised,"
          + "modification_rate,participation_rate"),
  DAYS("days.csv", "date,day"),
  BATTERIES("batteries.csv", "battery,weather,month,step,charge_kw,discharge_kw,stored_kwh"),
  BUSES("buses.csv", "bus,weather,month,step,curtailed_kw,shed_kw"),
  NETWORK("network.csv", "bus,year,highest_loading,lowest_voltage,highest_voltage,hours_at_limit");

  final String file;
  private final List<String> columns;

  Table(String file, String header) {
    this.file = file;
    this.columns = List.of(header.split(","));
  }

  /** Returns its header. Where dates are grouped, {@code day} follows {@code month}. */
  List<String> columns(boolean grouped) {
    return columns.stream()
        .flatMap(name -> grouped && name.equals("month") ? Stream.of(name, "day") : Stream.of(name))
        .toList();
  }

  /** Tells whether a file starts as this table does, even if it was cut short or saved again. */
  boolean heads(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start =
          new String(in.readNBytes(200), StandardCharsets.UTF_8).replaceAll("[\\uFEFF\"]", "");
      return Stream.of(false, true)
          .map(grouped -> String.join(",", columns(grouped)))
          .anyMatch(header -> header.startsWith(start) || start.startsWith(header));
    }
  }

  /** Tells whether every plan has it. */
  boolean isAlwaysThere() {
    return compareTo(DAYS) < 0;
  }

  static boolean isOptional(String file) {
    return Stream.of(values()).anyMatch(table -> table.file.equals(file) && !table.isAlwaysThere());
  }

  /** Tells whether a problem's plan has it. */
  boolean isFor(Problem problem) {
    return switch (this) {
      case DAYS -> !problem.timeline().dayGroups().isEmpty();
      case BATTERIES -> !problem.batteries().isEmpty();
      case BUSES, NETWORK -> !problem.buses().isEmpty();
      default -> true;
    };
  }
}
