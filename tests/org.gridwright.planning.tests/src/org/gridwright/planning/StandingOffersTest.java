package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.gridwright.milp.interior.Threads;
import org.gridwright.model.study.Study;
import org.gridwright.planning.internal.dispatch.Dispatcher;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that pay every reduction that qualifies. */
class StandingOffersTest {
  /** Ten kW may fall by four. Two kW for two steps qualify, and the DSO passes on 0.05 a kWh. */
  private static Study study(double rate, boolean standing) {
    return Studies.of(
"""
<horizon start='2030-04' months='1' stepMinutes='360'/>
<dso name='DSO' gridTariff='grid'>
  <aggregators name='Firm' tariff='zero' energyDown='1'>
    <incentives rate='0.05'/>
    <programs name='Offer' rate='%s' minReductionKw='2' minHours='12'/>
    <consumers name='Works' tariff='zero' maxDown='0.4'>
      <loads xsi:type='gw:NonDeferrableLoad' name='All' profile='ten' maxDown='1'/>
    </consumers>
  </aggregators>
</dso>
<policies name='p' payEveryReduction='%s'/>
<profiles id='zero' values='0'/><profiles id='ten' values='10'/><profiles id='grid' values='0.2'/>
"""
            .formatted(rate, standing));
  }

  @Test
  void aCheapOfferIsPaidInFull() {
    assertEquals(
        1,
        Paper.solved(study(0.04, true), Paper.STEP * (8 - 16 * 0.15))
            .figures()
            .participationRate());
  }

  @Test
  void aDearOneKeepsEveryOtherStepShallow() {
    Paper.solved(study(9, false), Paper.STEP * (8 - 16 * 0.15));
    assertEquals(
        0,
        Paper.solved(study(9, true), Paper.STEP * (8 - 2 * (4 + 1.98) * 0.15))
            .figures()
            .participationRate());
  }

  @ParameterizedTest
  @CsvSource({
    "2 2 0 0, true",
    "0 1.99 4 0, true",
    "4 0 4 0, false",
    "4 1.98 4 1.98, false",
    "4 0 0 4, false"
  })
  void theAuditRejectsOnlyAQualifyingRunThatIsUnpaid(String falls, boolean rejected) {
    double[] change =
        Stream.of(falls.split(" ")).mapToDouble(kw -> -Double.parseDouble(kw)).toArray();
    List<String> faults = faults(change, List.of());
    assertEquals(rejected ? 1 : 0, faults.size(), faults.toString());
    assertTrue(
        faults.stream()
            .allMatch(
                fault -> fault.endsWith("a reduction that qualifies for Offer is not paid.")));
  }

  @Test
  void everyStepOfARunMustBePaid() {
    double[] change = {-3, -3, -3, 0};
    assertEquals(1, faults(change, List.of(new Event(0, 0, 2))).size());
    assertEquals(List.of(), faults(change, List.of(new Event(0, 0, 3))));
  }

  private static List<String> faults(double[] change, List<Event> events) {
    Problem problem = Studies.problem(study(0.04, true));
    Schedule[][] schedules = {{new Schedule(new double[][] {change}, events)}};
    return Audit.of(problem, Dispatcher.plan(problem, List.of(), schedules, Threads.OWN)).faults();
  }
}
