package org.gridwright.network.radial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;

/**
 * Which buses the sources reach, and by which branches. All sources count as one grid connection,
 * so a path between two of them is a ring. Branches side by side count as one.
 */
public final class Topology {
  private static final int UNREACHED = -1;

  private final Network network;
  private final List<Integer> energised = new ArrayList<>();
  private final List<Branch> branches;
  private final int[] depth;
  private final Branch[] feeding;
  private final List<Branch> chords = new ArrayList<>();

  /** Searches breadth first, which keeps the rings short. */
  public Topology(Network network) {
    this.network = network;
    int size = network.buses().size();
    depth = new int[size];
    Arrays.fill(depth, UNREACHED);
    feeding = new Branch[size];
    List<List<Branch>> at = new ArrayList<>();
    network.buses().forEach(bus -> at.add(new ArrayList<>()));
    branches = Parallels.merge(network);
    for (Branch branch : branches) {
      at.get(branch.from()).add(branch);
      at.get(branch.to()).add(branch);
    }
    network.sources().forEach(source -> reach(source.bus(), null, 0));
    for (int i = 0; i < energised.size(); i++) {
      int bus = energised.get(i);
      at.get(bus).forEach(branch -> reach(branch.other(bus), branch, depth[bus] + 1));
    }
    for (Branch branch : branches) {
      boolean inTree = feeding[branch.from()] == branch || feeding[branch.to()] == branch;
      if (isEnergised(branch.from()) && !inTree) {
        chords.add(branch);
      }
    }
  }

  private void reach(int bus, Branch branch, int steps) {
    if (depth[bus] == UNREACHED) {
      depth[bus] = steps;
      feeding[bus] = branch;
      energised.add(bus);
    }
  }

  /** Returns the network that was searched. */
  public Network network() {
    return network;
  }

  /** Returns the buses that a source reaches, each after the one that feeds it. */
  public List<Integer> energised() {
    return Collections.unmodifiableList(energised);
  }

  /** Tells whether a source reaches a bus. */
  public boolean isEnergised(int bus) {
    return depth[bus] != UNREACHED;
  }

  /** Returns those of some elements that a source reaches. */
  public <T extends Network.AtBus> List<T> energised(List<T> elements) {
    return elements.stream().filter(element -> isEnergised(element.bus())).toList();
  }

  /** Returns the branch that feeds an energised bus, or null at a source. */
  public Branch feeding(int bus) {
    return feeding[bus];
  }

  /** Returns the equivalents of energised branches that run side by side. */
  List<Branch> merged() {
    Set<Branch> given = new HashSet<>(network.branches());
    return branches.stream()
        .filter(branch -> isEnergised(branch.from()) && !given.contains(branch))
        .toList();
  }

  /** Tells whether each energised bus has one path to one source. */
  public boolean isRadial() {
    return chords.isEmpty();
  }

  /** Returns how many branches would have to be opened for the network to be radial. */
  public int rings() {
    return chords.size();
  }

  /** Returns one branch of each ring: that which the search from the sources came to last. */
  List<Branch> chords() {
    return chords;
  }

  /** Returns the branches of one of the {@link #rings()}, in their order around it. */
  public List<Branch> ring(int index) {
    Branch chord = chords.get(index);
    List<Branch> down = new ArrayList<>();
    List<Branch> up = new ArrayList<>();
    int one = chord.from();
    int other = chord.to();
    while (one != other && depth[one] + depth[other] > 0) {
      if (depth[one] >= depth[other]) {
        down.add(feeding[one]);
        one = feeding[one].other(one);
      } else {
        up.add(feeding[other]);
        other = feeding[other].other(other);
      }
    }
    Collections.reverse(down);
    down.add(chord);
    down.addAll(up);
    return down;
  }
}
