package org.gridwright.series.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.network.Network;
import org.gridwright.network.flow.Feeder;
import org.gridwright.network.radial.Reduction;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.profile.Conversion;

/** A network's energised buses, as elements that are not in the study yet. */
final class NewBuses {
  /** Enough to keep a power flow's figures, and few enough to read. */
  static final int DIGITS = 9;

  private static final int RATING_DIGITS = 5;

  private final Topology topology;
  private final Reduction reduction;
  private final Bus[] buses;

  /**
   * Makes the buses.
   *
   * @param ids those of the study's buses and profiles
   * @param fileName names the buses if the usual ids are taken
   */
  NewBuses(
      Topology topology, Reduction reduction, double gridVoltage, FreeNames ids, String fileName) {
    this.topology = topology;
    this.reduction = reduction;
    List<Network.Bus> given = topology.network().buses();
    buses = new Bus[given.size()];
    boolean clash =
        topology.energised().stream().anyMatch(bus -> ids.isTaken(id("bus", given.get(bus))));
    String stem = clash ? fileName.replaceFirst("\\.[^.]*$", "") : "bus";
    for (int place : topology.energised()) {
      buses[place] = make(place, gridVoltage);
      buses[place].setId(ids.take(id(stem, given.get(place))));
    }
  }

  private static String id(String stem, Network.Bus bus) {
    return (stem + "-" + bus.id()).replaceAll("[^\\p{L}\\p{N}_.]+", "-");
  }

  private Bus make(int place, double gridVoltage) {
    Network.Bus given = topology.network().buses().get(place);
    Feeder feeder = reduction.feeder();
    Bus bus = StudyFactory.eINSTANCE.createBus();
    if (!given.name().isBlank() && !given.name().equals("bus " + given.id())) {
      bus.setName(FreeNames.clean(given.name()) + (given.auxiliary() ? " (star point)" : ""));
    }
    bus.setKv(round(given.kv()));
    bus.setResistanceOhm(round(feeder.resistanceOhm()[place]));
    bus.setReactanceOhm(round(feeder.reactanceOhm()[place]));
    bus.setPowerFactor(round(reduction.powerFactor(place)));
    if (reduction.ratingKw(place) > 0 && Double.isFinite(reduction.ratingKw(place))) {
      bus.setRatingKw(Conversion.round(reduction.ratingKw(place), RATING_DIGITS));
    }
    boolean source = reduction.parent(place) == Feeder.GRID;
    bus.setParent(source ? null : buses[reduction.parent(place)]);
    double held = feeder.heldVoltage()[place];
    if (!Double.isNaN(held) && !(source && held == gridVoltage)) {
      bus.setHeldVoltage(round(held));
    }
    return bus;
  }

  /** Leaves a number that is not finite as it is, for validation to refuse. */
  static double round(double value) {
    return Double.isFinite(value) ? Conversion.round(value, DIGITS) : value;
  }

  /** Sets the user's limits or else the file's, but none that a bus breaks with no load. */
  void limitVoltages(Choices choices, Account account) throws ImportException {
    Double lowest = perUnit(choices, Setting.MIN_VOLTAGE);
    Double highest = perUnit(choices, Setting.MAX_VOLTAGE);
    if (lowest != null && highest != null && lowest > highest) {
      throw new ImportException(
          "The lowest voltage is above the highest.", Setting.MIN_VOLTAGE, "PU");
    }
    List<String> excluded = new ArrayList<>();
    for (int place : topology.energised()) {
      Network.Bus given = topology.network().buses().get(place);
      double min = lowest == null || given.auxiliary() ? given.minVoltage() : lowest;
      double max = highest == null || given.auxiliary() ? given.maxVoltage() : highest;
      double idle = round(reduction.idleVoltage(place));
      // MATPOWER pins a reference bus with two equal limits, which say nothing of a plan.
      if (min != max || reduction.parent(place) != Feeder.GRID) {
        buses[place].setMinVoltage(min > 0 && min <= idle ? min : null);
        buses[place].setMaxVoltage(max >= idle ? max : null);
        if (min > idle || max < idle) {
          excluded.add(given.name());
        }
      }
    }
    if (!excluded.isEmpty()) {
      account.warn(
          "These buses break a voltage limit with no load, so it is left out: "
              + Warnings.list(excluded));
    }
    if (all().stream().allMatch(bus -> bus.getMinVoltage() == null) && lowest == null) {
      account.warn("No bus has a lowest voltage.", Setting.MIN_VOLTAGE, "0.95");
    }
  }

  private static Double perUnit(Choices choices, Setting setting) throws ImportException {
    Double voltage = choices.positive(setting);
    if (voltage != null && (voltage < 0.5 || voltage > 1.5)) {
      throw new ImportException(
          "A voltage is given per unit, from 0.5 to 1.5.",
          setting,
          setting == Setting.MIN_VOLTAGE ? "0.95" : "1.05");
    }
    return voltage;
  }

  /** Says what became of ratings and of tap changers. */
  void tell(Account account) {
    if (all().stream().anyMatch(bus -> bus.getRatingKw() != null)) {
      account.note("A rating in kW is the branch's kVA times the power factor of what it feeds.");
    } else if (all().size() > 1) {
      account.warn("No branch has a rating. Give one to each that a plan must not overload.");
    }
    List<String> held =
        all().stream()
            .filter(bus -> bus.getHeldVoltage() != null)
            .map(bus -> bus.getId() + " at " + Words.figure(bus.getHeldVoltage()))
            .toList();
    if (!held.isEmpty()) {
      account.note("Sources and taps hold these voltages, per unit: " + Warnings.list(held));
    }
  }

  /** Returns the bus at a place in the network's list. */
  Bus at(int place) {
    return buses[place];
  }

  /** Returns them all, in the file's order. */
  List<Bus> all() {
    return Arrays.stream(buses).filter(Objects::nonNull).toList();
  }
}
