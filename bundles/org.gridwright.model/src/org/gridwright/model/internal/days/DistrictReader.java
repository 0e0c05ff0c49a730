package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridwright.model.internal.days.District.Branch;
import org.gridwright.model.internal.days.District.Capacity;
import org.gridwright.model.internal.days.District.Connection;
import org.gridwright.model.internal.days.District.Demand;
import org.gridwright.model.internal.days.District.Offer;
import org.gridwright.model.internal.days.District.Plant;
import org.gridwright.model.internal.days.District.Storage;
import org.gridwright.model.internal.days.District.Tariffs;
import org.gridwright.model.internal.structure.Parts;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.model.study.Weather;

/** Takes the {@link District} from a valid study. */
final class DistrictReader {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Study study;
  private final Dso dso;
  private final double years;
  private final List<Bus> buses;
  private final Map<Bus, Integer> places = new HashMap<>();
  private final Map<Profile, Curve> curves = new HashMap<>();

  private DistrictReader(Study study) {
    this.study = study;
    dso = study.getDso();
    years = (study.getHorizon().getMonths() - 1) / 12.0;
    buses = Parts.inFeedingOrder(dso);
    buses.forEach(bus -> places.put(bus, places.size()));
  }

  static District read(Study study) {
    return new DistrictReader(study).district();
  }

  private District district() {
    Map<Profile, List<Unit>> byOutput = new LinkedHashMap<>();
    List<Battery> batteries = new ArrayList<>();
    for (Site site : dso.getSites()) {
      for (Unit unit : site.getUnits()) {
        byOutput.computeIfAbsent(unit.getOutput(), output -> new ArrayList<>()).add(unit);
      }
      batteries.addAll(site.getBatteries());
    }
    Offers pricing = new Offers(study.getHorizon());
    List<Offer> offers = new ArrayList<>(pricing.of(-1, batteries));
    List<Plant> plants = new ArrayList<>();
    for (List<Unit> units : byOutput.values()) {
      offers.addAll(pricing.of(plants.size(), units));
      plants.add(plant(units));
    }
    return new District(
        Dates.of(study),
        study.getHorizon().getTypicalDays(),
        study.getHorizon().getMonths() >= 12,
        StrictMath.pow(1 + study.getHorizon().getLoadGrowth(), years),
        demands(),
        plants,
        study.getWeathers().isEmpty()
            ? List.of(1.0)
            : study.getWeathers().stream().map(Weather::getProbability).toList(),
        study.getPolicies().stream().map(this::tariffs).distinct().toList(),
        new Connection(
            Objects.requireNonNullElse(dso.getImportLimitKw(), NO_LIMIT),
            dso.getExportLimitKw(),
            dso.getCurtailmentCost(),
            dso.getPeakCharge(),
            squared(dso.getSourceVoltage(), 1)),
        batteries.stream()
            .filter(Offers::isCertain)
            .map(Offers::storageOf)
            .reduce(Storage.NONE, (sum, more) -> sum.plus(more, 1)),
        offers,
        buses.stream().map(this::branch).toList(),
        others(),
        Dates.fullYears(study).stream().map(this::curve).toList());
  }

  /** Returns a profile as it is in the middle of the horizon; one that is left out is zero. */
  private Curve curve(Profile profile) {
    return profile == null
        ? new Curve(new double[1], 1)
        : curves.computeIfAbsent(
            profile,
            p -> new Curve(p.getValues(), StrictMath.pow(1 + p.getAnnualGrowth(), years / 2)));
  }

  private int place(Bus bus) {
    return places.getOrDefault(bus, District.GRID);
  }

  private List<Demand> demands() {
    Map<Demand, Double> scales = new LinkedHashMap<>();
    for (Consumer consumer : Parts.consumers(dso)) {
      for (Load load : consumer.getLoads()) {
        Demand shape = new Demand(curve(load.getProfile()), 1, place(consumer.getBus()));
        scales.merge(shape, consumer.getCount() * load.getScale(), Double::sum);
      }
    }
    return scales.entrySet().stream()
        .map(each -> new Demand(each.getKey().curve(), each.getValue(), each.getKey().bus()))
        .toList();
  }

  private Plant plant(List<Unit> units) {
    Map<Integer, Capacity> byBus = new LinkedHashMap<>();
    for (Unit unit : units) {
      int bus = place(((Site) unit.eContainer()).getBus());
      double certain = Offers.isCertain(unit) ? unit.getCapacityKw() : 0;
      byBus.merge(
          bus,
          new Capacity(bus, certain, unit.getCapacityKw() - certain),
          (a, b) ->
              new Capacity(bus, a.certainKw() + b.certainKw(), a.possibleKw() + b.possibleKw()));
    }
    return new Plant(byWeather(units.get(0).getOutput()), List.copyOf(byBus.values()));
  }

  private List<Curve> byWeather(Profile output) {
    return study.getWeathers().isEmpty()
        ? List.of(curve(output))
        : study.getWeathers().stream()
            .map(weather -> curve(Parts.replaced(output, weather.getSubstitutions())))
            .toList();
  }

  private Tariffs tariffs(Policy policy) {
    return new Tariffs(
        curve(Parts.replaced(dso.getGridTariff(), policy.getSubstitutions())),
        curve(Parts.replaced(dso.getExportTariff(), policy.getSubstitutions())));
  }

  private Branch branch(Bus bus) {
    double perOhm = bus.getKv() == 0 ? 0 : 2 / (1000 * bus.getKv() * bus.getKv());
    double factor = bus.getPowerFactor();
    return new Branch(
        place(bus.getParent()),
        Objects.requireNonNullElse(bus.getRatingKw(), NO_LIMIT),
        perOhm * bus.getResistanceOhm(),
        perOhm * bus.getReactanceOhm(),
        Math.sqrt(1 - factor * factor) / factor,
        squared(bus.getMinVoltage(), -NO_LIMIT),
        squared(bus.getMaxVoltage(), NO_LIMIT),
        squared(bus.getHeldVoltage(), 0));
  }

  private static double squared(Double voltage, double otherwise) {
    return voltage == null ? otherwise : voltage * voltage;
  }

  private List<Curve> others() {
    List<Profile> others = new ArrayList<>();
    others.add(dso.getGridEmissions());
    dso.getAggregators().stream().map(Aggregator::getTariff).forEach(others::add);
    for (Consumer consumer : Parts.consumers(dso)) {
      others.add(consumer.getTariff());
      others.add(consumer.getDiscomfortShape());
    }
    Stream<Profile> replacements =
        study.getPolicies().stream()
            .flatMap(policy -> policy.getSubstitutions().stream())
            .map(replacement -> replacement.getBy());
    int steps = Dates.stepsOf(study);
    return Stream.concat(others.stream(), replacements)
        .filter(profile -> profile != null && Dates.isFullYear(profile.getValues(), steps))
        .map(this::curve)
        .distinct()
        .toList();
  }
}
