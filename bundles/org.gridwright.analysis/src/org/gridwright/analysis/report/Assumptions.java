package org.gridwright.analysis.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.analysis.Columns;
import org.gridwright.analysis.Measure;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.CandidateBattery;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.DailyWindow;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.ExistingBattery;
import org.gridwright.model.study.ExistingUnit;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Substitution;
import org.gridwright.model.study.Technology;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;

/** What a report takes for granted: the study's terms, and the limits of the model. */
record Assumptions(Study study, Formats formats) {
  /** These are shown only where they are used, and not for their defaults. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "typicalDays",
          "peakCharge",
          "sourceVoltage",
          "buildUnits",
          "buildBatteries",
          "buildReinforcements",
          "carbonPrice",
          "payEveryReduction");

  private String model() {
    Horizon horizon = study.getHorizon();
    boolean grouped = horizon.getTypicalDays() > 1 || !text(horizon.getDayGroups()).isEmpty();
    return (grouped
            ? "Each month is planned as typical days, each the mean of a group of its dates."
            : "Each month is planned as one typical day, the mean of its days, so the plan does not see single cloudy or calm days.")
        + " Prices, loads and costs are taken as known; only the weather is uncertain."
        + (Measure.BATTERIES.isIn(study)
            ? " A battery ends each day as full as it began, and is run with foresight of that day."
            : "")
        + (study.getDso().getBuses().isEmpty()
            ? " The network is one node, with no line limits or losses."
            : " The network is radial, and is planned with a linear power flow that has no line losses.");
  }

  /** Returns the section, with the policies that have these names. */
  Report.Section section(List<String> policies) {
    Dso dso = study.getDso();
    List<Report.Block> blocks = new ArrayList<>();
    blocks.add(new Report.Words(model()));
    List<Column> terms = new ArrayList<>();
    Stream.of(study.getHorizon(), dso, study.getRisk())
        .filter(Objects::nonNull)
        .forEach(element -> terms.addAll(columns(List.of(element), false)));
    blocks.add(new Report.Facts("Horizon, terms and risk", terms));
    List<Policy> chosen =
        study.getPolicies().stream().filter(policy -> policies.contains(policy.getName())).toList();
    add(blocks, "Policies", chosen);
    add(blocks, "Weathers", study.getWeathers());
    blocks.add(tariffs(chosen));
    add(blocks, "Sites", dso.getSites());
    add(blocks, "Candidate units", Elements.all(study, CandidateUnit.class));
    add(blocks, "Existing units", Elements.all(study, ExistingUnit.class));
    add(blocks, "Candidate batteries", Elements.all(study, CandidateBattery.class));
    add(blocks, "Existing batteries", Elements.all(study, ExistingBattery.class));
    add(blocks, "Buses", dso.getBuses());
    add(blocks, "Reinforcements", Elements.all(study, Reinforcement.class));
    add(blocks, "Aggregators", dso.getAggregators());
    add(blocks, "Incentives", Elements.all(study, Incentive.class));
    add(blocks, "Programs", Elements.all(study, Program.class));
    add(blocks, "Consumers", Elements.all(study, Consumer.class));
    study.getRules().forEach(rule -> add(blocks, Labels.kind(rule), List.of(rule)));
    return new Report.Section("Assumptions", blocks);
  }

  private void add(List<Report.Block> blocks, String caption, List<? extends EObject> rows) {
    if (!rows.isEmpty()) {
      blocks.add(
          new Report.Figures(caption, new Table(columns(rows, true), rows.size(), row -> false)));
    }
  }

  /** Returns a column for each feature that some row has a value of. */
  private List<Column> columns(List<? extends EObject> rows, boolean named) {
    List<Column> columns = new ArrayList<>();
    EObject first = rows.get(0);
    if (first instanceof DailyWindow) {
      columns.add(Column.names("Aggregator", row -> Labels.name(rows.get(row).eContainer())));
    } else if (first instanceof Reinforcement) {
      columns.add(Column.names("Bus", row -> Labels.name(rows.get(row).eContainer())));
    }
    for (EStructuralFeature feature : first.eClass().getEAllStructuralFeatures()) {
      boolean shown =
          feature.isMany()
              ? feature.getEType() == StudyPackage.Literals.SUBSTITUTION
              : named || feature != StudyPackage.Literals.NAMED_ELEMENT__NAME;
      boolean used =
          !OPTIONAL.contains(feature.getName())
              || rows.stream().anyMatch(row -> row.eIsSet(feature));
      if (shown && used && rows.stream().anyMatch(row -> !text(row.eGet(feature)).isEmpty())) {
        columns.add(column(feature, row -> rows.get(row).eGet(feature)));
      }
    }
    return columns;
  }

  private Column column(EStructuralFeature feature, IntFunction<Object> value) {
    FeatureInfo info = FeatureInfo.of(feature);
    Class<?> type = feature.getEType().getInstanceClass();
    if (type != int.class && type != double.class && type != Double.class) {
      return Column.names(info.label(), row -> text(value.apply(row)));
    }
    String unit = info.unit(formats.currency());
    IntToDoubleFunction number =
        row -> value.apply(row) instanceof Number given ? given.doubleValue() : Double.NaN;
    if (info.isFraction()) {
      return Column.of(
          info.label() + (unit.endsWith("/year") ? " a year" : ""),
          "",
          Column.Kind.SHARE,
          number,
          share -> formats.significant(100 * share, 9) + "%");
    }
    return new Columns(formats)
        .exact(
            info.label()
                + (unit.isEmpty() || unit.equalsIgnoreCase(info.label()) ? "" : " (" + unit + ")"),
            "",
            number);
  }

  private static String text(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Assumptions::text).collect(Collectors.joining(", "));
    } else if (value instanceof Substitution swap) {
      return text(swap.getProfile()) + " → " + text(swap.getBy());
    } else if (value instanceof EObject element) {
      return Labels.name(element);
    } else if (value instanceof int[] groups) {
      return groups.length == 0 ? "" : "for " + groups.length + " dates";
    } else if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    } else if (value instanceof Technology technology) {
      return Labels.of(technology);
    } else if (value instanceof Response response) {
      return response.getName().toLowerCase(Locale.ROOT);
    }
    return Objects.toString(value, "");
  }

  private Report.Block tariffs(List<Policy> policies) {
    Dso dso = study.getDso();
    List<Profile> tariffs =
        Stream.of(
                Stream.of(dso.getGridTariff(), dso.getExportTariff()),
                dso.getAggregators().stream().map(Aggregator::getTariff),
                Elements.all(study, Consumer.class).stream().map(Consumer::getTariff),
                policies.stream()
                    .flatMap(policy -> policy.getSubstitutions().stream())
                    .map(Substitution::getBy))
            .flatMap(some -> some)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    List<DoubleSummaryStatistics> spreads =
        tariffs.stream()
            .map(tariff -> Arrays.stream(tariff.getValues()).summaryStatistics())
            .toList();
    Columns make = new Columns(formats);
    String unit =
        " (" + (formats.currency().isEmpty() ? "per " : formats.currency() + "/") + "kWh)";
    List<Column> columns =
        List.of(
            Column.names("Tariff", row -> tariffs.get(row).getId()),
            make.number("Lowest" + unit, "", row -> spreads.get(row).getMin()),
            make.number("Mean" + unit, "", row -> spreads.get(row).getAverage()),
            make.number("Highest" + unit, "", row -> spreads.get(row).getMax()),
            make.share("Growth a year", "", row -> tariffs.get(row).getAnnualGrowth()));
    return new Report.Figures(
        "Tariffs at the start", new Table(columns, tariffs.size(), row -> false));
  }
}
