package org.gridwright.presentation.editing;

import static org.gridwright.model.study.StudyPackage.Literals.AGGREGATOR__CONSUMERS;
import static org.gridwright.model.study.StudyPackage.Literals.AGGREGATOR__INCENTIVES;
import static org.gridwright.model.study.StudyPackage.Literals.AGGREGATOR__PROGRAMS;
import static org.gridwright.model.study.StudyPackage.Literals.BUS__REINFORCEMENTS;
import static org.gridwright.model.study.StudyPackage.Literals.CONSUMER__LOADS;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__AGGREGATORS;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__BUSES;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__LARGE_CONSUMERS;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__SITES;
import static org.gridwright.model.study.StudyPackage.Literals.POLICY__SUBSTITUTIONS;
import static org.gridwright.model.study.StudyPackage.Literals.SITE__BATTERIES;
import static org.gridwright.model.study.StudyPackage.Literals.SITE__UNITS;
import static org.gridwright.model.study.StudyPackage.Literals.STUDY__POLICIES;
import static org.gridwright.model.study.StudyPackage.Literals.STUDY__PROFILES;
import static org.gridwright.model.study.StudyPackage.Literals.STUDY__RISK;
import static org.gridwright.model.study.StudyPackage.Literals.STUDY__WEATHERS;
import static org.gridwright.model.study.StudyPackage.Literals.WEATHER__SUBSTITUTIONS;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.diagram.Icon;

/** Every kind of ours that can be added to a study. */
public enum Template implements Addition {
  SOLAR_SITE("Solar site", "A place with three solar units that could be built.", DSO__SITES),
  WIND_SITE("Wind site", "A place with a turbine that could be built.", DSO__SITES),
  SOLAR_UNIT("Solar unit", "One more solar unit that could be built at a site.", SITE__UNITS),
  WIND_UNIT("Wind unit", "One more turbine that could be built at a site.", SITE__UNITS),
  EXISTING_UNIT("Existing unit", "A unit that is already in service at a site.", SITE__UNITS),
  BATTERY("Battery", "A battery that could be built at a site.", SITE__BATTERIES),
  AGGREGATOR(
      "Aggregator", "Buys from the DSO and pays its consumers to move load.", DSO__AGGREGATORS),
  HOMES(
      "Homes",
      "Consumers with an evening peak, who buy from an aggregator.",
      AGGREGATOR__CONSUMERS),
  BUSINESSES(
      "Businesses",
      "Consumers with a daytime peak, who buy from an aggregator.",
      AGGREGATOR__CONSUMERS),
  PROGRAM(
      "Program",
      "An aggregator's offer to pay for a reduction when it calls.",
      AGGREGATOR__PROGRAMS),
  LARGE_CONSUMER(
      "Large consumer", "Buys from the DSO and does not move load.", DSO__LARGE_CONSUMERS),
  BUS("Bus", "A node of the network, with the line that feeds it.", DSO__BUSES),
  REINFORCEMENT(
      "Reinforcement",
      "A cable or transformer that could be built beside the one that feeds a bus.",
      BUS__REINFORCEMENTS),
  EXISTING_BATTERY(
      "Existing battery", "A battery that is already in service at a site.", SITE__BATTERIES),
  INCENTIVE(
      "Incentive", "What the DSO pays an aggregator in certain hours.", AGGREGATOR__INCENTIVES),
  NON_DEFERRABLE_LOAD("Non-deferrable load", "Can at most be dimmed or raised.", CONSUMER__LOADS),
  FLEXIBLE_LOAD("Flexible load", "Can move freely within the day.", CONSUMER__LOADS),
  THERMOSTATIC_LOAD(
      "Thermostatic load", "Can move as far as its store of heat allows.", CONSUMER__LOADS),
  UNINTERRUPTIBLE_LOAD(
      "Uninterruptible load", "Can start earlier or later, whole.", CONSUMER__LOADS),
  WEATHER("Weather", "One way in which sun and wind may turn out.", STUDY__WEATHERS),
  OTHER_OUTPUT("Replaced output", "Replaces an output in one weather.", WEATHER__SUBSTITUTIONS),
  RISK("Risk", "How much the DSO minds a bad weather.", STUDY__RISK),
  POLICY("Policy", "A set of incentives, promises and tariffs to solve for.", STUDY__POLICIES),
  OTHER_TARIFF("Replaced tariff", "Replaces a tariff under one policy.", POLICY__SUBSTITUTIONS),
  PROFILE("Profile", "A price, a load or an output over time.", STUDY__PROFILES);

  private final String label;
  private final String help;
  private final EReference containment;

  Template(String label, String help, EReference containment) {
    this.label = label;
    this.help = help;
    this.containment = containment;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public Icon icon() {
    return switch (this) {
      case SOLAR_SITE, SOLAR_UNIT -> Icon.SOLAR;
      case WIND_SITE, WIND_UNIT -> Icon.WIND;
      case EXISTING_UNIT -> Icon.GENERATOR;
      case EXISTING_BATTERY -> Icon.BATTERY;
      case HOMES, BUSINESSES -> Icon.CONSUMER;
      case NON_DEFERRABLE_LOAD, FLEXIBLE_LOAD, THERMOSTATIC_LOAD, UNINTERRUPTIBLE_LOAD -> Icon.LOAD;
      case OTHER_OUTPUT, OTHER_TARIFF -> Icon.SUBSTITUTION;
      default -> Icon.valueOf(name());
    };
  }

  @Override
  public EReference containment() {
    return containment;
  }

  @Override
  public EObject addTo(Study study, EObject near) {
    EObject parent = parent(study, near, containment.getEContainingClass());
    if (!containment.isMany()) {
      if (!parent.eIsSet(containment)) {
        parent.eSet(containment, create(study, parent, near));
      }
      return (EObject) parent.eGet(containment);
    }
    EObject added = add(parent, containment, create(study, parent, near));
    Connections.hang(added, Connections.busAt(near));
    return added;
  }

  /** Finds or creates an element of the type, as close to {@code near} as may be. */
  static EObject parent(Study study, EObject near, EClass type) {
    Bus bus = Connections.busAt(near);
    if (bus != null && type == StudyPackage.Literals.BUS) {
      return bus;
    }
    boolean inSite = near instanceof Site || near instanceof Unit || near instanceof Battery;
    if (bus != null && type == StudyPackage.Literals.SITE && !inSite) {
      return siteOn(study, bus);
    }
    for (EObject at = near == null ? study : near; at != null; at = at.eContainer()) {
      if (type.isInstance(at)) {
        return at;
      }
      List<EObject> below = Elements.all(at, type);
      if (!below.isEmpty()) {
        return below.get(below.size() - 1);
      }
    }
    if (type.getEPackage() != StudyPackage.eINSTANCE) {
      throw new BadValueException(
          "The study has no place for it. Add “" + FeatureInfo.labelOf(type) + "” first.");
    }
    return switch (type.getClassifierID()) {
      case StudyPackage.SITE -> add(study.getDso(), DSO__SITES, Defaults.emptySite());
      case StudyPackage.AGGREGATOR -> AGGREGATOR.addTo(study, null);
      case StudyPackage.CONSUMER -> HOMES.addTo(study, null);
      case StudyPackage.BUS -> BUS.addTo(study, null);
      case StudyPackage.WEATHER -> WEATHER.addTo(study, null);
      case StudyPackage.POLICY -> POLICY.addTo(study, null);
      default -> throw new IllegalArgumentException("The study has no " + type.getName());
    };
  }

  private static EObject siteOn(Study study, Bus bus) {
    for (Site site : study.getDso().getSites()) {
      if (site.getBus() == bus) {
        return site;
      }
    }
    Site site = Defaults.emptySite();
    site.setBus(bus);
    return add(study.getDso(), DSO__SITES, site);
  }

  private static EObject add(EObject parent, EReference containment, EObject element) {
    Elements.children(parent, containment).add(element);
    Names.makeUnique(List.of(element));
    return element;
  }

  private EObject create(Study study, EObject parent, EObject near) {
    return switch (this) {
      case SOLAR_SITE -> Defaults.solarSite(study);
      case WIND_SITE -> Defaults.windSite(study);
      case SOLAR_UNIT -> Defaults.solarUnit(study);
      case WIND_UNIT -> Defaults.windUnit(study);
      case EXISTING_UNIT -> Defaults.existingUnit(study);
      case BATTERY -> Defaults.battery();
      case EXISTING_BATTERY -> Defaults.existingBattery();
      case BUS -> Defaults.bus(Connections.busAt(near));
      case REINFORCEMENT -> Defaults.reinforcement((Bus) parent);
      case AGGREGATOR -> Defaults.aggregator(study);
      case HOMES -> Defaults.homes(study);
      case BUSINESSES -> Defaults.businesses(study);
      case PROGRAM -> Defaults.program();
      case LARGE_CONSUMER -> Defaults.largeConsumer(study);
      case INCENTIVE -> Defaults.incentive();
      case NON_DEFERRABLE_LOAD -> Defaults.nonDeferrableLoad(study);
      case FLEXIBLE_LOAD -> Defaults.flexibleLoad(study);
      case THERMOSTATIC_LOAD -> Defaults.thermostaticLoad(study);
      case UNINTERRUPTIBLE_LOAD -> Defaults.uninterruptibleLoad(study);
      case WEATHER -> Defaults.weather(study);
      case OTHER_OUTPUT, OTHER_TARIFF -> Defaults.substitution(study, parent);
      case RISK -> StudyFactory.eINSTANCE.createRisk();
      case POLICY -> Defaults.policy();
      case PROFILE -> Defaults.profile();
    };
  }
}
