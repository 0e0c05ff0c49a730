package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Result;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each rule on a study small enough to check on paper. Every solver and method must reach the
 * optimum worked out here, and the model must beat it once the rule's rows are taken out or its
 * bounds widened.
 */
class RulesTest {
  /** April has 30 days, and the demand cases have four steps of 6 hours. */
  private static final double STEP = 30 * 6;

  private static final String PEAK = "0.1 0.1 0.1 0.3";
  private static final String FREE = "maxDown='1' maxUp='1'";
  private static final String DIM = load("NonDeferrable", "maxDown='0.5'");
  private static final String PAID = "<incentives rate='0.05'/>";

  /** Ten kW from April to June at 0.1. */
  private static final double QUARTER = 720 + 744 + 720;

  private record Case(String name, String study, double optimum, String rule) {
    @Override
    public String toString() {
      return name;
    }
  }

  // Unmoved, 10 kW at the peak tariff cost 6 a step's worth. Tariffs are 0 unless a case needs
  // them.
  static Stream<Case> loads() {
    return Stream.of(
        new Case(
            "a load falls by its own limit",
            demand(PEAK, "energyDown='1'", "", FREE, load("NonDeferrable", "maxDown='0.2'")),
            STEP * 4.8,
            "load_down|fall"),
        new Case(
            "a load rises by its own limit",
            demand("-0.1", "energyUp='1'", "", FREE, load("NonDeferrable", "maxUp='0.3'")),
            STEP * -5.2,
            "load_up|rise"),
        new Case(
            "a consumer falls within its band",
            demand(PEAK, "energyDown='1'", "", "maxDown='0.2'", DIM),
            STEP * 4.8,
            "fall"),
        new Case(
            "a consumer rises within its band",
            demand("-0.1", "energyUp='1'", "", "maxUp='0.2'", load("NonDeferrable", "maxUp='0.5'")),
            STEP * -4.8,
            "rise"),
        new Case(
            "2 kW of the day's 40 may go",
            demand(PEAK, "energyDown='0.05'", "", FREE, DIM),
            STEP * (6 - 2 * 0.3),
            "energy_band"),
        new Case(
            "2 kW may come",
            demand("-0.1", "energyUp='0.05'", "", FREE, load("NonDeferrable", "maxUp='0.5'")),
            STEP * -4.2,
            "energy_band"),
        new Case(
            "a flexible load moves 5 kW off the peak",
            demand(PEAK, "energyDown='1'", "", FREE, load("Flexible", "maxDown='0.5' maxUp='0.5'")),
            STEP * (6 - 5 * 0.2),
            "flexible_energy"),
        // Half is left after a step, so a full step's buffer in step t is worth price(t − 1) −
        // price(t) / 2.
        new Case(
            "a thermostat fills its buffer before the peak",
            demand(
                PEAK,
                "energyDown='1'",
                "",
                FREE,
                load(
                    "Thermostatic",
                    FREE + " bufferKwh='6' timeConstantHours='" + 6 / Math.log(2) + "'")),
            STEP * (6 - 0.25 - 3 * 0.05),
            "thermal_buffer"),
        new Case(
            "a run takes one shift of whole steps",
            demand(
                "0.1 0.1 0.3 0.3",
                "",
                "",
                FREE,
                load("NonDeferrable", "")
                    + load("Uninterruptible", "earlierHours='11' laterHours='6'")
                        .replace("'ten'", "'late'")),
            STEP * (14 - 2),
            "one_shift"));
  }

  // The consumer moves only if paid its discomfort, and the DSO keeps 0.05 a kW off peak and 0.25
  // on it.
  static Stream<Case> events() {
    String twoPrograms =
        "<programs name='a' rate='0.01' minReductionKw='1'/><programs name='b' rate='0.01' minReductionKw='1'/>";
    return Stream.of(
        new Case(
            "only the window is paid",
            event(PEAK, "1", "minReductionKw='1' fromHour='18'"),
            STEP * (6 - 5 * 0.25),
            null),
        new Case(
            "a window wraps past midnight",
            event(PEAK, "1", "minReductionKw='1' fromHour='18' toHour='6'"),
            STEP * (6 - 5 * 0.3),
            null),
        new Case(
            "the least reduction is just met",
            event(PEAK, "0.05", "minReductionKw='2'"),
            STEP * (6 - 2 * 0.25),
            null),
        new Case(
            "the least kW is out of reach",
            event(PEAK, "0.05", "minReductionKw='3'"),
            STEP * 6,
            "paid_only_when_called"),
        new Case(
            "the least share is out of reach",
            event(PEAK, "0.05", "minReductionShare='0.3'"),
            STEP * 6,
            "paid_only_when_called"),
        new Case(
            "7 hours are two steps",
            event(PEAK, "0.05", "minReductionKw='1' minHours='7'"),
            STEP * (6 - 0.3),
            "event_duration"),
        new Case(
            "an event goes on only after a start",
            event(PEAK, "0.05", "minReductionKw='1' minHours='12'"),
            STEP * (6 - 0.3),
            "event_continuation"),
        new Case(
            "no event crosses midnight",
            event("0.3 0.1 0.1 0.3", "0.05", "minReductionKw='1' minHours='12'"),
            STEP * (8 - 0.3),
            null),
        new Case(
            "events do not overlap",
            demand(PEAK, "energyDown='1'", PAID + twoPrograms, "discomfortRate='0.01'", DIM),
            STEP * (6 - 2 * 0.4),
            "one_event_at_a_time"));
  }

  static Stream<Case> promises() {
    String dimming = demand("0.1", "energyDown='1'", "", FREE, DIM);
    // A saving costs the DSO 0.1 a kWh in April and 0.05 in May; one step is the whole day.
    String twoMonths =
        tariffs(demand("0 0 0 0.1 0.15 0 0 0 0 0 0 0", "energyDown='1'", "", FREE, DIM), 0.2, 0.2)
            .replace("months='1' stepMinutes='360'", "months='2' stepMinutes='1440'")
            .replace("0 0 10 10", "0");
    return Stream.of(
        new Case(
            "nobody moves unpaid",
            demand(PEAK, "energyDown='1'", "", "discomfortRate='0.01'", DIM),
            STEP * 6,
            "consumer_promise"),
        new Case(
            "a saving of 10% takes 4 kW",
            policy(tariffs(dimming, 0.2, 0.2), "consumerSaving='0.1'"),
            STEP * (-4 + 4 * 0.1),
            "consumer_promise"),
        new Case(
            "the saving is made where it is cheapest",
            policy(twoMonths, "consumerSaving='0.1'"),
            -1092 + 1464 * 0.05,
            "consumer_promise"),
        new Case(
            "a daily saving is made on each day",
            policy(twoMonths, "consumerSaving='0.1' savingEveryDay='true'"),
            -1092 + 720 * 0.1 + 744 * 0.05,
            "consumer_promise"),
        new Case(
            "an aggregator keeps its margin",
            tariffs(demand("0.3", "energyDown='1'", "", FREE, DIM), 0.1, 0.2),
            STEP * 8,
            "aggregator_promise"),
        new Case(
            "a gain of 10% takes 8 kW",
            policy(
                tariffs(
                    demand("0.2", "energyDown='1'", "<incentives rate='0.15'/>", FREE, DIM),
                    0.1,
                    0.2),
                "aggregatorGain='0.1'"),
            STEP * (4 + 8 * 0.05),
            "aggregator_promise"));
  }

  // A candidate of 5 kW costs 50, lasts three months and halves the bill.
  static Stream<Case> orders() {
    String two = candidate("a", "") + candidate("b", "");
    double late = Math.pow(1.2, -2 / 12.0);
    return Stream.of(
        new Case(
            "a unit that pays is ordered",
            supply(3, "", "", candidate("a", "")),
            QUARTER / 2 + 50,
            "in_service"),
        new Case(
            "lead time leaves salvage",
            supply(3, "", "", candidate("a", "leadMonths='1'")),
            QUARTER - 732 + 50 * 2 / 3.0,
            null),
        new Case(
            "a life of one month is spent in May",
            supply(3, "", "", candidate("a", "").replace("0.25", "0.1")),
            QUARTER - 372 + 50,
            null),
        new Case(
            "an order is not taken back",
            supply(3, "", "", candidate("a", "upkeepPerKwYear='12'").replace("'one'", "'april'")),
            QUARTER - 360 + 50 + 15,
            "order_once"),
        new Case(
            "not before the earliest month",
            supply(3, "", "", candidate("a", "earliestOrder='2030-06'")),
            QUARTER - 360 + 50 / 3.0,
            null),
        new Case(
            "not after the latest month",
            supply(3, "", "", candidate("a", "latestOrder='2030-04'").replace("'one'", "'june'")),
            QUARTER - 360 + 50,
            null),
        new Case(
            "prices decline and money is discounted",
            supply(3, "", "", candidate("a", "earliestOrder='2030-06' costDecline='0.5'"))
                .replace("<horizon", "<horizon discountRate='0.2'"),
            720
                + 744 * Math.pow(1.2, -1 / 12.0)
                + 360 * late
                + 50 * Math.pow(0.5, 2 / 12.0) * (late - Math.pow(1.2, -0.25) * 2 / 3),
            null),
        new Case(
            "an existing unit retires",
            supply(3, "", "", existing(5, "retires='2030-05' upkeepPerKwYear='12'")),
            QUARTER - 360 + 5,
            null),
        new Case(
            "a site holds one unit",
            supply(3, "", "maxCapacityKw='9'", two),
            QUARTER / 2 + 50,
            "site_capacity"),
        new Case(
            "an existing unit takes up room",
            supply(
                3, "", "maxCapacityKw='9'", existing(5, "retires='2030-06'") + candidate("a", "")),
            QUARTER / 2 + 50 / 3.0,
            "site_capacity"),
        new Case(
            "orders are two months apart",
            supply(3, "", "minIntervalMonths='2'", two),
            QUARTER / 2 + 50 - 360 + 50 / 3.0,
            "order_interval"),
        new Case(
            "a budget is for a calendar year",
            supply(3, "annualBudget='99'", "", two).replace("2030-04", "2030-12"),
            1080 + 50 - 708 + 50 * 2 / 3.0,
            "annual_budget"));
  }

  static Stream<Case> dispatch() {
    String weathers =
        "<weathers name='Usual' probability='0.8'/><weathers name='Odd' probability='0.2'><substitutions profile='one' by='%s'/></weathers>";
    String oneMonth =
        supply(1, "", "", candidate("a", "").replace("0.25", "0.1")) + weathers.formatted("june");
    return Stream.of(
        new Case("the grid covers the demand", supply(1, "", "", ""), 720, "power_balance"),
        new Case(
            "a surplus is curtailed",
            supply(1, "curtailmentCost='0.02'", "", existing(15, "")),
            720 * 5 * 0.02,
            "power_balance"),
        new Case(
            "exports have a limit",
            supply(
                1,
                "curtailmentCost='0.02' exportLimitKw='3' exportTariff='cheap'",
                "",
                existing(15, "")),
            720 * (2 * 0.02 - 3 * 0.05),
            "sold"),
        new Case(
            "load above the import limit is shed",
            supply(1, "importLimitKw='6' sheddingCost='1'", "", ""),
            720 * (0.6 + 4),
            "bought"),
        new Case(
            "only generation is curtailed",
            supply(1, "importLimitKw='20'", "", existing(5, ""))
                .replace("values='0.1'", "values='-0.1'"),
            -720,
            "surplus_from_generation"),
        // The odd weather loses 144, and is half of the worst 40%.
        new Case(
            "CVaR weighs the bad weather",
            supply(1, "curtailmentCost='0.02'", "", existing(10, ""))
                + weathers.formatted("two")
                + "<risk confidence='0.6' weight='0.5'/>",
            (144 * 0.2 + 144 * 0.5) / 2,
            "cvar_excess"),
        new Case("orders do not know the weather", oneMonth, 720 - 0.8 * 360 + 50, null),
        new Case(
            "unless they may",
            oneMonth + "<risk investPerWeather='true'/>",
            720 - 0.8 * (360 - 50),
            null));
  }

  @ParameterizedTest
  @MethodSource({"loads", "events", "promises", "orders", "dispatch"})
  void theOptimumIsThatOnPaper(Case rule) {
    Problem problem = Studies.problem(Studies.of(rule.study()));
    for (String solver : List.of("highs", "ojalgo")) {
      for (Method method : List.of(Method.MONOLITHIC, Method.DECOMPOSITION)) {
        Solution solution =
            Studies.PLANNER.solve(
                problem, Studies.EXACT.withGap(1e-7).withSolver(solver).withMethod(method));
        assertEquals(Status.OPTIMAL, solution.status(), solver + " " + method);
        assertEquals(rule.optimum(), solution.figures().objective(), 1e-3, solver + " " + method);
        assertEquals(rule.optimum(), solution.bound(), 1e-3, solver + " " + method);
      }
    }
    if (rule.rule() != null) {
      Result without =
          Studies.solver("highs")
              .solve(without(rule.rule(), Job.model(problem)), Request.toGap(0, 0), () -> false);
      assertTrue(
          without.objective() < rule.optimum() - 1,
          "Without " + rule.rule() + " the optimum is still " + without.objective());
    }
  }

  private static LinearModel without(String kinds, LinearModel model) {
    String names = "(" + kinds + ")(\\[.*)?";
    LinearModel copy = new LinearModel();
    copy.addConstant(model.constant());
    for (int column = 0; column < model.columns(); column++) {
      if (model.isInteger(column)) {
        copy.addBinary("c", "", column);
      } else {
        copy.addColumn(
            "c",
            "",
            column,
            model.lower(column),
            model.upper(column) * (model.columnName(column).matches(names) ? 2 : 1));
      }
      copy.addCost(column, model.cost(column));
    }
    Studies.copyRows(model, copy, row -> !model.rowName(row).matches(names));
    return copy;
  }

  private static String demand(
      String grid, String aggregator, String offers, String consumer, String loads) {
    return """
        <horizon start='2030-04' months='1' stepMinutes='360'/>
        <dso name='DSO' gridTariff='grid'>
          <aggregators name='A' tariff='wholesale' %s>%s<consumers name='C' tariff='retail' %s>%s</consumers></aggregators>
        </dso>
        <policies name='p'/>
        <profiles id='grid' values='%s'/><profiles id='wholesale' values='0'/><profiles id='retail' values='0'/>
        <profiles id='ten' values='10'/><profiles id='late' values='0 0 10 10'/>
        """
        .formatted(aggregator, offers, consumer, loads, grid);
  }

  private static String event(String grid, String energyDown, String program) {
    return demand(
        grid,
        "energyDown='" + energyDown + "'",
        PAID + "<programs name='P' rate='0.01' " + program + "/>",
        FREE + " discomfortRate='0.01'",
        DIM);
  }

  private static String tariffs(String study, double wholesale, double retail) {
    return study
        .replace("'wholesale' values='0'", "'wholesale' values='" + wholesale + "'")
        .replace("'retail' values='0'", "'retail' values='" + retail + "'");
  }

  private static String policy(String study, String attributes) {
    return study.replace("<policies", "<policies " + attributes);
  }

  private static String load(String kind, String attributes) {
    return "<loads xsi:type='gw:%sLoad' name='%s' profile='ten' %s/>"
        .formatted(kind, kind, attributes);
  }

  private static String supply(int months, String dso, String site, String units) {
    return """
        <horizon start='2030-04' months='%d' stepMinutes='1440'/>
        <dso name='DSO' gridTariff='grid' %s>
          <sites name='S' %s>%s</sites><largeConsumers name='C' tariff='zero'>%s</largeConsumers>
        </dso>
        <policies name='p' response='NONE'/>
        <profiles id='grid' values='0.1'/><profiles id='cheap' values='0.05'/><profiles id='zero' values='0'/>
        <profiles id='one' values='1'/><profiles id='two' values='2'/><profiles id='ten' values='10'/>
        <profiles id='april' values='0 0 0 1 0 0 0 0 0 0 0 0'/><profiles id='june' values='0 0 0 0 0 1 0 0 0 0 0 0'/>
        """
        .formatted(months, dso, site, units, load("NonDeferrable", ""));
  }

  private static String candidate(String name, String attributes) {
    return "<units xsi:type='gw:CandidateUnit' name='%s' capacityKw='5' output='one' capitalCostPerKw='10' lifetimeYears='0.25' %s/>"
        .formatted(name, attributes);
  }

  private static String existing(int kw, String attributes) {
    return "<units xsi:type='gw:ExistingUnit' name='old' capacityKw='%d' output='one' %s/>"
        .formatted(kw, attributes);
  }
}
