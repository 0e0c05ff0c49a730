package org.gridwright.network.radial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.flow.BackwardForwardSweep;
import org.gridwright.network.flow.Feeder;
import org.gridwright.network.flow.SweepParameters;

/**
 * A radial network reduced to what a study holds: series impedances, held voltages, ratings in kW
 * and a power factor for each bus. A bus keeps its place in the network's list.
 */
public final class Reduction {
  private static final double NOMINAL_TOLERANCE = 1e-6;

  private final Topology topology;
  private final Network network;
  private final Feeder feeder;
  private final double[] idleVoltage;
  private final double[] loadKw;
  private final double[] loadKvar;
  private final double[] ratingKw;
  private PowerFlow original;

  /** Reduces a radial network. */
  public Reduction(Topology topology) {
    this.topology = topology;
    network = topology.network();
    try {
      original = PowerFlow.of(topology);
    } catch (NoPowerFlowException e) {
      original = null;
    }
    Feeder full = PowerFlow.feeder(topology);
    feeder =
        Feeder.of(
            full.parent(),
            full.kv(),
            full.resistanceOhm(),
            full.reactanceOhm(),
            full.heldVoltage());
    idleVoltage = new double[feeder.size()];
    topology.energised().forEach(bus -> reduceBranch(bus, full.ratio()[bus]));
    loadKw = new double[feeder.size()];
    loadKvar = new double[feeder.size()];
    for (Network.Load load : loads()) {
      if (load.kw() > 0) {
        loadKw[load.bus()] += load.kw();
        loadKvar[load.bus()] += load.kvar();
      }
    }
    for (int bus : topology.energised()) {
      loadKvar[bus] = Math.max(0, loadKvar[bus]);
    }
    ratingKw = ratings();
  }

  private void reduceBranch(int bus, double ratio) {
    Branch branch = topology.feeding(bus);
    if (branch == null) {
      idleVoltage[bus] = feeder.heldVoltage()[bus];
      return;
    }
    // Moved before the ratio, the impedance has the same losses, and a held voltage hides its drop.
    feeder.resistanceOhm()[bus] = Math.max(0, feeder.resistanceOhm()[bus]) * ratio * ratio;
    feeder.reactanceOhm()[bus] = Math.max(0, feeder.reactanceOhm()[bus]) * ratio * ratio;
    idleVoltage[bus] = idleVoltage[parent(bus)] / ratio;
    Branch.Tap tap = branch.tap();
    boolean controlled = tap.setVoltage() > 0 && bus == branch.to();
    if (controlled || tap.rangePercent() > 0 || Math.abs(ratio - 1) > NOMINAL_TOLERANCE) {
      double loaded = original == null ? idleVoltage[bus] : original.voltages()[bus];
      idleVoltage[bus] = controlled ? tap.setVoltage() : loaded;
      feeder.heldVoltage()[bus] = idleVoltage[bus];
    }
  }

  /** A rating in kVA carries fewer kW, by the power factor of all the loads that it feeds. */
  private double[] ratings() {
    double[] kw = loadKw.clone();
    double[] kvar = loadKvar.clone();
    double[] ratings = new double[feeder.size()];
    List<Integer> order = topology.energised();
    for (int i = order.size() - 1; i >= 0; i--) {
      int bus = order.get(i);
      Branch branch = topology.feeding(bus);
      ratings[bus] = branch == null ? Double.NaN : branch.ratingKva() * factor(kw[bus], kvar[bus]);
      if (branch != null) {
        kw[parent(bus)] += kw[bus];
        kvar[parent(bus)] += kvar[bus];
      }
    }
    return ratings;
  }

  private static double factor(double kw, double kvar) {
    return kw > 0 ? kw / Math.hypot(kw, kvar) : 1;
  }

  /** Returns the energised loads, and as loads the generators that draw power. */
  public List<Network.Load> loads() {
    return Stream.concat(
            topology.energised(network.loads()).stream(),
            topology.energised(network.generators()).stream()
                .filter(unit -> unit.kw() < 0)
                .map(unit -> new Network.Load(unit.name(), unit.bus(), -unit.kw(), -unit.kvar())))
        .toList();
  }

  /** Returns the other energised generators. */
  public List<Network.Generator> generators() {
    return topology.energised(network.generators()).stream()
        .filter(unit -> unit.kw() >= 0)
        .toList();
  }

  /** Returns the bus that feeds one, or {@link Feeder#GRID} at a source. */
  public int parent(int bus) {
    return feeder.parent()[bus];
  }

  /** Returns the impedances and the held voltages. A source holds its own. */
  public Feeder feeder() {
    return feeder;
  }

  /** Returns a bus's voltage with no load, per unit. */
  public double idleVoltage(int bus) {
    return idleVoltage[bus];
  }

  /** Returns the power factor of a bus's loads together. */
  public double powerFactor(int bus) {
    return factor(loadKw[bus], loadKvar[bus]);
  }

  /** Returns the rating of a bus's branch, or NaN if it has none. */
  public double ratingKw(int bus) {
    return ratingKw[bus];
  }

  /** Returns the power flow of the whole network, unless it has none. */
  public Optional<PowerFlow> original() {
    return Optional.ofNullable(original);
  }

  /** Returns the power flow of what is left, with the file's loads and generation. */
  public Optional<PowerFlow> reduced() {
    double[] kw = new double[feeder.size()];
    topology.energised(network.loads()).forEach(load -> kw[load.bus()] += load.kw());
    topology.energised(network.generators()).forEach(unit -> kw[unit.bus()] -= unit.kw());
    topology.energised(network.storage()).forEach(storage -> kw[storage.bus()] += storage.kw());
    BackwardForwardSweep sweep = new BackwardForwardSweep(feeder, SweepParameters.DEFAULT);
    BackwardForwardSweep.Outcome outcome = sweep.solve(1, kw, loadKvar);
    return outcome.converged()
        ? Optional.of(PowerFlow.of(topology, sweep, outcome.lossesKw()))
        : Optional.empty();
  }
}
