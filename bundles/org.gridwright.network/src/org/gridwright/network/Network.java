package org.gridwright.network;

import java.util.List;
import java.util.Objects;

/**
 * A balanced network as a file has it: what is in service, in one state of load. Powers are those
 * of all three phases. A bus is referred to by its place in {@link #buses}, and NaN stands for a
 * figure that the file does not give.
 *
 * @param warnings sentences on what the reader has left out or assumed
 */
public record Network(
    String name,
    List<Bus> buses,
    List<Branch> branches,
    List<Source> sources,
    List<Load> loads,
    List<Generator> generators,
    List<Storage> storage,
    List<Shunt> shunts,
    List<String> warnings) {

  /** Refuses an element whose bus is not in the list. */
  public Network {
    buses = List.copyOf(buses);
    branches = List.copyOf(branches);
    sources = List.copyOf(sources);
    loads = List.copyOf(loads);
    generators = List.copyOf(generators);
    storage = List.copyOf(storage);
    shunts = List.copyOf(shunts);
    warnings = List.copyOf(warnings);
    for (Branch branch : branches) {
      Objects.checkIndex(branch.from(), buses.size());
      Objects.checkIndex(branch.to(), buses.size());
    }
    for (List<? extends AtBus> kind : List.of(sources, loads, generators, storage, shunts)) {
      for (AtBus element : kind) {
        Objects.checkIndex(element.bus(), buses.size());
      }
    }
  }

  /** An element that is connected to one bus. */
  public interface AtBus {
    /** Returns what the file calls it. */
    String name();

    /** Returns the place of its bus. */
    int bus();
  }

  /**
   * A node.
   *
   * @param id the file's key for it, which no other bus has
   * @param kv its nominal voltage, line to line
   * @param minVoltage per unit, as is {@code maxVoltage}
   * @param auxiliary true for a bus that the reader adds, such as a transformer's star point
   */
  public record Bus(
      String id, String name, double kv, double minVoltage, double maxVoltage, boolean auxiliary) {}

  /** A connection to the grid above, which holds its bus at a voltage in per unit. */
  public record Source(String name, int bus, double voltage) implements AtBus {}

  /** A constant power that is drawn, after any scaling. */
  public record Load(String name, int bus, double kw, double kvar) implements AtBus {}

  /**
   * A power that is fed in, after any scaling.
   *
   * @param type the file's word for it, such as PV; may be empty
   * @param heldVoltage if given, it feeds in whatever reactive power holds this, and not {@code
   *     kvar}
   */
  public record Generator(
      String name,
      int bus,
      String type,
      double kw,
      double kvar,
      double capacityKw,
      double heldVoltage)
      implements AtBus {}

  /** A battery. Its {@code kw} and {@code kvar} are positive while it draws them. */
  public record Storage(
      String name, int bus, double kw, double kvar, double capacityKw, double capacityKwh)
      implements AtBus {}

  /**
   * An admittance to earth, by what it draws at 1 per unit. A capacitor's kvar are negative.
   *
   * @param ofBranch true if it stands for a part of a branch, such as a cable that is open at its
   *     far end; its power then counts as a loss
   */
  public record Shunt(String name, int bus, double kw, double kvar, boolean ofBranch)
      implements AtBus {
    /** Makes one that is a device of its own. */
    public Shunt(String name, int bus, double kw, double kvar) {
      this(name, bus, kw, kvar, false);
    }
  }
}
