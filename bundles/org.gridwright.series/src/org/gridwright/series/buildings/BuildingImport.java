package org.gridwright.series.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.internal.Parties;
import org.gridwright.series.internal.consumers.Enrolment;
import org.gridwright.series.profile.Profiles;

/** Buildings that are ready to become consumers of a study. Only {@link #apply} changes it. */
public final class BuildingImport {
  private final Study study;
  private final Dso dso;
  private final List<Building> buildings;
  private final Enrolment enrolment;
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
    enrolment = new Enrolment(study, folder, "Buildings", choices, account);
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
    buildings.stream()
        .map(Building::total)
        .max(Comparator.comparingInt(total -> total.length))
        .ifPresent(longest -> Profiles.announceDays(study, longest, account));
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
    return enrolment.summary(buildings.size());
  }

  /** Adds the consumers, and returns the one consumer or else their aggregator. */
  public EObject apply() {
    Aggregator aggregator = enrolment.aggregator();
    List<Consumer> consumers = new ArrayList<>();
    buildings.forEach(building -> consumers.add(consumer(building)));
    aggregator.getConsumers().addAll(consumers);
    return consumers.size() == 1 ? consumers.get(0) : aggregator;
  }

  private Consumer consumer(Building building) {
    Consumer consumer = enrolment.consumer(building.name());
    consumer.setCount(count);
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
}
