package org.gridwright.series.internal.consumers;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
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

/** The aggregator that imported consumers join, and the tariff that they pay. */
public final class Enrolment {
  private static final double DISCOMFORT_SHARE_OF_TARIFF = 0.05;

  private final Study study;
  private final Dso dso;
  private final String aggregatorName;
  private final Profile tariff;
  private final double discomfortRate;

  /**
   * Settles both, and changes nothing.
   *
   * @param suggested the aggregator's name unless the user gives one; null for the study's only one
   * @param first its name if the study has no aggregator either
   */
  public Enrolment(Study study, String suggested, String first, Choices choices, Account account)
      throws ImportException {
    this.study = study;
    dso = Parties.dso(study);
    aggregatorName = aggregatorName(suggested, first, choices);
    account.detect(Setting.AGGREGATOR, aggregatorName);
    Aggregator aggregator = Parties.named(dso.getAggregators(), aggregatorName).orElse(null);
    tariff = tariff(aggregator, choices, account);
    account.detect(Setting.TARIFF, tariff.getId());
    if (aggregator == null) {
      Parties.announceAggregator(dso, aggregatorName, account);
    }
    double[] prices = Objects.requireNonNullElse(tariff.getValues(), new double[0]);
    double price =
        Arrays.stream(prices).filter(Double::isFinite).map(Math::abs).average().orElse(0);
    discomfortRate = Conversion.round(DISCOMFORT_SHARE_OF_TARIFF * price, 2);
  }

  /** Says who joins, such as {@code 2 consumers of "Homes", on the tariff "retail"}. */
  public String summary(int consumers) {
    return "%s of %s, on the tariff %s"
        .formatted(
            Words.count(consumers, "consumer"),
            Words.quote(aggregatorName),
            Words.quote(tariff.getId()));
  }

  /** Returns the aggregator, having added it to the study if it is new. */
  public Aggregator aggregator() {
    return Parties.named(dso.getAggregators(), aggregatorName)
        .orElseGet(() -> Parties.addAggregator(dso, aggregatorName));
  }

  /** Makes a consumer that has no loads, and is not in the study yet. */
  public Consumer consumer(String name) {
    Consumer consumer = StudyFactory.eINSTANCE.createConsumer();
    consumer.setName(name);
    consumer.setTariff(tariff);
    consumer.setDiscomfortRate(discomfortRate);
    return consumer;
  }

  private String aggregatorName(String suggested, String first, Choices choices)
      throws ImportException {
    String name =
        choices.text(Setting.AGGREGATOR).filter(text -> !text.isBlank()).orElse(suggested);
    List<String> names = dso.getAggregators().stream().map(Parties::nameOf).toList();
    if (name == null && names.size() > 1) {
      throw new ImportException(
          "The study has several aggregators: " + Words.list(names) + ".",
          Setting.AGGREGATOR,
          "NAME");
    }
    return name != null ? name.strip() : names.isEmpty() ? first : names.get(0);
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
