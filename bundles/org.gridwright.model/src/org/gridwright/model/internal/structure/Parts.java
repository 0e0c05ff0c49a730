package org.gridwright.model.internal.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Substitution;

/** Finds the parts of a study that no single list of it holds. The study need not be valid. */
public final class Parts {
  private Parts() {}

  /** Returns the aggregators' consumers and the large ones. */
  public static List<Consumer> consumers(Dso dso) {
    List<Consumer> consumers = new ArrayList<>();
    dso.getAggregators().forEach(aggregator -> consumers.addAll(aggregator.getConsumers()));
    consumers.addAll(dso.getLargeConsumers());
    return consumers;
  }

  /** Returns the units, batteries and reinforcements. */
  public static List<Asset> assets(Dso dso) {
    List<Asset> assets = new ArrayList<>();
    for (Site site : dso.getSites()) {
      assets.addAll(site.getUnits());
      assets.addAll(site.getBatteries());
    }
    dso.getBuses().forEach(bus -> assets.addAll(bus.getReinforcements()));
    return assets;
  }

  /**
   * Returns each bus after its parent. Those that the grid connection does not reach, behind a
   * circle or a missing bus, are left out.
   */
  public static List<Bus> inFeedingOrder(Dso dso) {
    Map<Bus, List<Bus>> children = new HashMap<>();
    for (Bus bus : dso.getBuses()) {
      children.computeIfAbsent(bus.getParent(), parent -> new ArrayList<>()).add(bus);
    }
    List<Bus> order = new ArrayList<>(children.getOrDefault(null, List.of()));
    for (int i = 0; i < order.size(); i++) {
      order.addAll(children.getOrDefault(order.get(i), List.of()));
    }
    return order;
  }

  /** Returns the profile that takes the place of one, which may be itself or null. */
  public static Profile replaced(Profile profile, List<Substitution> substitutions) {
    for (Substitution substitution : substitutions) {
      if (profile != null && substitution.getProfile() == profile) {
        return substitution.getBy();
      }
    }
    return profile;
  }
}
