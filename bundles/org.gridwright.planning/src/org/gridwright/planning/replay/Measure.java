package org.gridwright.planning.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.problem.Problem;

/**
 * A figure by which real days are set beside a plan.
 *
 * @param group the heading under which it stands
 */
public record Measure(String group, String name, boolean isShare, ToDoubleFunction<Outcome> of) {
  /** Returns those that matter for a problem, group by group. */
  public static List<Measure> all(Problem problem) {
    String money =
        "Present value" + (problem.currency().isBlank() ? "" : " in " + problem.currency());
    List<Measure> all = new ArrayList<>();
    BiConsumer<String, ToDoubleFunction<Accounts>> account =
        (name, of) ->
            all.add(
                new Measure(money, name, false, outcome -> of.applyAsDouble(outcome.accounts())));
    account.accept("Sales", Accounts::sales);
    account.accept("Grid purchases", accounts -> -accounts.grid());
    account.accept("Investment and O&M", accounts -> -accounts.investment() - accounts.upkeep());
    account.accept("Incentives", accounts -> -accounts.incentives());
    account.accept("Net income", Accounts::netIncome);
    account.accept("Base case net income", Accounts::originalNetIncome);
    all.add(new Measure(money, "Gain", false, Outcome::gain));
    all.add(new Measure("Demand", "Highest demand, kW", false, Outcome::highestDemandKw));
    for (int weather = 0; weather < problem.weathers().size(); weather++) {
      addSupply(problem, weather, all);
    }
    if (problem.policy().response() != Response.NONE && !problem.consumers().isEmpty()) {
      String response = "Demand response";
      all.add(
          new Measure(
              response, "Load moved", true, outcome -> outcome.response().modificationRate()));
      all.add(
          new Measure(
              response,
              "Participation rate",
              true,
              outcome -> outcome.response().participationRate()));
    }
    return all;
  }

  private static void addSupply(Problem problem, int weather, List<Measure> all) {
    String name = problem.weathers().get(weather).name();
    String group = name.isEmpty() ? "Supply" : "Weather " + name;
    Function<Outcome, Flows> flows = outcome -> outcome.weathers().get(weather);
    all.add(new Measure(group, "Grid bill", false, outcome -> flows.apply(outcome).gridBill()));
    all.add(
        new Measure(
            group, "Curtailed, kWh", false, outcome -> flows.apply(outcome).curtailedKwh()));
    all.add(
        new Measure(
            group,
            "Curtailed, of the output",
            true,
            outcome -> flows.apply(outcome).curtailedShare()));
    all.add(new Measure(group, "Shed, kWh", false, outcome -> flows.apply(outcome).shedKwh()));
    all.add(
        new Measure(
            group,
            "Cost of curtailing and shedding",
            false,
            outcome -> flows.apply(outcome).loss()));
    if (IntStream.range(0, problem.timeline().days().size())
        .anyMatch(day -> problem.dso().gridEmissions().sum(day) > 0)) {
      all.add(
          new Measure(
              group, "Emissions, t CO₂", false, outcome -> flows.apply(outcome).emissionsTonnes()));
    }
  }
}
