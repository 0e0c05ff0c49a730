package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.math.Steps;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.ProgramData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that end in a wrong or a surprising plan unless they are read with care. */
class FaultsTest {
  private static Problem withHours(String hours) {
    return Studies.problem(
        Studies.of(
            """
            <horizon start='2030-01' months='1' stepMinutes='20'/>
            <dso name='DSO' gridTariff='one'><aggregators name='A' tariff='one'>
              <programs name='P' rate='1' minReductionKw='1' %s/>
            </aggregators></dso>
            <policies name='p'/><profiles id='one' values='1'/>
            """
                .formatted(hours)));
  }

  @Test
  void hoursAreRoundedToTheMinute() {
    ProgramData program =
        withHours("fromHour='17.6667' toHour='18.3334' minHours='0.6667'")
            .aggregators()
            .get(0)
            .programs()
            .get(0);
    assertArrayEquals(
        new int[] {53, 54}, IntStream.range(0, 72).filter(program.window()::contains).toArray());
    assertEquals(2, program.minSteps());
    assertEquals(1, Steps.in(0.3333, 72));
  }

  @Test
  void hoursThatLoseNoStepStayAsTheyWereSaved() {
    assertEquals(
        17.3333,
        withHours("fromHour='17.3333'").aggregators().get(0).programs().get(0).window().fromHour());
  }

  /** Output of 100 kW could meet all 80 kW, but 30 are shed if the export tariff outbids that. */
  @ParameterizedTest
  @CsvSource({"0.5, 100, true", "0.2, 100, false", "0.5, 0, false"})
  void sheddingThatNoLimitForcesIsWarnedOf(double exportTariff, double outputKw, boolean warns) {
    List<String> notices = new ArrayList<>();
    Problem problem =
        Studies.problem(
            Studies.of(
                """
                <horizon start='2030-01' months='1' stepMinutes='1440'/>
                <dso name='DSO' gridTariff='grid' importLimitKw='50' sheddingCost='0.3'
                    exportLimitKw='100' exportTariff='feed'>
                  <sites name='S'><units xsi:type='gw:ExistingUnit' name='PV' capacityKw='100' output='sun'/></sites>
                  <largeConsumers name='Works' tariff='grid'>
                    <loads xsi:type='gw:NonDeferrableLoad' name='L' profile='load'/>
                  </largeConsumers>
                </dso>
                <policies name='p' response='NONE'/><profiles id='grid' values='0.1'/>
                <profiles id='load' values='80'/><profiles id='feed' values='%s'/><profiles id='sun' values='%s'/>
                """
                    .formatted(exportTariff, outputKw / 100)));
    Studies.PLANNER.start(problem, SolveOptions.defaults(), Studies.keeping(notices)).await();
    assertEquals(
        warns,
        notices.stream()
            .anyMatch(text -> text.contains("sheds up to 30 kW") && text.contains("exporting")),
        notices.toString());
  }
}
