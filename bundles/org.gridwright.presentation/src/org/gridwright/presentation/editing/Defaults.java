package org.gridwright.presentation.editing;

import java.time.Year;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.AdjustableLoad;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.CandidateBattery;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.DailyWindow;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.ExistingBattery;
import org.gridwright.model.study.ExistingUnit;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.Substitution;
import org.gridwright.model.study.Technology;
import org.gridwright.model.study.ThermostaticLoad;
import org.gridwright.model.study.UninterruptibleLoad;
import org.gridwright.model.study.Unit;
import org.gridwright.model.study.Weather;

/** The values with which new elements start. Any drawing made of them has a plan. */
public final class Defaults {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private Defaults() {}

  /** A study with a DSO and two policies, for the years that follow the given one. */
  public static Study study(Year now) {
    Study study = FACTORY.createStudy();
    study.setName("New study");
    study.setCurrency("USD");
    Horizon horizon = FACTORY.createHorizon();
    horizon.setStart(now.plusYears(1).atMonth(1).toString());
    horizon.setMonths(24);
    horizon.setTypicalDays(DayGroups.ENOUGH);
    horizon.setDiscountRate(0.05);
    horizon.setLoadGrowth(0.03);
    study.setHorizon(horizon);
    Dso dso = named(FACTORY.createDso(), "DSO");
    dso.setGridTariff(ReadyProfile.GRID_PRICE.in(study));
    study.setDso(dso);
    study.getPolicies().add(named(FACTORY.createPolicy(), "Paid response"));
    Policy none = named(FACTORY.createPolicy(), "No response");
    none.setResponse(Response.NONE);
    study.getPolicies().add(none);
    return study;
  }

  static Site solarSite(Study study) {
    Site site = named(FACTORY.createSite(), "Solar site");
    for (int i = 0; i < 3; i++) {
      CandidateUnit unit = solarUnit(study);
      unit.setCapitalCostPerKw(unit.getCapitalCostPerKw() + 100 * i);
      site.getUnits().add(unit);
    }
    return site;
  }

  static Site windSite(Study study) {
    Site site = named(FACTORY.createSite(), "Wind site");
    site.getUnits().add(windUnit(study));
    return site;
  }

  static Site emptySite() {
    return named(FACTORY.createSite(), "Site");
  }

  static CandidateUnit solarUnit(Study study) {
    CandidateUnit unit = solar(named(FACTORY.createCandidateUnit(), "Solar 1"), study);
    unit.setCapitalCostPerKw(850);
    unit.setLeadMonths(2);
    return unit;
  }

  static CandidateUnit windUnit(Study study) {
    CandidateUnit unit = named(FACTORY.createCandidateUnit(), "Turbine 1");
    unit.setTechnology(Technology.WIND);
    unit.setCapacityKw(150);
    unit.setOutput(ReadyProfile.WIND.in(study));
    unit.setUpkeepPerKwYear(40);
    unit.setCapitalCostPerKw(1600);
    unit.setLeadMonths(6);
    unit.setLifetimeYears(20);
    return unit;
  }

  static ExistingUnit existingUnit(Study study) {
    return solar(named(FACTORY.createExistingUnit(), "Existing unit"), study);
  }

  private static <T extends Unit> T solar(T unit, Study study) {
    unit.setCapacityKw(100);
    unit.setOutput(ReadyProfile.SUN.in(study));
    unit.setUpkeepPerKwYear(12);
    return unit;
  }

  static CandidateBattery battery() {
    CandidateBattery battery = storing(named(FACTORY.createCandidateBattery(), "Battery 1"));
    battery.setCapitalCostPerKw(900);
    battery.setLeadMonths(3);
    battery.setLifetimeYears(15);
    return battery;
  }

  static ExistingBattery existingBattery() {
    return storing(named(FACTORY.createExistingBattery(), "Existing battery"));
  }

  private static <T extends Battery> T storing(T battery) {
    battery.setCapacityKw(50);
    battery.setWearCost(0.005);
    battery.setUpkeepPerKwYear(10);
    return battery;
  }

  /** A kilometre of medium-voltage cable, or a length that suits the voltage of its feeder. */
  static Bus bus(Bus feeder) {
    Bus bus = FACTORY.createBus();
    bus.setId("bus-1");
    bus.setParent(feeder);
    bus.setPowerFactor(0.95);
    bus.setMinVoltage(0.9);
    bus.setMaxVoltage(1.1);
    BranchData.Line.usual(feeder == null ? 0 : feeder.getKv()).applyTo(bus);
    return bus;
  }

  /** Doubles the rating. */
  static Reinforcement reinforcement(Bus bus) {
    Reinforcement reinforcement = named(FACTORY.createReinforcement(), "Reinforcement 1");
    Double rating = bus.getRatingKw();
    reinforcement.setCapacityKw(rating != null && rating > 0 ? rating : 1000);
    reinforcement.setCapitalCostPerKw(100);
    reinforcement.setLeadMonths(6);
    reinforcement.setLifetimeYears(40);
    return reinforcement;
  }

  static Aggregator aggregator(Study study) {
    Aggregator aggregator = named(FACTORY.createAggregator(), "Aggregator");
    aggregator.setTariff(ReadyProfile.WHOLESALE.in(study));
    aggregator.getIncentives().add(incentive());
    aggregator.getPrograms().add(program());
    return aggregator;
  }

  static Incentive incentive() {
    Incentive incentive = evening(FACTORY.createIncentive());
    incentive.setRate(0.04);
    return incentive;
  }

  static Program program() {
    Program program = evening(named(FACTORY.createProgram(), "Evening peak"));
    program.setRate(0.03);
    program.setMinReductionShare(0.05);
    program.setMinHours(2);
    return program;
  }

  private static <T extends DailyWindow> T evening(T window) {
    window.setFromHour(17);
    window.setToHour(21);
    return window;
  }

  static Consumer homes(Study study) {
    return responsive(study, "Homes", 150, ReadyProfile.HOME, 1);
  }

  static Consumer businesses(Study study) {
    return responsive(study, "Shops", 10, ReadyProfile.WORKDAY, 8);
  }

  private static Consumer responsive(
      Study study, String name, int count, ReadyProfile shape, double peakKw) {
    Consumer consumer = named(FACTORY.createConsumer(), name);
    consumer.setCount(count);
    consumer.setTariff(ReadyProfile.RETAIL.in(study));
    consumer.setDiscomfortRate(0.005);
    consumer.getLoads().add(sized(nonDeferrableLoad(study), shape.in(study), peakKw));
    consumer.getLoads().add(sized(flexibleLoad(study), shape.in(study), peakKw / 2));
    return consumer;
  }

  static Consumer largeConsumer(Study study) {
    Consumer consumer = named(FACTORY.createConsumer(), "Factory");
    consumer.setTariff(ReadyProfile.WHOLESALE.in(study));
    consumer.getLoads().add(sized(nonDeferrableLoad(study), ReadyProfile.WORKDAY.in(study), 200));
    return consumer;
  }

  static Load nonDeferrableLoad(Study study) {
    return sized(named(FACTORY.createNonDeferrableLoad(), "Base"), ReadyProfile.HOME.in(study), 1);
  }

  static Load flexibleLoad(Study study) {
    return adjustable(named(FACTORY.createFlexibleLoad(), "Appliances"), study);
  }

  static Load thermostaticLoad(Study study) {
    ThermostaticLoad load = named(FACTORY.createThermostaticLoad(), "Heating and cooling");
    load.setBufferKwh(1);
    return adjustable(load, study);
  }

  private static Load adjustable(AdjustableLoad load, Study study) {
    load.setMaxDown(0.5);
    load.setMaxUp(0.5);
    return sized(load, ReadyProfile.HOME.in(study), 0.5);
  }

  static Load uninterruptibleLoad(Study study) {
    UninterruptibleLoad load = named(FACTORY.createUninterruptibleLoad(), "Batch run");
    load.setEarlierHours(4);
    load.setLaterHours(3);
    return sized(load, ReadyProfile.BATCH.in(study), 0.1);
  }

  private static Load sized(Load load, Profile profile, double scale) {
    load.setProfile(profile);
    load.setScale(scale);
    return load;
  }

  /** Takes what probability is left, so that the user's own figures stay as they are. */
  static Weather weather(Study study) {
    Weather weather = named(FACTORY.createWeather(), "Weather");
    double taken = study.getWeathers().stream().mapToDouble(Weather::getProbability).sum();
    weather.setProbability(Math.max(0, Math.round((1 - taken) * 1e12) / 1e12));
    return weather;
  }

  static Policy policy() {
    return named(FACTORY.createPolicy(), "Policy");
  }

  /** Replaces a profile by itself, which changes nothing until the user chooses another. */
  static Substitution substitution(Study study, EObject owner) {
    Set<EObject> replaced = new HashSet<>();
    owner.eContents().forEach(other -> replaced.add(((Substitution) other).getProfile()));
    Stream<Profile> suited =
        owner instanceof Weather
            ? Elements.all(study, Unit.class).stream().map(Unit::getOutput)
            : Elements.all(study, Consumer.class).stream().map(Consumer::getTariff);
    ReadyProfile fallback = owner instanceof Weather ? ReadyProfile.SUN : ReadyProfile.RETAIL;
    Profile profile =
        Stream.concat(suited, study.getProfiles().stream())
            .filter(candidate -> candidate != null && !replaced.contains(candidate))
            .findFirst()
            .orElseGet(() -> fallback.addTo(study));
    Substitution substitution = FACTORY.createSubstitution();
    substitution.setProfile(profile);
    substitution.setBy(profile);
    return substitution;
  }

  static Profile profile() {
    Profile profile = FACTORY.createProfile();
    profile.setId("profile");
    profile.setValues(new double[] {1});
    return profile;
  }

  private static <T extends NamedElement> T named(T element, String name) {
    element.setName(name);
    return element;
  }
}
