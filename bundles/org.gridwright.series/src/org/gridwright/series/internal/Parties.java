package org.gridwright.series.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.ImportException;

/** Finds and adds the parties that imported elements belong to. */
public final class Parties {
  private Parties() {}

  /** Returns the study's operator, without whom nothing can be added. */
  public static Dso dso(Study study) throws ImportException {
    if (study.getDso() == null) {
      throw new ImportException("The study has no DSO yet.");
    }
    return study.getDso();
  }

  /** Returns the aggregators' consumers, then the large ones. */
  public static List<Consumer> consumers(Dso dso) {
    List<Consumer> consumers = new ArrayList<>();
    dso.getAggregators().forEach(aggregator -> consumers.addAll(aggregator.getConsumers()));
    consumers.addAll(dso.getLargeConsumers());
    return consumers;
  }

  /** Returns the element with a name, in that letter case if there is one. */
  public static <T extends NamedElement> Optional<T> named(List<T> elements, String name) {
    String wanted = Words.composed(name);
    return Stream.concat(
            elements.stream().filter(one -> wanted.equals(nameOf(one))),
            elements.stream()
                .filter(one -> Words.plain(wanted).equalsIgnoreCase(Words.plain(nameOf(one)))))
        .findFirst();
  }

  /** Returns a name as a cell would hold it, however its accents are encoded. */
  public static String nameOf(NamedElement element) {
    return element.getName() == null ? "" : Words.composed(element.getName().strip());
  }

  /** Returns the tariff that is used most. */
  public static Optional<Profile> commonest(Stream<Profile> tariffs) {
    List<Profile> used = tariffs.filter(Objects::nonNull).toList();
    return used.stream()
        .distinct()
        .max(Comparator.comparingInt(one -> Collections.frequency(used, one)));
  }

  /** Returns what a new aggregator pays: what most others do, or else what the grid asks. */
  public static Profile wholesaleTariff(Dso dso) {
    return commonest(dso.getAggregators().stream().map(Aggregator::getTariff))
        .orElse(dso.getGridTariff());
  }

  /** Adds an aggregator that has no programs yet. */
  public static Aggregator addAggregator(Dso dso, String name) {
    Aggregator aggregator = StudyFactory.eINSTANCE.createAggregator();
    aggregator.setName(name);
    aggregator.setTariff(wholesaleTariff(dso));
    dso.getAggregators().add(aggregator);
    return aggregator;
  }

  /** Tells the user of an aggregator that is about to be added. */
  public static void announceAggregator(Dso dso, String name, Account account) {
    Profile tariff = wholesaleTariff(dso);
    account.warn(
        "The aggregator \"%s\" is new. It pays %s, and has no incentives or programs yet."
            .formatted(
                name, tariff == null ? "no tariff" : "the tariff \"" + tariff.getId() + "\""));
  }
}
