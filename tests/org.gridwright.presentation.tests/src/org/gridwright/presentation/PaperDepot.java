package org.gridwright.presentation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Storage;

/**
 * A plan on unequal typical days that is small enough to check on paper: January and February, in
 * steps of twelve hours.
 *
 * <p>The load is 100 kW, but 200 kW after noon on the first of each month. On that day alone a
 * battery takes 10 kW in the morning, and gives 8.1 kW after noon. Panels give 20 kW each morning.
 */
public final class PaperDepot {
  private static final String STUDY =
      """
      <gw:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:gw="urn:gridwright:study:1" name="Paper depot" currency="EUR">
        <horizon start="2030-01" months="2" stepMinutes="720" typicalDays="2"/>
        <dso name="Utility" gridTariff="grid" peakCharge="5" gridEmissions="coal">
          <sites name="Yard">
            <units xsi:type="gw:ExistingUnit" name="Panels" capacityKw="20" output="sun"
                upkeepPerKwYear="120"/>
            <batteries xsi:type="gw:CandidateBattery" name="Battery" capacityKw="10" hours="12"
                efficiency="0.81" wearCost="0.01" capitalCostPerKw="60" lifetimeYears="1"/>
          </sites>
          <largeConsumers name="Mill" tariff="grid">
            <loads xsi:type="gw:NonDeferrableLoad" name="Stones" profile="load"/>
          </largeConsumers>
        </dso>
        <policies name="none" response="NONE"/>
        <profiles id="sun" values="1 0"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="coal" values="0.5"/>
        <profiles id="load" values="%s"/>
      </gw:Study>
      """;

  public final Study study;
  public final Results results;

  public PaperDepot() {
    String year =
        IntStream.rangeClosed(1, 365)
            .mapToObj(
                date ->
                    LocalDate.ofYearDay(2030, date).getDayOfMonth() == 1 ? "100 200" : "100 100")
            .collect(Collectors.joining(" "));
    try {
      study =
          StudyFiles.read(
              new ByteArrayInputStream(STUDY.formatted(year).getBytes(StandardCharsets.UTF_8)),
              "depot");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double[] none = new double[2];
    Storage cycle = new Storage(new double[] {10, 0}, new double[] {0, 8.1}, new double[] {0, 108});
    Dispatch first =
        new Dispatch(new double[] {90, 191.9}, none, none, none, List.of(cycle), List.of());
    Dispatch other =
        new Dispatch(
            new double[] {80, 100},
            none,
            none,
            none,
            List.of(new Storage(none, none, none)),
            List.of());
    results =
        PaperTown.audited(
            study,
            new Plan(
                List.of(new Order(1, Order.EVERY_WEATHER, 0)),
                new Dispatch[][] {{first, other, first, other}},
                new Schedule[0][]));
  }
}
