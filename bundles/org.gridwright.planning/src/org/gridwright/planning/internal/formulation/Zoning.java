package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The limits that a model holds in one step, and the zones that they leave: nodes that none of them
 * tells apart count as one. With fewer limits than the network has, the model is a relaxation.
 */
public final class Zoning {
  final BitSet numbers;
  final List<Limit> limits;
  private final int[] zoneOfNode;
  private final int[] firstNodes;

  Zoning(BitSet numbers, List<Limit> limits, int nodes) {
    this.numbers = numbers;
    this.limits = limits;
    zoneOfNode = new int[nodes];
    Map<List<Double>, Integer> zones = new HashMap<>();
    List<Integer> firsts = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      List<Double> key = new ArrayList<>();
      for (Limit limit : limits) {
        key.add(limit.onDemand()[node] + 0.0);
        key.add(limit.onSupply()[node] + 0.0);
      }
      zoneOfNode[node] = zones.computeIfAbsent(key, unused -> zones.size());
      if (zoneOfNode[node] == firsts.size()) {
        firsts.add(node);
      }
    }
    firstNodes = firsts.stream().mapToInt(node -> node).toArray();
  }

  /** Returns the number of zones. Zone 0 holds the grid connection. */
  public int zones() {
    return firstNodes.length;
  }

  /** Returns a node's zone. */
  public int zone(int node) {
    return zoneOfNode[node];
  }

  /** Returns the node that stands for a zone. */
  public int firstNode(int zone) {
    return firstNodes[zone];
  }

  /** Adds up one step of some kW by node and step. */
  public double[] byZone(double[][] kw, int step) {
    double[] sums = new double[zones()];
    for (int node = 0; node < kw.length; node++) {
      sums[zoneOfNode[node]] += kw[node][step];
    }
    return sums;
  }

  /** Returns by node a number inside a zone, and 0 outside. */
  double[] inside(int zone, double number) {
    return Arrays.stream(zoneOfNode).mapToDouble(own -> own == zone ? number : 0).toArray();
  }
}
