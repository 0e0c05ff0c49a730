package org.gridwright.network.radial;

import java.util.Arrays;
import java.util.List;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.flow.BackwardForwardSweep;
import org.gridwright.network.flow.Feeder;
import org.gridwright.network.flow.SweepParameters;

/**
 * The AC power flow of a radial network in the state that its file gives.
 *
 * @param lossesKw in the branches, with their no-load losses
 * @param voltages per unit, for each of the network's buses; NaN where it is not energised
 */
public record PowerFlow(double lossesKw, double minVoltage, double[] voltages) {
  /** Solves a radial network. */
  public static PowerFlow of(Topology topology) throws NoPowerFlowException {
    if (!topology.isRadial()) {
      throw new IllegalArgumentException("The network is not radial.");
    }
    Network network = topology.network();
    int size = network.buses().size();
    double[] kw = new double[size];
    double[] kvar = new double[size];
    for (Network.Load load : topology.energised(network.loads())) {
      kw[load.bus()] += load.kw();
      kvar[load.bus()] += load.kvar();
    }
    for (Network.Storage storage : topology.energised(network.storage())) {
      kw[storage.bus()] += storage.kw();
      kvar[storage.bus()] += storage.kvar();
    }
    List<Network.Generator> generators = topology.energised(network.generators());
    for (Network.Generator generator : generators) {
      kw[generator.bus()] -= generator.kw();
      kvar[generator.bus()] -= Double.isNaN(generator.heldVoltage()) ? generator.kvar() : 0;
    }
    Feeder feeder = feeder(topology);
    BackwardForwardSweep sweep = new BackwardForwardSweep(feeder, SweepParameters.DEFAULT);
    double losses = new VoltageControl(feeder, sweep, generators).solve(kw, kvar).lossesKw();

    for (int bus : topology.energised()) {
      Branch branch = topology.feeding(bus);
      if (branch != null) {
        double from = sweep.voltage(branch.from()) / branch.tap().ratio();
        losses += branch.shuntKw() / 2 * (from * from + Math.pow(sweep.voltage(branch.to()), 2));
      }
    }
    for (Network.Shunt shunt : topology.energised(network.shunts())) {
      losses += shunt.ofBranch() ? shunt.kw() * Math.pow(sweep.voltage(shunt.bus()), 2) : 0;
    }
    return of(topology, sweep, losses);
  }

  /** Reads the voltages off a sweep that has converged. */
  static PowerFlow of(Topology topology, BackwardForwardSweep sweep, double lossesKw) {
    List<Network.Bus> buses = topology.network().buses();
    double[] voltages = new double[buses.size()];
    Arrays.fill(voltages, Double.NaN);
    double lowest = Double.POSITIVE_INFINITY;
    for (int bus : topology.energised()) {
      voltages[bus] = sweep.voltage(bus);
      lowest = buses.get(bus).auxiliary() ? lowest : Math.min(lowest, voltages[bus]);
    }
    return new PowerFlow(lossesKw, lowest, voltages);
  }

  /**
   * A bus that no source reaches hangs idle on the grid connection, so that all keep their places.
   */
  static Feeder feeder(Topology topology) {
    Network network = topology.network();
    int size = network.buses().size();
    Feeder feeder =
        Feeder.of(
            new int[size],
            network.buses().stream().mapToDouble(Network.Bus::kv).toArray(),
            new double[size],
            new double[size],
            new double[size]);
    Arrays.fill(feeder.parent(), Feeder.GRID);
    Arrays.fill(feeder.heldVoltage(), Double.NaN);
    network.sources().forEach(source -> feeder.heldVoltage()[source.bus()] = source.voltage());
    for (Network.Shunt shunt : topology.energised(network.shunts())) {
      feeder.shuntKw()[shunt.bus()] += shunt.kw();
      feeder.shuntKvar()[shunt.bus()] += shunt.kvar();
    }
    for (int bus : topology.energised()) {
      if (topology.feeding(bus) != null) {
        hang(bus, topology.feeding(bus), feeder);
      }
    }
    return feeder;
  }

  private static void hang(int bus, Branch branch, Feeder feeder) {
    double ratio = branch.tap().ratio();
    boolean forward = bus == branch.to();
    // Fed from its other end, a branch has its impedance before the ratio and must be referred.
    double turns = forward ? 1 : ratio * feeder.kv()[bus] / feeder.kv()[branch.to()];
    feeder.parent()[bus] = branch.other(bus);
    feeder.ratio()[bus] = forward ? ratio : 1 / ratio;
    feeder.resistanceOhm()[bus] = branch.resistanceOhm() * turns * turns;
    feeder.reactanceOhm()[bus] = branch.reactanceOhm() * turns * turns;
    feeder.shuntKw()[branch.from()] += branch.shuntKw() / (2 * ratio * ratio);
    feeder.shuntKvar()[branch.from()] += branch.shuntKvar() / (2 * ratio * ratio);
    feeder.shuntKw()[branch.to()] += branch.shuntKw() / 2;
    feeder.shuntKvar()[branch.to()] += branch.shuntKvar() / 2;
  }
}
