package org.gridwright.series.networks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.FlexibleLoad;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.Technology;
import org.gridwright.model.study.Unit;
import org.gridwright.network.Network;
import org.gridwright.network.radial.Warnings;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.internal.Parties;
import org.gridwright.series.internal.consumers.Enrolment;
import org.gridwright.series.networks.ProfileChoice.Pick;

/**
 * A network's loads, generators and batteries, as elements that are not in the study yet. They may
 * refer to the study's profiles, which does not change it.
 */
final class Connections {
  private static final Pattern SOLAR = Pattern.compile("(?i)(?<!\\p{L})(pv|solar|photovolt)");
  private static final Pattern WIND = Pattern.compile("(?i)(?<!\\p{L})(wind|w[pt](?!\\p{L}))");

  private final Study study;
  private final NewBuses buses;
  private final FreeNames ids;
  private final FreeNames assetNames;
  private final List<Consumer> consumers = new ArrayList<>();
  private final Map<Bus, Site> sites = new LinkedHashMap<>();
  private final Map<Double, Profile> constants = new LinkedHashMap<>();

  Connections(Study study, NewBuses buses, FreeNames ids) {
    this.study = study;
    this.buses = buses;
    this.ids = ids;
    List<String> names = new ArrayList<>();
    study
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Asset asset) {
                names.add(asset.getName());
              }
            });
    assetNames = new FreeNames(names.stream(), "%s (%d)");
  }

  /** Makes a consumer of each load, whose peak is the load's power. */
  void addLoads(List<Network.Load> loads, Enrolment enrolment, Choices choices, Account account)
      throws ImportException {
    ProfileChoice shapes = new ProfileChoice(study, Setting.PROFILE, choices);
    double flexible = flexibleShare(choices);
    FreeNames names =
        new FreeNames(Parties.consumers(study.getDso()).stream().map(Consumer::getName), "%s (%d)");
    List<String> unshaped = new ArrayList<>();
    for (Network.Load given : loads) {
      Optional<Pick> shape = shapes.of(given.name());
      if (shape.isEmpty()) {
        unshaped.add(given.name());
        continue;
      }
      Consumer consumer = enrolment.consumer(names.take(given.name()));
      consumer.setBus(buses.at(given.bus()));
      Load load = flexible > 0 ? flexible(consumer, flexible) : fixed();
      load.setName("Load");
      load.setProfile(Objects.requireNonNullElseGet(shape.get().profile(), () -> constant(1)));
      load.setScale(NewBuses.round(given.kw() / shape.get().peak()));
      consumer.getLoads().add(load);
      consumers.add(consumer);
    }
    shapes.checkUsed("load", loads.stream().map(Network.Load::name).toList());
    if (!unshaped.isEmpty()) {
      throw shapes.question(study, "These loads need a profile: " + Warnings.list(unshaped));
    }
    account.note(
        "Each load's profile is scaled so that its highest value is the file's power."
            + (flexible > 0 ? " The discomfort is a default: check it." : " No load can move."));
  }

  /** Takes 0.2 or 20%. */
  private static double flexibleShare(Choices choices) throws ImportException {
    String text = choices.text(Setting.FLEXIBLE).orElse("0").strip();
    double share =
        text.matches("\\d{0,9}\\.?\\d{1,20} ?%?")
            ? Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1)
            : Double.NaN;
    if (!(share <= 1)) {
      throw new ImportException(
          Words.quote(text) + " is not a share from 0 to 1.", Setting.FLEXIBLE, "0.2, or 20%");
    }
    return NewBuses.round(share);
  }

  private static Load fixed() {
    return StudyFactory.eINSTANCE.createNonDeferrableLoad();
  }

  private static Load flexible(Consumer consumer, double share) {
    FlexibleLoad load = StudyFactory.eINSTANCE.createFlexibleLoad();
    load.setMaxDown(share);
    load.setMaxUp(share);
    consumer.setMaxDown(share);
    consumer.setMaxUp(share);
    return load;
  }

  /** Makes an existing unit of each generator. */
  void addGenerators(List<Network.Generator> generators, Choices choices, Account account)
      throws ImportException {
    ProfileChoice outputs = new ProfileChoice(study, Setting.OUTPUT, choices);
    Map<Technology, Optional<Profile>> usual = new EnumMap<>(Technology.class);
    List<String> steady = new ArrayList<>();
    for (Network.Generator given : generators) {
      Technology technology = technology(given);
      double capacityKw = given.capacityKw() > given.kw() ? given.capacityKw() : given.kw();
      Optional<Pick> pick = outputs.of(given.name(), given.type());
      if (pick.isPresent() && pick.get().peak() > 1) {
        account.warn(
            "The profile %s goes above 1, but an output is a share of capacity."
                .formatted(Words.quote(pick.get().profile().getId())));
      }
      Optional<Profile> output =
          pick.isPresent()
              ? pick.map(Pick::profile)
              : usual.computeIfAbsent(technology, kind -> usualOutput(kind, account));
      if (pick.isEmpty() && output.isEmpty()) {
        steady.add(given.name());
      }
      unit(given, capacityKw, output.orElseGet(() -> constant(given.kw() / capacityKw)))
          .setTechnology(technology);
    }
    outputs.checkUsed("generator", generators.stream().map(Network.Generator::name).toList());
    if (!steady.isEmpty()) {
      account.warn(
          "These generators give the file's power in every step: " + Warnings.list(steady),
          Setting.OUTPUT,
          "ID");
    }
  }

  private static Technology technology(Network.Generator generator) {
    for (String words : List.of(generator.type(), generator.name())) {
      if (SOLAR.matcher(words).find()) {
        return Technology.PV;
      } else if (WIND.matcher(words).find()) {
        return Technology.WIND;
      }
    }
    return Technology.OTHER;
  }

  /** The same sun and wind reach the study's own units. */
  private Optional<Profile> usualOutput(Technology technology, Account account) {
    Optional<Profile> output =
        Parties.commonest(
            study.getDso().getSites().stream()
                .flatMap(site -> site.getUnits().stream())
                .filter(unit -> technology != Technology.OTHER)
                .filter(unit -> unit.getTechnology() == technology)
                .map(Unit::getOutput));
    output.ifPresent(
        profile ->
            account.note(
                "%s generators follow %s, as the study's own do."
                    .formatted(
                        technology == Technology.PV ? "Solar" : "Wind",
                        Words.quote(profile.getId()))));
    return output;
  }

  /** Makes a unit of a load that feeds in. */
  void addNegativeLoad(Network.Load load) {
    unit(load, -load.kw(), constant(1)).setTechnology(Technology.OTHER);
  }

  private Unit unit(Network.AtBus given, double capacityKw, Profile output) {
    Unit unit = StudyFactory.eINSTANCE.createExistingUnit();
    unit.setName(assetNames.take(given.name()));
    unit.setCapacityKw(NewBuses.round(capacityKw));
    unit.setOutput(output);
    site(given).getUnits().add(unit);
    return unit;
  }

  /** Makes an existing battery, which plans will run as they see fit. */
  void addBattery(Network.Storage given) {
    Battery battery = StudyFactory.eINSTANCE.createExistingBattery();
    battery.setName(assetNames.take(given.name()));
    battery.setCapacityKw(NewBuses.round(given.capacityKw()));
    if (given.capacityKwh() > 0) {
      battery.setHours(NewBuses.round(given.capacityKwh() / given.capacityKw()));
    }
    site(given).getBatteries().add(battery);
  }

  private Site site(Network.AtBus given) {
    return sites.computeIfAbsent(
        buses.at(given.bus()),
        bus -> {
          Site site = StudyFactory.eINSTANCE.createSite();
          site.setName("Site at " + Objects.requireNonNullElse(bus.getName(), bus.getId()));
          site.setBus(bus);
          return site;
        });
  }

  private Profile constant(double value) {
    return constants.computeIfAbsent(
        NewBuses.round(value),
        rounded -> {
          Profile profile = StudyFactory.eINSTANCE.createProfile();
          profile.setId(ids.take("constant-" + Decimals.format(rounded)));
          profile.setValues(new double[] {rounded});
          return profile;
        });
  }

  List<Consumer> consumers() {
    return consumers;
  }

  Collection<Site> sites() {
    return sites.values();
  }

  Collection<Profile> profiles() {
    return constants.values();
  }
}
