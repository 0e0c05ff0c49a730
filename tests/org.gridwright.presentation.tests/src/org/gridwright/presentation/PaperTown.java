package org.gridwright.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Dispatch;
import org.gridwright.planning.plan.Event;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Schedule;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/**
 * A study and a plan that are small enough to check on paper: two months of four steps a day.
 *
 * <p>Nothing moves in January. In February, whose steps each stand for 168 hours, ten homes move 2
 * kW each from the evening to the afternoon under an event, and 100 kW of panels come into service.
 */
public final class PaperTown {
  public static final Period JANUARY = Period.month(0);
  public static final Period FEBRUARY = Period.month(1);
  public static final Formats FORMATS = Formats.of(Locale.US, "EUR");

  private static final String STUDY =
      """
      <gw:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:gw="urn:gridwright:study:1" name="Paper town" currency="EUR">
        <horizon start="2030-01" months="2" stepMinutes="360"/>
        <dso name="Utility" gridTariff="grid">
          <sites name="Roof" maxCapacityKw="125">
            <units xsi:type="gw:CandidateUnit" name="Panels" capacityKw="100" output="sun"
                capitalCostPerKw="120" lifetimeYears="1" upkeepPerKwYear="12"/>
            <units xsi:type="gw:CandidateUnit" name="Spare" capacityKw="50" output="sun"
                capitalCostPerKw="900"/>
            <units xsi:type="gw:ExistingUnit" name="Old" technology="WIND" capacityKw="10"
                output="half" retires="2030-02"/>
          </sites>
          <aggregators name="Town" tariff="wholesale">
            <incentives fromHour="18" rate="0.05"/>
            <programs name="Closed" rate="0" minReductionKw="1"/>
            <programs name="Evening" rate="0.03" minReductionKw="1" minHours="6"/>
            <consumers name="Homes" count="10" tariff="retail" discomfortRate="0.01"
                maxDown="0.4" maxUp="0.4">
              <loads xsi:type="gw:FlexibleLoad" name="Heat" profile="half" scale="10"
                  maxDown="0.4" maxUp="0.4"/>
            </consumers>
          </aggregators>
          <largeConsumers name="Mill" tariff="retail">
            <loads xsi:type="gw:NonDeferrableLoad" name="Stones" profile="half" scale="40"/>
          </largeConsumers>
        </dso>
        <policies name="paid" aggregatorGain="0.01" consumerSaving="0.002"/>
        <profiles id="sun" values="0 0 1 0"/>
        <profiles id="half" values="0.5"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="wholesale" values="0.12"/>
        <profiles id="retail" values="0.2"/>
      </gw:Study>
      """;

  public final Study study;
  public final Results results;

  public PaperTown() {
    study = study();
    double[] none = new double[4];
    Dispatch january = new Dispatch(new double[] {65, 65, 65, 65}, none, none, none);
    Dispatch february =
        new Dispatch(new double[] {70, 70, 0, 50}, none, new double[] {0, 0, 10, 0}, none);
    Schedule shift = new Schedule(new double[][] {{0, 0, 2, -2}}, List.of(new Event(0, 3, 1)));
    results =
        audited(
            study,
            new Plan(
                List.of(new Order(0, Order.EVERY_WEATHER, 1)),
                new Dispatch[][] {{january, february}},
                new Schedule[][] {{Schedule.UNCHANGED, shift}}));
  }

  public static Study study() {
    try {
      return StudyFiles.read(
          new ByteArrayInputStream(STUDY.getBytes(StandardCharsets.UTF_8)), "town");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the results of a plan under the first policy, once the audit has passed it. */
  public static Results audited(Study study, Plan plan) {
    Problem problem = Problem.of(study, study.getPolicies().get(0));
    Audit audit = Audit.of(problem, plan);
    assertEquals(List.of(), audit.faults());
    double bound = audit.figures().objective();
    return Results.of(new Solution(problem, Status.OPTIMAL, plan, audit.figures(), bound, "", ""));
  }

  /** Finds an element by its name. */
  public static <T extends EObject> T find(Study study, String name, Class<T> type) {
    for (EObject element : (Iterable<EObject>) study::eAllContents) {
      if (element instanceof NamedElement named && name.equals(named.getName())) {
        return type.cast(element);
      }
    }
    throw new AssertionError("No element is called " + name);
  }

  public EObject find(String name) {
    return find(study, name, EObject.class);
  }

  public Reading read(String overlay, Period period) {
    return Overlay.all().stream()
        .filter(each -> each.id().equals(overlay))
        .findAny()
        .orElseThrow()
        .read(results, period, FORMATS);
  }
}
