package org.gridwright.planning.plan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.Problem;

/**
 * A study with days of four steps, and a plan for it that was made on paper and touches every
 * limit. Tests tighten the one or spoil the other.
 */
public final class PaperPlan {
  /** The time constant leaves half of the stored heat after a step. */
  private static final String STUDY =
      """
      <gw:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:gw="urn:gridwright:study:1" name="Paper">
        <horizon start="2030-11" months="3" stepMinutes="360"/>
        <dso name="DSO" gridTariff="grid" exportTariff="export" importLimitKw="30" exportLimitKw="5"
            curtailmentCost="0.02" sheddingCost="1" annualBudget="10000">
          <sites name="Hill" maxCapacityKw="130" minIntervalMonths="2">
            <units xsi:type="gw:CandidateUnit" name="A" capacityKw="100" output="sun"
                capitalCostPerKw="100" lifetimeYears="1" upkeepPerKwYear="12"/>
            <units xsi:type="gw:CandidateUnit" name="B" capacityKw="20" output="sun"
                capitalCostPerKw="300"/>
            <units xsi:type="gw:ExistingUnit" name="Old" capacityKw="10" output="sun"/>
          </sites>
          <aggregators name="Firm" tariff="wholesale" energyDown="0.02">
            <incentives fromHour="18" rate="0.1"/>
            <programs name="Peak" rate="0.05" minReductionKw="5" minHours="6"/>
            <programs name="Other" rate="0.01" minReductionKw="1"/>
            <consumers name="Homes" count="2" tariff="retail" discomfortRate="0.01"
                maxDown="0.36" maxUp="0.25">
              <loads xsi:type="gw:NonDeferrableLoad" name="Light" profile="four" maxDown="0.250"/>
              <loads xsi:type="gw:FlexibleLoad" name="Pump" profile="four"
                  maxDown="0.3" maxUp="0.4"/>
              <loads xsi:type="gw:ThermostaticLoad" name="Heat" profile="four" maxDown="0.5"
                  maxUp="0.6" bufferKwh="5.6" timeConstantHours="8.656170245333781"/>
              <loads xsi:type="gw:UninterruptibleLoad" name="Run" profile="run" earlierHours="6"/>
            </consumers>
          </aggregators>
          <largeConsumers name="Works" tariff="wholesale">
            <loads xsi:type="gw:NonDeferrableLoad" name="Base" profile="four"/>
          </largeConsumers>
        </dso>
        <weathers name="Usual" probability="0.75"/>
        <weathers name="Dull" probability="0.25"><substitutions profile="sun" by="dark"/></weathers>
        <risk confidence="0.5" weight="0.5"/>
        <policies name="paid" aggregatorGain="0.08" consumerSaving="0.036"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="export" values="0.05"/>
        <profiles id="wholesale" values="0.15"/>
        <profiles id="retail" values="0.2"/>
        <profiles id="sun" values="0 0.5 0.2 0"/>
        <profiles id="dark" values="0"/>
        <profiles id="four" values="4"/>
        <profiles id="run" values="0 0 0 2"/>
      </gw:Study>
      """;

  static final int LIGHT = 0;
  static final int PUMP = 1;
  static final int RUN = 3;

  final List<Order> orders =
      new ArrayList<>(
          List.of(new Order(0, Order.EVERY_WEATHER, 0), new Order(1, Order.EVERY_WEATHER, 2)));
  final Schedule[] days = {day(), day(), day()};

  /** Demand is 28, 30, 34 and 22 kW; 110 kW are in service, and 130 in the last month. */
  final Dispatch[][] supply = {
    {sunny(20, 12), sunny(20, 12), sunny(30, 8)}, {dull(), dull(), dull()}
  };

  private String text = STUDY;

  public PaperPlan edit(String old, String replacement) {
    assertTrue(text.contains(old), "The study lacks " + old);
    text = text.replace(old, replacement);
    return this;
  }

  Problem problem() throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Study study = StudyFiles.read(new ByteArrayInputStream(bytes), "paper");
    return Problem.of(study, study.getPolicies().get(0));
  }

  Plan plan() {
    return new Plan(orders, supply, new Schedule[][] {days});
  }

  Audit audit() throws IOException {
    return Audit.of(problem(), plan());
  }

  public Solution solution() throws IOException {
    return new Solution(
        problem(), Status.OPTIMAL, plan(), audit().figures(), -1153, "pen", "paper");
  }

  private static Schedule day() {
    double[][] changes = {{0, 0, 0, -1}, {0, 1, 0, -1}, {0, 0, 1, -1}, {0, 0, 2, -2}};
    return new Schedule(changes, new ArrayList<>(List.of(new Event(0, 3, 1))));
  }

  private static Dispatch sunny(double curtailedAtSix, double boughtAtNoon) {
    return new Dispatch(
        new double[] {28, 0, boughtAtNoon, 22},
        new double[] {0, 5, 0, 0},
        new double[] {0, curtailedAtSix, 0, 0},
        new double[4]);
  }

  private static Dispatch dull() {
    return new Dispatch(
        new double[] {28, 30, 30, 22}, new double[4], new double[4], new double[] {0, 0, 4, 0});
  }
}
