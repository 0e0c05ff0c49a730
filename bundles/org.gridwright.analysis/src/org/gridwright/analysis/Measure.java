package org.gridwright.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.ConsumerData;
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
  TIME_CALLED("timeCalled", null);

  private final String key;
  private final ToDoubleFunction<Figures> figure;

  Measure(String key, ToDoubleFunction<Figures> figure) {
    this.key = key;
    this.figure = figure;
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

  private static double least(List<Stakeholder> parties) {
    return parties.stream().mapToDouble(Stakeholder::achieved).min().orElse(0);
  }

  private static Accounts total(Figures figures) {
    return figures.months().stream().reduce(Accounts.NONE, Accounts::plus);
  }
}
