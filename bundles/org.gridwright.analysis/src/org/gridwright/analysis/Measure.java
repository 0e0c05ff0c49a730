package org.gridwright.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.TimeCalled;

/**
 * One figure of a solve. Up to the two rates they are those of {@code summary.json}, in its order.
 */
public enum Measure {
  OBJECTIVE("objective", Figures::objective),
  BOUND("bound", null),
  GAP("gap", null),
  NET_INCOME("netIncome", Figures::netIncome),
  ORIGINAL_NET_INCOME("originalNetIncome", Figures::originalNetIncome),
  SALES("sales", Figures::sales),
  GRID("grid", Figures::grid),
  INVESTMENT("investment", Figures::investment),
  UPKEEP("upkeep", Figures::upkeep),
  INCENTIVES("incentives", Figures::incentives),
  INSTALLED("installedKw", Figures::installedKw),
  EXPECTED_LOSS("expectedLoss", Figures::expectedLoss),
  CVAR("cvar", Figures::cvar),
  RULE_COSTS("ruleCosts", Figures::ruleCosts),
  MODIFICATION("modificationRate", Figures::modificationRate),
  PARTICIPATION("participationRate", Figures::participationRate),
  GAIN("alpha1", null),
  SAVING("beta1", null),
  LEAST_GAIN("leastAlpha1", figures -> least(figures.aggregators())),
  LEAST_SAVING("leastBeta1", figures -> least(figures.consumers())),
  ORIGINAL_SALES("originalSales", figures -> total(figures).originalSales()),
  ORIGINAL_GRID("originalGrid", figures -> total(figures).originalGrid()),
  TIME_CALLED("timeCalled", null),
  BATTERIES("batteryKw", Figures::batteryKw),
  REINFORCED("reinforcedKw", Figures::reinforcedKw),
  EMISSIONS("emissionsTonnes", Figures::emissionsTonnes),
  CARBON_COST("carbonCost", Figures::carbonCost),
  BASE_EMISSIONS("originalEmissionsTonnes", null);

  private final String key;
  private final ToDoubleFunction<Figures> figure;

  Measure(String key, ToDoubleFunction<Figures> figure) {
    this.key = key;
    this.figure = figure;
  }

  /** Returns those that a study's files hold: the last five only if it can have any of them. */
  static List<Measure> in(Study study) {
    List<Measure> all = List.of(values());
    return all.stream().skip(BATTERIES.ordinal()).anyMatch(each -> each.isIn(study))
        ? all
        : all.subList(0, BATTERIES.ordinal());
  }

  /** Tells whether a study has what it measures. */
  public boolean isIn(Study study) {
    Dso dso = study.getDso();
    return switch (this) {
      case BATTERIES -> dso.getSites().stream().anyMatch(site -> !site.getBatteries().isEmpty());
      case REINFORCED ->
          dso.getBuses().stream().anyMatch(bus -> !bus.getReinforcements().isEmpty());
      case EMISSIONS, CARBON_COST, BASE_EMISSIONS -> dso.getGridEmissions() != null;
      default -> true;
    };
  }

  /** Returns its name in files. */
  public String key() {
    return key;
  }

  /** Reads a solution that has a plan. */
  double of(Solution solution) {
    Figures figures = solution.figures();
    List<ConsumerData> consumers = solution.problem().consumers();
    return switch (this) {
      case BOUND -> solution.bound();
      case TIME_CALLED -> TimeCalled.of(solution);
      case GAP -> solution.gap();
      case BASE_EMISSIONS -> baseEmissions(solution);
      case GAIN -> rise(figures.aggregators(), index -> 1);
      case SAVING -> -rise(figures.consumers(), index -> consumers.get(index).count());
      default -> figure.applyAsDouble(figures);
    };
  }

  /** The rise of all parties' money together, as a share of what it was. */
  private static double rise(List<Stakeholder> parties, IntToDoubleFunction members) {
    double change = 0;
    double size = 0;
    for (int index = 0; index < parties.size(); index++) {
      Stakeholder party = parties.get(index);
      change += members.applyAsDouble(index) * (party.after() - party.before());
      size += members.applyAsDouble(index) * Math.abs(party.before());
    }
    return size == 0 ? 0 : change / size;
  }

  private static double baseEmissions(Solution solution) {
    Problem problem = solution.problem();
    // Making the results takes a pass through the whole plan.
    boolean emits =
        Period.HORIZON
            .days(problem.timeline())
            .anyMatch(day -> problem.dso().gridEmissions().sum(day) > 0);
    return emits ? Results.of(solution).supply().baseEmissionsTonnes(Period.HORIZON) : 0;
  }

  private static double least(List<Stakeholder> parties) {
    return parties.stream().mapToDouble(Stakeholder::achieved).min().orElse(0);
  }

  private static Accounts total(Figures figures) {
    return figures.months().stream().reduce(Accounts.NONE, Accounts::plus);
  }
}
