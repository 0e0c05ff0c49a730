package org.gridwright.planning.plan;

import static org.gridwright.planning.plan.PaperPlan.LIGHT;
import static org.gridwright.planning.plan.PaperPlan.PUMP;
import static org.gridwright.planning.plan.PaperPlan.RUN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.gridwright.planning.plan.Figures.Stakeholder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit's figures are those on paper, and it rejects a plan that breaks any one rule. */
class AuditTest {
  private static final double EXACT = 1e-9;

  /** A kW for one step of each of the 92 days. */
  private static final double KWH = 6 * 92;

  private final PaperPlan paper = new PaperPlan();

  @Test
  void thePaperPlanPassesWithItsFigures() throws IOException {
    Audit audit = paper.audit();
    assertEquals(List.of(), audit.faults());
    Figures figures = audit.figures();
    assertEquals(0.15 * 114 * KWH, figures.sales(), EXACT);
    assertEquals(0.75 * 3210 + 0.25 * 6072, figures.grid(), EXACT);
    assertEquals(10_000 * 3 / 12.0 + 6000 / 300.0, figures.investment(), EXACT);
    assertEquals(300, figures.upkeep(), EXACT);
    assertEquals(0.1 * 10 * KWH, figures.incentives(), EXACT);
    assertEquals(2141.7, figures.netIncome(), EXACT);
    assertEquals(0.05 * 116 * KWH, figures.originalNetIncome(), EXACT);
    assertEquals(0.75 * 258 + 0.25 * 2208, figures.expectedLoss(), EXACT);
    assertEquals((258 + 2208) / 2.0, figures.cvar(), EXACT);
    assertEquals((745.5 + 1233) / 2 - 2141.7, figures.objective(), EXACT);
    assertEquals(120, figures.installedKw(), EXACT);
    assertEquals(9 / 50.0, figures.modificationRate(), EXACT);
    assertEquals(1 / 8.0, figures.participationRate(), EXACT);
    assertEquals(20, figures.months().get(2).investment(), EXACT);
    assertMoney(figures.aggregators().get(0), 5, 5.4, 0.08);
    assertMoney(figures.consumers().get(0), 10, 9.64, 0.036);
    assertMoney(figures.largeConsumers().get(0), 2.4, 2.4, 0);
  }

  @Test
  void moneyIsDiscountedAndPricesDecline() throws IOException {
    // Each month halves both the worth of money and B's price.
    paper.edit("months=\"3\"", "months=\"3\" discountRate=\"4095\"");
    paper.edit("name=\"B\"", "name=\"B\" costDecline=\"0.999755859375\"");
    Figures figures = paper.audit().figures();
    assertEquals(
        10_000 * (1 - 0.75 / 8) + 1500 * (0.25 - 299 / 300.0 / 8), figures.investment(), EXACT);
    assertEquals(100 + 50 + 25, figures.upkeep(), EXACT);
    assertEquals(6 * (30 + 31 / 2.0 + 31 / 4.0), figures.incentives(), EXACT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          maxDown="0.250"  | maxDown="0.2499"              | Light, 2030-11 18:00: changes by more
          maxDown="0.3"    | maxDown="0.2"                 | Pump, 2030-11 18:00: changes by more
          maxUp="0.4"      | maxUp="0.2"                   | Pump, 2030-11 06:00: changes by more
          maxUp="0.6"      | maxUp="0.2"                   | Heat, 2030-11 12:00: changes by more
          "5.6"            | "5.599"                       | exceeds its thermal buffer
          earlierHours="6" | earlierHours="5.9" laterHours="12" | not an allowed shift
          maxDown="0.36"   | maxDown="0.357"               | 18:00: changes by more than the consumer's
          maxUp="0.25"     | maxUp="0.249"                 | 12:00: changes by more than the consumer's
          Down="0.02"      | Down="0.0199"                 | Firm, 2030-11: the daily energy
          Kw="5" minHours  | Kw="5.001" minHours           | minimum reduction
          minHours="6"     | minReductionShare="0.36"      | minimum reduction
          minHours="6"     | minHours="6.1"                | minimum duration
          minHours="6"     | toHour="18"                   | outside its program's window
          "0.036"          | "0.03601"                     | Homes: saves less than promised
          "0.036"          | "0.0361" savingEveryDay="true" | Homes, 2030-11: saves less
          "0.08"           | "0.08001"                     | Firm: gains less than promised
          name="B"         | name="B" latestOrder="2030-12" | B: cannot be ordered in 2031-01
          name="A"         | name="A" earliestOrder="2030-12" | A: cannot be ordered in 2030-11
          "130"            | "129.9"                       | above the site's limit
          Months="2"       | Months="3"                    | too soon
          "10000"          | "9999"                        | 2030: orders cost 10000
          LimitKw="30"     | LimitKw="29.9"                | import limit allows
          LimitKw="5"      | LimitKw="4.9"                 | export limit allows
          importLimitKw="30" | ~~                          | there is no import limit
          name="A"         | name="A" leadMonths="1"       | Usual, 2030-11 06:00: supply does not
          Years="1"        | Years="0.17"                  | Usual, 2031-01 06:00: supply does not
          name="Old"       | name="Old" retires="2031-01"  | Usual, 2031-01 06:00: supply does not
          """)
  void aTighterStudyRejectsThePlan(String old, String replacement, String fault)
      throws IOException {
    paper.edit(old, replacement);
    assertRejectedOnlyFor(fault);
  }

  @Test
  void flexibleLoadMustKeepItsEnergy() throws IOException {
    // Light makes up for it, so that the consumer's whole load stays as it was.
    paper.days[0].change(PUMP)[3] = -1.1;
    paper.days[0].change(LIGHT)[3] = -0.9;
    assertRejectedOnlyFor("Pump, 2030-11: does not keep its daily energy");
  }

  @Test
  void aRunMustMoveWhole() throws IOException {
    System.arraycopy(new double[] {1.9, -1.9}, 0, paper.days[0].change(RUN), 2, 2);
    System.arraycopy(new double[] {0.1, -1.1}, 0, paper.days[0].change(PUMP), 2, 2);
    assertRejectedOnlyFor("Run, 2030-11: is not an allowed shift");
  }

  @Test
  void dailyEnergyMustNotRise() throws IOException {
    paper.edit("maxDown=\"0.250\"", "maxDown=\"0.25\" maxUp=\"1\"").edit("0.036", "-1");
    paper.days[0].change(LIGHT)[0] = 1.5;
    paper.supply[0][0].shed()[0] = 3;
    paper.supply[1][0].shed()[0] = 3;
    assertRejectedOnlyFor("Firm, 2030-11: the daily energy");
  }

  @Test
  void withoutResponseNothingMoves() throws IOException {
    withoutEvents("NONE");
    assertRejectedOnlyFor("Light, 2030-11 18:00: moves under a policy without response");
  }

  @Test
  void underPricesEachConsumerKeepsItsOwnEnergy() throws IOException {
    withoutEvents("PRICE");
    assertEquals(List.of(), paper.audit().faults());
    paper.edit("Down=\"0.02\"", "Down=\"0.01\"");
    assertTrue(paper.audit().faults().get(0).contains("its own daily energy"));
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 1, overlaps another", "1, 3, 2, crosses midnight", "2, 0, 1, not offered"})
  void aSecondEventIsChecked(int program, int first, int steps, String fault) throws IOException {
    paper.edit("0.036", "0");
    paper.days[0].events().add(new Event(program, first, steps));
    assertRejectedOnlyFor(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "1, -1, 2, B: is ordered twice",
    "2, -1, 0, Old: cannot be ordered",
    "1, 0, 2, depends on the weather"
  })
  void aThirdOrderIsChecked(int unit, int weather, int month, String fault) throws IOException {
    paper.orders.add(new Order(unit, weather, month));
    assertRejectedOnlyFor(fault);
  }

  @Test
  void ordersMayDifferByWeatherIfTheStudySaysSo() throws IOException {
    paper.edit("<risk", "<risk investPerWeather=\"true\"");
    paper.orders.set(1, new Order(1, 0, 2));
    assertEquals(List.of(), paper.audit().faults());
    assertEquals(100 + 0.75 * 20, paper.audit().figures().installedKw(), EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "28.001, 0, 0, 0, does not balance",
    "NaN, 0, 0, 0, does not balance",
    "29, 0, 0, -1, a flow is negative",
    "27, -1, 0, 0, a flow is negative",
    "27, 0, -1, 0, a flow is negative",
    "-1, 0, 0, 29, a flow is negative",
    "29, 1, 0, 0, than is generated",
    "29, 0, 1, 0, than is generated"
  })
  void flowsAtNightAreChecked(double bought, double sold, double spilt, double shed, String fault)
      throws IOException {
    Dispatch flows = paper.supply[0][0];
    flows.bought()[0] = bought;
    flows.sold()[0] = sold;
    flows.curtailed()[0] = spilt;
    flows.shed()[0] = shed;
    assertRejectedOnlyFor(fault);
  }

  private void withoutEvents(String response) {
    paper.edit("name=\"paid\"", "name=\"p\" response=\"" + response + "\"");
    for (Schedule day : paper.days) {
      day.events().clear();
    }
  }

  /** The same rule may be broken in several places, so the other faults must end alike. */
  private void assertRejectedOnlyFor(String expected) throws IOException {
    Audit audit = paper.audit();
    assertFalse(audit.passed());
    List<String> faults = audit.faults();
    assertTrue(faults.get(0).contains(expected), faults::toString);
    assertEquals(
        1,
        faults.stream().map(fault -> fault.replaceFirst(".*: ", "")).distinct().count(),
        faults::toString);
  }

  private static void assertMoney(Stakeholder party, double before, double after, double share) {
    assertEquals(before * KWH, party.before(), EXACT);
    assertEquals(after * KWH, party.after(), EXACT);
    assertEquals(share, party.achieved(), EXACT);
  }
}
