package org.gridwright.series.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.internal.Parties;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Profiles;

/** Buildings that are ready to become consumers of a study. Only {@link #apply} changes it. */
public final class BuildingImport {
  private static final double DISCOMFORT_SHARE_OF_TARIFF = 0.05;

  private final Study study;
  private final Dso dso;
  private final List<Building> buildings;
  private final String aggregatorName;
  private final Profile tariff;
  private final int count;

  /**
   * Checks that the buildings fit the study.
   *
   * @param folder the name of the folder that they came from, or null
   */
  public BuildingImport(
      Study study, List<Building> read, String folder, Choices choices, Account account)
      throws ImportException {
    this.study = study;
    dso = Parties.dso(study);
    buildings = named(read, choices);
    count = Objects.requireNonNullElse(choices.whole(Setting.COUNT), 1);
    aggregatorName = aggregatorName(folder, choices);
    account.detect(Setting.AGGREGATOR, aggregatorName);
    Aggregator aggregator = Parties.named(dso.getAggregators(), aggregatorName).orElse(null);
    tariff = tariff(aggregator, choices, account);
    account.detect(Setting.TARIFF, tariff.getId());
    if (aggregator == null) {
      Parties.announceAggregator(dso, aggregatorName, account);
    }
    for (Building building : buildings) {
      double[] total = building.total();
      account.note(
          "%s: mean %s kW, peak %s kW; %s."
              .formatted(
                  building.name(),
                  Words.figure(Arrays.stream(total).average().orElse(0)),
                  Words.figure(Arrays.stream(total).max().orElse(0)),
                  String.join(
                      ", ", building.uses().keySet().stream().map(EndUse::label).toList())));
    }
    account.note(
        "Gas is left out. Each load's freedom to move and the discomfort are defaults: check them.");
  }

  /** Returns the names of the aggregators that buildings can join. */
  public static List<String> aggregators(Study study) {
    return study.getDso() == null
        ? List.of()
        : study.getDso().getAggregators().stream().map(Parties::nameOf).toList();
  }

  /** Says what will be added, such as {@code 2 consumers of "Homes", on the tariff "retail"}. */
  public String summary() {
    return "%s of %s, on the tariff %s"
        .formatted(
            Words.count(buildings.size(), "consumer"),
            Words.quote(aggregatorName),
            Words.quote(tariff.getId()));
  }

  /** Adds the consumers, and returns the one consumer or else their aggregator. */
  public EObject apply() {
    Aggregator aggregator =
        Parties.named(dso.getAggregators(), aggregatorName)
            .orElseGet(() -> Parties.addAggregator(dso, aggregatorName));
    List<Consumer> consumers = new ArrayList<>();
    buildings.forEach(building -> consumers.add(consumer(building)));
    aggregator.getConsumers().addAll(consumers);
    return consumers.size() == 1 ? consumers.get(0) : aggregator;
  }

  private Consumer consumer(Building building) {
    Consumer consumer = StudyFactory.eINSTANCE.createConsumer();
    consumer.setName(building.name());
    consumer.setCount(count);
    consumer.setTariff(tariff);
    double[] prices = Objects.requireNonNullElse(tariff.getValues(), new double[0]);
    double price =
        Arrays.stream(prices).filter(Double::isFinite).map(Math::abs).average().orElse(0);
    consumer.setDiscomfortRate(Conversion.round(DISCOMFORT_SHARE_OF_TARIFF * price, 2));
    for (EndUse use : building.uses().keySet()) {
      double[] curve = building.uses().get(use);
      Load load = use.load(curve);
      String id = Profiles.freeId(study, building.name() + " " + use.label());
      load.setProfile(Profiles.put(study, id, curve));
      consumer.getLoads().add(load);
    }
    return consumer;
  }

  private List<Building> named(List<Building> read, Choices choices) throws ImportException {
    String name = choices.text(Setting.NAME).map(String::strip).orElse("");
    if (!name.isEmpty() && read.size() > 1) {
      throw new ImportException("One name cannot serve " + read.size() + " buildings.");
    }
    List<Building> all = name.isEmpty() ? read : List.of(new Building(name, read.get(0).uses()));
    Set<String> taken =
        new HashSet<>(Parties.consumers(dso).stream().map(Parties::nameOf).toList());
    for (Building building : all) {
      if (!taken.add(Words.composed(building.name()))) {
        String cause = "There is a consumer " + Words.quote(building.name()) + " already.";
        throw all.size() == 1
            ? new ImportException(cause, Setting.NAME, "NAME")
            : new ImportException(cause + " Rename it or the file.");
      }
    }
    return all;
  }

  private String aggregatorName(String folder, Choices choices) throws ImportException {
    String name = choices.text(Setting.AGGREGATOR).filter(text -> !text.isBlank()).orElse(folder);
    List<String> names = aggregators(study);
    if (name == null && names.size() > 1) {
      throw new ImportException(
          "The study has several aggregators: " + Words.list(names) + ".",
          Setting.AGGREGATOR,
          "NAME");
    }
    return name != null ? name.strip() : names.isEmpty() ? "Buildings" : names.get(0);
  }

  private Profile tariff(Aggregator aggregator, Choices choices, Account account)
      throws ImportException {
    String id = choices.text(Setting.TARIFF).orElse(null);
    List<Consumer> peers =
        aggregator == null || aggregator.getConsumers().isEmpty()
            ? Parties.consumers(dso)
            : aggregator.getConsumers();
    Profile found =
        (id == null
                ? Parties.commonest(peers.stream().map(Consumer::getTariff))
                : Profiles.called(study, id))
            .orElse(null);
    if (found == null && id == null) {
      found = Profiles.find(study, "retail").orElse(dso.getGridTariff());
      if (found != null) {
        account.warn(
            "No consumer shows which tariff to use, so "
                + Words.quote(found.getId())
                + " is taken.",
            Setting.TARIFF,
            "ID");
      }
    }
    if (found == null) {
      List<String> ids = Profiles.ids(study);
      throw new ImportException(
          (id == null
                  ? "No consumer shows which tariff to use."
                  : "There is no profile " + Words.quote(id) + ".")
              + (ids.isEmpty() ? "" : " The profiles are " + Words.list(ids) + "."),
          Setting.TARIFF,
          "ID");
    }
    return found;
  }
}
