package org.gridwright.presentation.grid;

import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;

/** How the parts and figures of a plan's network are named in a sentence. */
record Wording(Problem problem, Formats formats) {
  static final int VOLTAGE_DECIMALS = 4;

  String name(int bus) {
    return bus == BusData.GRID
        ? "Grid connection"
        : Labels.oneLine(problem.buses().get(bus).name());
  }

  String bus(int bus) {
    return quoted(name(bus));
  }

  String branch(int bus) {
    return "the branch to " + bus(bus);
  }

  String month(int month) {
    return formats.month(problem.timeline().yearMonth(month));
  }

  String voltage(double perUnit) {
    return formats.fixed(perUnit, VOLTAGE_DECIMALS) + " pu";
  }

  String kw(double kw) {
    return formats.number(kw) + " kW";
  }

  String loading(double share) {
    return formats.percent(share, 1);
  }

  String hours(double hours) {
    return formats.count(Math.max(1, Math.round(hours)), "hour");
  }

  String amount(double money) {
    return (formats.number(money) + " " + formats.currency()).strip();
  }

  static String quoted(String name) {
    return "“" + Labels.oneLine(name) + "”";
  }

  static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
