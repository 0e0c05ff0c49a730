package org.gridwright.presentation.diagram;

import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.ExistingAsset;
import org.gridwright.model.study.ExistingUnit;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.figures.RealGain;

/** What the diagram says where an overlay does not: each element's facts, and the DSO's totals. */
public final class Captions {
  /** A line of the DSO's box. */
  public record Total(String label, String figure) {}

  private Captions() {}

  /** Returns the name as it is drawn: "Houses ×180". The study stands for the grid. */
  public static String title(EObject element) {
    return Box.title(element) + Box.multiple(element);
  }

  /** Returns the few facts that stand beside the name. */
  public static String facts(EObject element, Formats formats) {
    if (element instanceof Study study) {
      Double limit = study.getDso().getImportLimitKw();
      return limit == null ? "No import limit" : "Import up to " + formats.power(limit);
    }
    if (element instanceof Dso) {
      return "Distribution system operator";
    }
    String facts = Labels.facts(element, formats);
    if (element instanceof Consumer && element.eContainer() instanceof Dso) {
      return Labels.kind(element) + " · " + facts;
    }
    return element instanceof ExistingAsset ? facts + " · existing" : facts;
  }

  /** Returns the data of the branch that feeds a bus. */
  public static String branch(Bus bus, Formats formats) {
    String rating =
        bus.getRatingKw() == null ? "No rating" : "Rated " + formats.power(bus.getRatingKw());
    return (bus.getKv() > 0 ? formats.significant(bus.getKv(), 4) + " kV · " : "")
        + rating
        + " · R "
        + formats.number(bus.getResistanceOhm())
        + " Ω · X "
        + formats.number(bus.getReactanceOhm())
        + " Ω";
  }

  /** Counts elements of one kind: "3 batteries". */
  public static String count(List<? extends EObject> alike, Formats formats) {
    EObject first = alike.get(0);
    String noun =
        first instanceof Unit
            ? "unit"
            : first instanceof Battery
                ? "battery"
                : first instanceof Consumer
                    ? "consumer"
                    : Labels.kind(first).toLowerCase(Locale.ROOT);
    String plural =
        first instanceof Battery ? "batteries" : first instanceof Bus ? "buses" : noun + "s";
    return formats.whole(alike.size()) + " " + (alike.size() == 1 ? noun : plural);
  }

  /** Returns a plan's totals over the horizon. */
  public static List<Total> totals(Results results, Formats formats) {
    Figures figures = results.solution().figures();
    double gain = figures.netIncome() - figures.originalNetIncome();
    List<Total> totals = new ArrayList<>();
    totals.add(
        new Total(
            Proof.isProvisional(results.solution()) ? "Provisional" : "Totals",
            Period.HORIZON.label(results.problem().timeline(), formats)));
    totals.add(new Total("Net income", formats.exactMoney(figures.netIncome())));
    totals.add(new Total("Against base case", formats.signed(gain, formats.exactMoney(gain))));
    RealGain.of(results, Period.HORIZON)
        .ifPresent(
            real ->
                totals.add(
                    new Total(
                        real.isFarOff() ? "On real days (over 1% off)" : "On the real days",
                        formats.signed(real.real(), formats.exactMoney(real.real())))));
    totals.add(new Total("New capacity", formats.number(figures.installedKw()) + " kW"));
    if (!results.problem().batteries().isEmpty()) {
      totals.add(new Total("New batteries", formats.number(figures.batteryKw()) + " kW"));
    }
    if (!results.problem().reinforcements().isEmpty()) {
      totals.add(new Total("Reinforcement", formats.number(figures.reinforcedKw()) + " kW"));
    }
    totals.add(new Total("Participation rate", formats.percent(figures.participationRate())));
    totals.add(
        new Total(
            "Time called",
            formats.percent(results.demand().activity(Period.HORIZON).timeCalled())));
    totals.add(new Total("Modification rate", formats.percent(figures.modificationRate())));
    return totals;
  }

  /** Returns the totals of a study with no plan. */
  public static List<Total> totals(Study study, Formats formats) {
    Dso dso = study.getDso();
    double existing = 0;
    double candidate = 0;
    for (Unit unit : dso.getSites().stream().flatMap(site -> site.getUnits().stream()).toList()) {
      if (unit instanceof ExistingUnit) {
        existing += unit.getCapacityKw();
      } else {
        candidate += unit.getCapacityKw();
      }
    }
    long consumers =
        Stream.concat(
                dso.getAggregators().stream().flatMap(each -> each.getConsumers().stream()),
                dso.getLargeConsumers().stream())
            .mapToLong(Consumer::getCount)
            .sum();
    Double budget = dso.getAnnualBudget();
    List<Total> totals = new ArrayList<>();
    totals.add(new Total("Horizon", horizon(study.getHorizon(), formats)));
    if (RealDays.existIn(study) && study.getHorizon() != null) {
      Horizon horizon = study.getHorizon();
      totals.add(
          new Total(
              "Typical days a month",
              horizon.getDayGroups() != null
                  ? "as grouped"
                  : formats.whole(horizon.getTypicalDays())));
    }
    totals.add(new Total("Policies", formats.whole(study.getPolicies().size())));
    totals.add(new Total("Aggregators", formats.whole(dso.getAggregators().size())));
    totals.add(new Total("Consumers", formats.whole(consumers)));
    totals.add(new Total("Existing capacity", formats.power(existing)));
    totals.add(new Total("Candidate capacity", formats.power(candidate)));
    if (batteries(dso).findAny().isPresent()) {
      totals.add(
          new Total(
              "Batteries",
              formats.power(batteries(dso).mapToDouble(Battery::getCapacityKw).sum())));
    }
    if (!dso.getBuses().isEmpty()) {
      totals.add(new Total("Buses", formats.whole(dso.getBuses().size())));
    }
    totals.add(new Total("Annual budget", budget == null ? "no limit" : formats.money(budget)));
    return totals;
  }

  /** Returns how many totals a study has at the most, with a plan or without. */
  static int totalRows(Study study) {
    Dso dso = study.getDso();
    return 7
        + (int)
            Stream.of(
                    RealDays.existIn(study),
                    batteries(dso).findAny().isPresent(),
                    !dso.getBuses().isEmpty())
                .filter(has -> has)
                .count();
  }

  private static Stream<Battery> batteries(Dso dso) {
    return dso.getSites().stream().flatMap(site -> site.getBatteries().stream());
  }

  private static String horizon(Horizon horizon, Formats formats) {
    if (horizon == null) {
      return "not set";
    }
    String months = formats.count(horizon.getMonths(), "month");
    try {
      return months
          + " from "
          + formats.month(YearMonth.parse(Objects.toString(horizon.getStart())));
    } catch (DateTimeParseException e) {
      // A study is drawn while it is being typed; the validator reports the month.
      return months;
    }
  }
}
