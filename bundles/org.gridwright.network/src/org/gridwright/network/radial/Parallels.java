package org.gridwright.network.radial;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;

/** Replaces branches that run side by side with their equivalent. */
final class Parallels {
  /** Unlike taps would drive a current round the pair, which is then a true ring. */
  private record Route(int from, int to, double ratio, double shiftDegrees) {}

  private Parallels() {}

  static List<Branch> merge(Network network) {
    return groups(network).stream().map(Parallels::equivalent).toList();
  }

  static Collection<List<Branch>> groups(Network network) {
    Map<Route, List<Branch>> routes = new LinkedHashMap<>();
    for (Branch branch : network.branches()) {
      Branch.Tap tap = branch.tap();
      boolean symmetric =
          tap.ratio() == 1
              && tap.shiftDegrees() == 0
              && network.buses().get(branch.from()).kv() == network.buses().get(branch.to()).kv();
      int from = symmetric ? Math.min(branch.from(), branch.to()) : branch.from();
      Route route = new Route(from, branch.other(from), tap.ratio(), tap.shiftDegrees());
      routes.computeIfAbsent(route, key -> new ArrayList<>()).add(branch);
    }
    return routes.values();
  }

  static Branch equivalent(List<Branch> group) {
    Branch first = group.get(0);
    if (group.size() == 1) {
      return first;
    }
    double g = 0;
    double b = 0;
    List<Branch> shorts = new ArrayList<>();
    for (Branch branch : group) {
      double size2 = Math.pow(impedance(branch), 2);
      if (size2 == 0) {
        shorts.add(branch);
      } else {
        g += branch.resistanceOhm() / size2;
        b += branch.reactanceOhm() / size2;
      }
    }
    double r = shorts.isEmpty() ? g / (g * g + b * b) : 0;
    double x = shorts.isEmpty() ? b / (g * g + b * b) : 0;
    // Power divides by admittance, so the pair is full as soon as one of them is.
    double rating =
        shorts.isEmpty()
            ? group.stream()
                .mapToDouble(branch -> branch.ratingKva() * impedance(branch) / Math.hypot(r, x))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN)
            : shorts.stream().mapToDouble(Branch::ratingKva).sum();
    return new Branch(
        group.stream().map(Branch::name).collect(Collectors.joining(" beside ")),
        first.kind(),
        first.from(),
        first.to(),
        r,
        x,
        group.stream().mapToDouble(Branch::shuntKw).sum(),
        group.stream().mapToDouble(Branch::shuntKvar).sum(),
        rating,
        first.tap());
  }

  private static double impedance(Branch branch) {
    return Math.hypot(branch.resistanceOhm(), branch.reactanceOhm());
  }
}
