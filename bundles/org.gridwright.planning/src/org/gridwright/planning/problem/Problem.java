package org.gridwright.planning.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;

/**
 * One study under one policy. Lists keep the study's order, and a plan refers to them by index.
 *
 * @param name the study's name
 * @param units the units of all sites
 * @param consumers the consumers of all aggregators
 * @param weathers at least one; a study with none has one with an empty name
 * @param batteries the batteries of all sites
 * @param reinforcements the reinforcements of all buses
 */
public record Problem(
    String name,
    String currency,
    PolicyData policy,
    Timeline timeline,
    DsoData dso,
    RiskData risk,
    List<WeatherData> weathers,
    List<SiteData> sites,
    List<UnitData> units,
    List<AggregatorData> aggregators,
    List<ConsumerData> consumers,
    List<ConsumerData> largeConsumers,
    List<RuleData> rules,
    @Added("[]") List<BatteryData> batteries,
    @Added("[]") List<BusData> buses,
    @Added("[]") List<ReinforcementData> reinforcements,
    @Added("1") DayChoice dayChoice) {
  /** Makes one with no batteries and no network. */
  public Problem(
      String name,
      String currency,
      PolicyData policy,
      Timeline timeline,
      DsoData dso,
      RiskData risk,
      List<WeatherData> weathers,
      List<SiteData> sites,
      List<UnitData> units,
      List<AggregatorData> aggregators,
      List<ConsumerData> consumers,
      List<ConsumerData> largeConsumers,
      List<RuleData> rules) {
    this(
        name,
        currency,
        policy,
        timeline,
        dso,
        risk,
        weathers,
        sites,
        units,
        aggregators,
        consumers,
        largeConsumers,
        rules,
        List.of(),
        List.of(),
        List.of(),
        DayChoice.ONE);
  }

  /**
   * Takes the snapshot. The study must have no validation errors, and the policy must be its own.
   *
   * @throws org.gridwright.planning.PlanningException if a load or rule is of a kind that no
   *     plug-in can read
   */
  public static Problem of(Study study, Policy policy) {
    return Snapshot.of(study, policy);
  }

  /** Returns the units, then the batteries, then the reinforcements. */
  public List<AssetData> assets() {
    List<AssetData> all = new ArrayList<>(units);
    all.addAll(batteries);
    all.addAll(reinforcements);
    return Collections.unmodifiableList(all);
  }

  /** Tells whether load may be shed, as it may where there is an import limit or a network. */
  public boolean mayShed() {
    return Double.isFinite(dso.importLimitKw()) || !buses.isEmpty();
  }

  /** Returns the whole system's demand in each step of a day, before any response. */
  public double[] baseDemand(int day) {
    double[] demand = new double[timeline.steps()];
    for (AggregatorData aggregator : aggregators) {
      aggregator.base().addTo(demand, day, 1);
    }
    for (ConsumerData consumer : largeConsumers) {
      consumer.base().addTo(demand, day, consumer.count());
    }
    return demand;
  }

  /**
   * Returns a hash of all that decides the plan. It stays the same across runs, and changes with
   * any such edit.
   */
  public String fingerprint() {
    return Fingerprint.of(this);
  }
}
