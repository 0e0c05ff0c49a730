package org.gridwright.planning.internal.folder;

import java.util.List;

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
          + "modification_rate,participation_rate");

  final String file;
  final List<String> columns;

  Table(String file, String header) {
    this.file = file;
    this.columns = List.of(header.split(","));
  }
}
