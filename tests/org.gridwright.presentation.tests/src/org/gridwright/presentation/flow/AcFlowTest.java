package org.gridwright.presentation.flow;

import static org.gridwright.presentation.Period.HORIZON;
import static org.gridwright.presentation.flow.PaperLane.line;
import static org.gridwright.presentation.flow.PaperLane.solve;
import static org.gridwright.presentation.flow.PaperLane.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.flow.Breach.Limit;
import org.junit.jupiter.api.Test;

class AcFlowTest {
  private static final double HOURS = 59 * 12;

  @Test
  void theLossesBreakLimitsThatThePlanKeeps() throws IOException {
    Study study = line("ratingKw='950' minVoltage='0.903'");
    study.getDso().setImportLimitKw(990.0);
    AcFlow flow = AcFlow.of(solve(study));
    assertEquals(0.9, flow.lowestVoltage(0, HORIZON), 1e-8);
    assertEquals(1, flow.highestVoltage(0, HORIZON), 1e-8);
    assertEquals(1000 / 950.0, flow.highestLoading(0, HORIZON), 1e-8);
    assertEquals(100 * HOURS, flow.lossesKwh(HORIZON), 1e-2);
    assertEquals(10 * 28 * 12, flow.lossesCost(Period.month(1)), 1e-2);
    List<Breach> breaches = flow.breaches(HORIZON);
    assertEquals(
        List.of(Limit.IMPORT, Limit.RATING, Limit.MIN_VOLTAGE),
        breaches.stream().map(Breach::kind).toList());
    assertArrayEquals(
        new double[] {100, 100, Math.sqrt(0.82) - 0.9},
        breaches.stream().mapToDouble(Breach::margin).toArray(),
        1e-5);
    assertEquals(HOURS, breaches.get(1).hours());
    assertTrue(flow.isOverloaded(0, HORIZON) && flow.isOutOfBand(0, Period.month(0)));
  }

  @Test
  void aRegulatorHoldsItsVoltageAndNoLimitIsNoBreach() throws IOException {
    AcFlow flow = AcFlow.of(solve(line("heldVoltage='1.02'")));
    assertEquals(1.02, flow.lowestVoltage(0, HORIZON), 1e-12);
    assertEquals(1000, flow.highestFlowKw(0, HORIZON), 1e-5);
    assertEquals(Double.NaN, flow.highestLoading(0, HORIZON));
    assertEquals(List.of(), flow.breaches(HORIZON));
  }

  /** 1,100 kW fed in raise the voltage to 1.1, and 1,000 kW of them arrive. */
  @Test
  void everyWeatherIsCheckedAndAFlowBackCountsWhereItIsGreatest() throws IOException {
    Study study =
        study(
            """
            <sites name="Hill" bus="end">
              <units xsi:type="gw:ExistingUnit" name="Turbine" capacityKw="1100" output="calm"/>
            </sites>
            <buses id="end" kv="10" resistanceOhm="10" ratingKw="2000"/>
            """,
            """
            <weathers name="calm" probability="0.75"/>
            <weathers name="gale" probability="0.25"><substitutions profile="calm" by="night"/></weathers>
            """);
    study.getDso().setCurtailmentCost(1);
    AcFlow flow = AcFlow.of(solve(study));
    assertEquals(1.1, flow.highestVoltage(0, HORIZON), 1e-8);
    assertEquals(0.55, flow.highestLoading(0, HORIZON), 1e-8);
    assertEquals(125 * HOURS, flow.lossesKwh(HORIZON), 1e-2);
  }

  /** The line can deliver 2,500 kW at the most, which the linear model does not know. */
  @Test
  void stepsThatDoNotConvergeAreCountedAndLeftOut() throws IOException {
    Study study = line("");
    study.getDso().getLargeConsumers().get(0).setCount(3);
    AcFlow flow = AcFlow.of(solve(study));
    assertEquals(2, flow.unsolvedSteps(HORIZON));
    assertEquals(1, flow.lowestVoltage(0, HORIZON));
  }
}
