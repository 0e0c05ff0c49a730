package org.gridwright.planning.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.DailyWindow;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Risk;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.Substitution;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.internal.math.Steps;

/** Copies a study under one policy into a {@link Problem}. */
final class Snapshot {

  private final Study study;
  private final Policy policy;
  private final Timeline timeline;
  private final Profiles profiles;
  private final Kinds kinds;
  private final Series zero;
  private final Series one;
  private final Assets assets;
  private final List<ConsumerData> consumers = new ArrayList<>();

  static Problem of(Study study, Policy policy) {
    List<Integer> groups = Arrays.stream(DayGroups.of(study)).boxed().toList();
    Timeline timeline = Calendar.timeline(study.getHorizon(), groups);
    return new Snapshot(study, policy, timeline, Profiles::meanDays)
        .take(groups.isEmpty() && !RealDays.existIn(study) ? DayChoice.ONE : choice(study, policy));
  }

  /** Keeps a copy of the study, which may be edited meanwhile. */
  private static DayChoice choice(Study original, Policy its) {
    Study study = EcoreUtil.copy(original);
    Policy policy = study.getPolicies().get(original.getPolicies().indexOf(its));
    Horizon horizon = study.getHorizon();
    return new DayChoice(
        horizon.getTypicalDays(),
        horizon.getDayGroups() != null,
        groups -> {
          synchronized (study) {
            return Calendar.fits(study, groups)
                ? new Snapshot(
                        study, policy, Calendar.timeline(horizon, groups), Profiles::meanDays)
                    .take(choice(study, policy))
                : null;
          }
        });
  }

  Snapshot(Study study, Policy policy, Timeline timeline, Profiles.Days days) {
    this.study = study;
    this.policy = policy;
    this.timeline = timeline;
    profiles = new Profiles(timeline, days, study.getHorizon().getLoadGrowth());
    kinds = new Kinds(profiles);
    zero = profiles.daily(0);
    one = profiles.daily(1);
    assets = new Assets(study.getDso(), policy, timeline, this::outputs);
  }

  Problem take(DayChoice choice) {
    Dso dso = study.getDso();
    List<AggregatorData> aggregators = new ArrayList<>();
    for (Aggregator aggregator : dso.getAggregators()) {
      aggregators.add(aggregator(aggregator, aggregators.size()));
    }
    List<ConsumerData> large = new ArrayList<>();
    for (Consumer consumer : dso.getLargeConsumers()) {
      large.add(consumer(consumer, large.size(), -1));
    }
    Risk risk = study.getRisk() == null ? StudyFactory.eINSTANCE.createRisk() : study.getRisk();
    List<WeatherData> weathers =
        study.getWeathers().stream()
            .map(w -> new WeatherData(w.getName(), w.getProbability()))
            .toList();
    return new Problem(
        Objects.toString(study.getName(), ""),
        Objects.toString(study.getCurrency(), ""),
        new PolicyData(
            policy.getName(),
            policy.getResponse(),
            policy.getAggregatorGain(),
            policy.getConsumerSaving(),
            policy.isSavingEveryDay(),
            policy.getCarbonPrice(),
            policy.isPayEveryReduction() && policy.getResponse() == Response.INCENTIVE),
        timeline,
        dso(dso),
        new RiskData(risk.getConfidence(), risk.getWeight(), risk.isInvestPerWeather()),
        weathers.isEmpty() ? List.of(new WeatherData("", 1)) : weathers,
        List.copyOf(assets.sites),
        List.copyOf(assets.units),
        List.copyOf(aggregators),
        List.copyOf(consumers),
        List.copyOf(large),
        study.getRules().stream()
            .map(rule -> new RuleData(rule.getName(), kinds.read(rule)))
            .toList(),
        List.copyOf(assets.batteries),
        List.copyOf(assets.buses),
        List.copyOf(assets.reinforcements),
        choice);
  }

  private DsoData dso(Dso dso) {
    return new DsoData(
        Objects.toString(dso.getName(), ""),
        tariff(dso.getGridTariff()),
        profiles.series(dso.getGridTariff()),
        dso.getExportTariff() == null ? zero : tariff(dso.getExportTariff()),
        Assets.limit(dso.getImportLimitKw()),
        dso.getExportLimitKw(),
        dso.getCurtailmentCost(),
        dso.getSheddingCost(),
        Assets.limit(dso.getAnnualBudget()),
        dso.getPeakCharge(),
        dso.getGridEmissions() == null ? zero.times(0) : profiles.series(dso.getGridEmissions()),
        dso.getSourceVoltage());
  }

  private List<Series> outputs(Unit unit) {
    return study.getWeathers().isEmpty()
        ? List.of(profiles.series(unit.getOutput()))
        : study.getWeathers().stream()
            .map(w -> substituted(unit.getOutput(), w.getSubstitutions()))
            .toList();
  }

  private AggregatorData aggregator(Aggregator aggregator, int index) {
    double[] incentive = new double[timeline.steps()];
    List<ProgramData> programs = new ArrayList<>();
    if (policy.getResponse() == Response.INCENTIVE) {
      for (Incentive offer : aggregator.getIncentives()) {
        Window window = window(offer);
        for (int step = 0; step < incentive.length; step++) {
          incentive[step] +=
              window.contains(step) ? policy.getIncentiveFactor() * offer.getRate() : 0;
        }
      }
      aggregator.getPrograms().stream()
          .map(this::program)
          .filter(p -> p.rate() > 0)
          .forEach(programs::add);
    }
    List<ConsumerData> members = new ArrayList<>();
    for (Consumer consumer : aggregator.getConsumers()) {
      members.add(consumer(consumer, consumers.size() + members.size(), index));
    }
    consumers.addAll(members);
    return new AggregatorData(
        index,
        aggregator.getName(),
        tariff(aggregator.getTariff()),
        profiles.series(aggregator.getTariff()),
        aggregator.getEnergyDown(),
        aggregator.getEnergyUp(),
        profiles.daily(incentive),
        List.copyOf(programs),
        List.copyOf(members),
        profiles.sum(members, ConsumerData::base, ConsumerData::count));
  }

  private ProgramData program(Program program) {
    int steps = (int) Math.ceil(Steps.in(program.getMinHours(), timeline.steps()));
    return new ProgramData(
        program.getName(),
        policy.getProgramFactor() * program.getRate(),
        program.getMinReductionKw(),
        program.getMinReductionShare(),
        Math.max(1, steps),
        window(program));
  }

  private ConsumerData consumer(Consumer consumer, int index, int aggregator) {
    List<LoadData> loads =
        consumer.getLoads().stream()
            .map(
                load ->
                    new LoadData(
                        load.getName(),
                        profiles.load(load.getProfile(), load.getScale()),
                        kinds.read(load)))
            .toList();
    Series shape =
        consumer.getDiscomfortShape() == null
            ? one
            : profiles.series(consumer.getDiscomfortShape());
    return new ConsumerData(
        index,
        aggregator,
        consumer.getName(),
        consumer.getCount(),
        tariff(consumer.getTariff()),
        profiles.series(consumer.getTariff()),
        shape.times(consumer.getDiscomfortRate()),
        consumer.getMaxDown(),
        consumer.getMaxUp(),
        loads,
        profiles.sum(loads, LoadData::base, load -> 1),
        assets.index(consumer.getBus()));
  }

  private Window window(DailyWindow window) {
    int minutes = study.getHorizon().getStepMinutes();
    Window typed = new Window(window.getFromHour(), window.getToHour(), minutes);
    Window rounded =
        new Window(Steps.toTheMinute(typed.fromHour()), Steps.toTheMinute(typed.toHour()), minutes);
    // Where rounding changes no step, the hours stay as typed, and so does the fingerprint.
    return IntStream.range(0, timeline.steps())
            .allMatch(step -> typed.contains(step) == rounded.contains(step))
        ? typed
        : rounded;
  }

  private Series tariff(Profile profile) {
    return substituted(profile, policy.getSubstitutions());
  }

  private Series substituted(Profile profile, List<Substitution> substitutions) {
    return profiles.series(
        substitutions.stream()
            .filter(s -> s.getProfile() == profile)
            .map(Substitution::getBy)
            .findFirst()
            .orElse(profile));
  }
}
