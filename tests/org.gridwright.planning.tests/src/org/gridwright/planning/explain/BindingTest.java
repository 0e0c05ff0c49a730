package org.gridwright.planning.explain;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.gridwright.planning.Studies.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.planning.Studies;
import org.junit.jupiter.api.Test;

class BindingTest {
  /** Three units of 4 kW at 400 each pay at once against a load of 20 kW. */
  private static List<String> supply(String dso, String site) {
    String units =
        Stream.of("A", "B", "C")
            .map(
                name ->
                    "<units xsi:type='gw:CandidateUnit' name='"
                        + name
                        + "' capacityKw='4' output='one' capitalCostPerKw='100'/>")
            .collect(Collectors.joining());
    return summary(
        """
        <horizon start='2030-10' months='4' stepMinutes='720'/>
        <dso name='Town' gridTariff='price' %s>
          <sites name='Roof' %s>%s</sites>
          <largeConsumers name='Mill' tariff='price'>
            <loads xsi:type='gw:NonDeferrableLoad' name='Base' profile='load'/>
          </largeConsumers>
        </dso>
        <policies name='p' response='NONE'/>
        <profiles id='one' values='1'/><profiles id='price' values='0.2'/><profiles id='load' values='20 12'/>
        """
            .formatted(dso, site, units));
  }

  private static List<String> summary(String study) {
    return Binding.summary(Binding.of(PLANNER.solve(problem(Studies.of(study)), EXACT)));
  }

  @Test
  void limitsWithRoomToSpareAreLeftOut() {
    assertEquals(
        List.of("Candidates: Roof (all are ordered)."),
        supply("annualBudget='1200' importLimitKw='9' exportLimitKw='5'", "maxCapacityKw='12'"));
  }

  @Test
  void aSiteBindsOnceNoCandidateFits() {
    assertEquals(
        List.of("Site's capacity: Roof (no room for another unit in 4 of 4 months)."),
        supply("", "maxCapacityKw='11'"));
  }

  @Test
  void aBudgetBindsInTheYearsThatItPutsAnOrderOff() {
    assertEquals(
        "Annual budget: Town (no money for another order in 2030).",
        supply("annualBudget='900'", "").get(0));
  }

  @Test
  void anIntervalBindsWhereOrdersFollowAtOnce() {
    assertEquals(
        "Interval between orders: Roof (the least in 2 of 2 intervals).",
        supply("", "minIntervalMonths='1'").get(0));
  }

  @Test
  void theImportLimitBindsInTheStepsThatReachIt() {
    assertEquals("Import limit: Town (in 4 of 8 steps).", supply("importLimitKw='7'", "").get(1));
  }

  @Test
  void theExportLimitBindsWhereOutputIsCurtailed() {
    String study =
        """
        <horizon start='2030-10' months='1' stepMinutes='720'/>
        <dso name='Town' gridTariff='price' exportTariff='price' exportLimitKw='%d'>
          <sites name='Roof'><units xsi:type='gw:ExistingUnit' name='Old' capacityKw='4' output='sun'/></sites>
        </dso>
        <policies name='p' response='NONE'/>
        <profiles id='sun' values='0 1'/><profiles id='price' values='0.2'/>
        """;
    assertEquals(List.of("Export limit: Town (in 1 of 2 steps)."), summary(study.formatted(0)));
    assertEquals(List.of("Export limit: Town (in 1 of 2 steps)."), summary(study.formatted(3)));
    assertEquals(List.of(), summary(study.formatted(5)));
  }

  /** Moving load to the first step saves the DSO money, and costs the consumer 0.02 for each kW. */
  private static List<String> demand(String kind, String policy) {
    return summary(
        """
        <horizon start='2030-10' months='1' stepMinutes='720'/>
        <dso name='Town' gridTariff='grid'>
          <aggregators name='Homes' tariff='retail'>
            <consumers name='Houses' tariff='retail' discomfortRate='0.01'>
              <loads xsi:type='gw:%sLoad' name='Pumps' profile='ten' maxDown='1' maxUp='1'/>
            </consumers>
          </aggregators>
        </dso>
        <policies name='p' %s/>
        <profiles id='ten' values='10'/><profiles id='retail' values='0.2'/><profiles id='grid' values='0.1 0.3'/>
        """
            .formatted(kind, policy));
  }

  @Test
  void thePromiseBindsUntilTheComfortBandDoes() {
    assertEquals(
        List.of("Promised saving: Houses (no more than promised)."),
        demand("Flexible", "consumerSaving='-0.005'"));
    assertEquals(
        List.of("Promised saving: Houses (in 1 of 1 months)."),
        demand("Flexible", "consumerSaving='-0.005' savingEveryDay='true'"));
    assertEquals(
        List.of("Comfort band: Houses (in 2 of 2 steps)."),
        demand("Flexible", "consumerSaving='-0.05'"));
  }

  @Test
  void theEnergyBandBindsOnlyLoadsThatCouldLeaveIt() {
    assertEquals(
        "Daily energy: Homes (in 1 of 1 months).",
        demand("NonDeferrable", "consumerSaving='-0.05'").get(0));
  }
}
