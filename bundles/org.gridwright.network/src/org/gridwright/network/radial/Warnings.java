package org.gridwright.network.radial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;

/** Tells what of a network a study cannot hold: its model is a tree with only series impedances. */
public final class Warnings {
  private static final int MOST_NAMES = 3;
  private static final int MOST_RINGS = 5;
  private static final int MOST_OF_A_RING = 60;

  private final Topology topology;
  private final Network network;
  private final List<String> sentences;

  private Warnings(Topology topology) {
    this.topology = topology;
    network = topology.network();
    sentences = new ArrayList<>(network.warnings());
  }

  /** Returns the reader's warnings, and then one for each kind of thing that would be lost. */
  public static List<String> of(Topology topology) {
    Warnings warnings = new Warnings(topology);
    warnings.addElements();
    return warnings.sentences;
  }

  private void addElements() {
    add(
        "No source reaches these buses, so they are left out",
        IntStream.range(0, network.buses().size())
            .filter(bus -> !topology.isEnergised(bus))
            .mapToObj(network.buses()::get)
            .filter(bus -> !bus.auxiliary())
            .map(Network.Bus::name));
    add(
        "A study has one branch to a bus, so these count as one",
        topology.merged().stream().map(Branch::name));
    add("A study has no shunts", atBuses(network.shunts(), shunt -> !shunt.ofBranch()));
    add(
        "A study has neither line charging nor no-load power",
        Stream.concat(
            branches(branch -> branch.shuntKw() != 0 || branch.shuntKvar() != 0),
            atBuses(network.shunts(), Network.Shunt::ofBranch)));
    add(
        "A study has no off-nominal ratios, only held voltages",
        branches(branch -> Math.abs(branch.tap().ratio() - 1) > 1e-6));
    add(
        "A study has no negative impedances",
        branches(branch -> branch.resistanceOhm() < 0 || branch.reactanceOhm() < 0));
    add(
        "A study has no negative loads, so these count as generators",
        atBuses(network.loads(), load -> load.kw() < 0));
    add(
        "A study has no capacitive and no purely reactive loads",
        atBuses(network.loads(), load -> load.kvar() < 0 || load.kw() == 0 && load.kvar() > 0));
    add(
        "A study's generators give no reactive power and hold no voltage",
        atBuses(
            network.generators(),
            generator -> generator.kvar() != 0 || !Double.isNaN(generator.heldVoltage())));
  }

  private <T extends Network.AtBus> Stream<String> atBuses(List<T> all, Predicate<T> lost) {
    return topology.energised(all).stream().filter(lost).map(T::name);
  }

  private Stream<String> branches(Predicate<Branch> lost) {
    return network.branches().stream()
        .filter(branch -> topology.isEnergised(branch.from()) && lost.test(branch))
        .map(Branch::name);
  }

  private void add(String what, Stream<String> concerned) {
    List<String> names = concerned.toList();
    if (!names.isEmpty()) {
      sentences.add(what + ": " + list(names));
    }
  }

  /** Returns sentences that name the branches of the first rings; none for a radial network. */
  public static List<String> ofRings(Topology topology) {
    List<String> sentences = new ArrayList<>();
    int rings = topology.rings();
    if (rings > 0) {
      sentences.add(
          "The network is not radial. It has "
              + (rings == 1 ? "a ring." : rings + " rings.")
              + (rings > MOST_RINGS ? " These are the first " + MOST_RINGS + "." : ""));
    }
    for (int index = 0; index < Math.min(rings, MOST_RINGS); index++) {
      List<String> names = topology.ring(index).stream().map(Branch::name).toList();
      sentences.add("Open one branch of this ring: " + list(names, MOST_OF_A_RING));
    }
    return sentences;
  }

  /** Returns a few of some names, as the end of a sentence. */
  public static String list(List<String> names) {
    return list(names, MOST_NAMES);
  }

  private static String list(List<String> names, int most) {
    int shown = Math.min(most, names.size());
    String more = names.size() > shown ? " and " + (names.size() - shown) + " more." : ".";
    return String.join(", ", names.subList(0, shown)) + more;
  }
}
