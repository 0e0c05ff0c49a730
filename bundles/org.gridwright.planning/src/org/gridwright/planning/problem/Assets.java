package org.gridwright.planning.problem;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.CandidateAsset;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.ExistingAsset;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Unit;

/** Copies a study's buses, and its sites with their units and batteries. */
final class Assets {
  /** When an asset may be ordered, and for how long it then serves. */
  private record Terms(
      boolean candidate, double price, double decline, int lead, int life, int first, int last) {}

  final List<BusData> buses = new ArrayList<>();
  final List<SiteData> sites = new ArrayList<>();
  final List<UnitData> units = new ArrayList<>();
  final List<BatteryData> batteries = new ArrayList<>();
  final List<ReinforcementData> reinforcements = new ArrayList<>();
  private final Timeline timeline;
  private final Map<Bus, Integer> places = new HashMap<>();

  /** Takes a unit's output by weather. */
  Assets(Dso dso, Policy policy, Timeline timeline, Function<Unit, List<Series>> outputs) {
    this.timeline = timeline;
    dso.getBuses().forEach(bus -> places.put(bus, places.size()));
    dso.getBuses().forEach(this::addBus);
    int allUnits = dso.getSites().stream().mapToInt(site -> site.getUnits().size()).sum();
    for (Site site : dso.getSites()) {
      int firstUnit = units.size();
      int firstBattery = batteries.size();
      for (Unit unit : site.getUnits()) {
        addUnit(
            unit, index(site.getBus()), terms(unit, policy.isBuildUnits()), outputs.apply(unit));
      }
      for (Battery battery : site.getBatteries()) {
        addBattery(
            battery, allUnits, index(site.getBus()), terms(battery, policy.isBuildBatteries()));
      }
      sites.add(
          new SiteData(
              Objects.toString(site.getName(), ""),
              limit(site.getMaxCapacityKw()),
              site.getMinIntervalMonths(),
              List.copyOf(units.subList(firstUnit, units.size())),
              List.copyOf(batteries.subList(firstBattery, batteries.size()))));
    }
    for (Bus bus : dso.getBuses()) {
      for (Reinforcement one : bus.getReinforcements()) {
        addReinforcement(one, index(bus), terms(one, policy.isBuildReinforcements()));
      }
    }
  }

  /** Returns a bus's index; null is the grid connection. */
  int index(Bus bus) {
    return bus == null ? BusData.GRID : places.get(bus);
  }

  static double limit(Double value) {
    return value == null ? Double.POSITIVE_INFINITY : value;
  }

  private void addBus(Bus bus) {
    buses.add(
        new BusData(
            buses.size(),
            bus.getId(),
            bus.getName() == null || bus.getName().isBlank() ? bus.getId() : bus.getName(),
            index(bus.getParent()),
            limit(bus.getRatingKw()),
            bus.getKv(),
            bus.getResistanceOhm(),
            bus.getReactanceOhm(),
            bus.getPowerFactor(),
            Objects.requireNonNullElse(bus.getMinVoltage(), 0.0),
            limit(bus.getMaxVoltage()),
            Objects.requireNonNullElse(bus.getHeldVoltage(), 0.0)));
  }

  private void addUnit(Unit unit, int bus, Terms terms, List<Series> outputs) {
    units.add(
        new UnitData(
            units.size(),
            unit.getName(),
            unit.getTechnology(),
            terms.candidate,
            unit.getCapacityKw(),
            outputs,
            unit.getUpkeepPerKwYear(),
            terms.price,
            terms.decline,
            terms.lead,
            terms.life,
            terms.first,
            terms.last,
            bus));
  }

  private void addBattery(Battery battery, int allUnits, int bus, Terms terms) {
    batteries.add(
        new BatteryData(
            allUnits + batteries.size(),
            battery.getName(),
            bus,
            terms.candidate,
            battery.getCapacityKw(),
            battery.getHours(),
            battery.getEfficiency(),
            battery.getWearCost(),
            battery.getUpkeepPerKwYear(),
            terms.price,
            terms.decline,
            terms.lead,
            terms.life,
            terms.first,
            terms.last));
  }

  private void addReinforcement(Reinforcement one, int bus, Terms terms) {
    reinforcements.add(
        new ReinforcementData(
            units.size() + batteries.size() + reinforcements.size(),
            one.getName(),
            bus,
            one.getCapacityKw(),
            one.getUpkeepPerKwYear(),
            terms.price,
            terms.decline,
            terms.lead,
            terms.life,
            terms.first,
            terms.last));
  }

  private Terms terms(Asset asset, boolean mayBeBuilt) {
    int months = timeline.months();
    if (asset instanceof CandidateAsset candidate) {
      int lead = candidate.getLeadMonths();
      return new Terms(
          true,
          candidate.getCapitalCostPerKw(),
          candidate.getCostDecline(),
          lead,
          (int) (12 * candidate.getLifetimeYears() + 0.5),
          Math.max(0, month(candidate.getEarliestOrder(), 0)),
          mayBeBuilt ? Math.min(months - lead - 1, month(candidate.getLatestOrder(), months)) : -1);
    }
    return new Terms(
        false, 0, 0, 0, Math.max(0, month(((ExistingAsset) asset).getRetires(), months)), 0, -1);
  }

  private int month(String text, int otherwise) {
    return text == null || text.isEmpty() ? otherwise : timeline.month(YearMonth.parse(text));
  }
}
