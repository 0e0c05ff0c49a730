package org.gridwright.planning;

import static org.gridwright.planning.Studies.EXACT;
import static org.gridwright.planning.Studies.PLANNER;
import static org.gridwright.planning.Studies.problem;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.gridwright.milp.LinearModel;
import org.gridwright.model.Extensions;
import org.gridwright.model.study.CandidateBattery;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Rule;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.impl.LoadImpl;
import org.gridwright.model.study.impl.RuleImpl;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.extension.PlanCheck;
import org.gridwright.planning.extension.PlanModel;
import org.gridwright.planning.extension.PlanRule;
import org.gridwright.planning.extension.RuleKind;
import org.gridwright.planning.extension.TypicalDays;
import org.gridwright.planning.plan.Audit;
import org.gridwright.planning.plan.Plan;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.plan.Storage;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plug-ins' loads and rules, on one April day of four steps, where a kW for a step is 180 kWh. */
class ExtensionTest {
  private static final double KWH = 180;

  private final EPackage plugin = EcoreFactory.eINSTANCE.createEPackage();
  private final EClass charger = subclass("Charger", StudyPackage.Literals.LOAD);
  private final EClass limit = subclass("Limit", StudyPackage.Literals.RULE);
  private final List<Extensions.Registration> registrations = new ArrayList<>();
  private boolean allowsForBatteries;
  private final Study study =
      Studies.of(
          """
      <horizon start='2030-04' months='1' stepMinutes='360'/>
      <dso name='DSO' gridTariff='grid'>
        <sites name='S'>
          <units xsi:type='gw:ExistingUnit' name='Old' capacityKw='1' output='one'/>
          <units xsi:type='gw:CandidateUnit' name='New' capacityKw='2' output='one' capitalCostPerKw='0' upkeepPerKwYear='2400'/>
        </sites>
        <aggregators name='A' tariff='retail'>
          <consumers name='C' count='2' tariff='retail' maxDown='1' maxUp='9'>
            <loads xsi:type='gw:NonDeferrableLoad' name='Base' profile='one' scale='5'/>
          </consumers>
        </aggregators>
      </dso>
      <policies name='p' consumerSaving='-1'/>
      <profiles id='one' values='1'/><profiles id='evening' values='0 0 0 4'/>
      <profiles id='retail' values='0.2'/><profiles id='grid' values='0.1 0.15 0.2 0.3'/>
      """);

  /** Keeps its energy, at no more than some kW. */
  private record Charging(double mostKw) implements Flexibility {
    @Override
    public void formulate(LoadModel model) {
      double[] base = model.base();
      model.allowBetween(base, Arrays.stream(base).map(kw -> Math.max(0, mostKw - kw)).toArray());
      LinearModel.Row row = model.addRow("charged", LinearModel.NO_INDEX);
      IntStream.range(0, base.length).forEach(step -> model.change(step, 1, row));
      row.equalTo(0);
    }

    @Override
    public void audit(LoadCheck check) {
      if (check.exceeds(Math.abs(Arrays.stream(check.change()).sum()), 0, mostKw)) {
        check.fault("is not charged.");
      }
    }
  }

  @AfterEach
  void removeThePlugIn() {
    registrations.forEach(Extensions.Registration::close);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aLoadIsSolvedByEveryMethod(Method method) {
    Load load = addCharger();
    offerLoad(Charging::new);
    set(load, 3);
    Solution solution = PLANNER.solve(problem(study), EXACT.withMethod(method).withGap(1e-6));
    assertEquals(Status.OPTIMAL, solution.status());
    assertArrayEquals(
        new double[] {3, 1, 0, -4}, solution.plan().schedules()[0][0].change(1), 1e-3);
    assertEquals(KWH * (9 * 0.75 + 2 * (3 * 0.1 + 0.15)), solution.figures().grid(), 0.01);
  }

  @Test
  void aLoadAnswersPricesAndIsAudited() {
    set(addCharger(), 4);
    offerLoad(Charging::new);
    study.getPolicies().get(0).setResponse(Response.PRICE);
    study
        .getDso()
        .getAggregators()
        .get(0)
        .getConsumers()
        .get(0)
        .setTariff(study.getDso().getGridTariff());
    Problem problem = problem(study);
    Plan plan = PLANNER.solve(problem, EXACT).plan();
    assertArrayEquals(new double[] {4, 0, 0, -4}, plan.schedules()[0][0].change(1), 1e-9);
    plan.schedules()[0][0].change(1)[0] = 3;
    assertTrue(Audit.of(problem, plan).faults().contains("C, Car, 2030-04: is not charged."));
  }

  @Test
  void aRuleIsKeptByTheMonolithAndThePlannerSaysSo() {
    assertEquals(0, PLANNER.solve(problem(study), EXACT).figures().installedKw());
    addRule(
        model -> {
          LinearModel.Row row = model.addRow("own_share", LinearModel.NO_INDEX);
          model.generation(0, 0, 0, 1, row);
          model.demand(0, 0, -0.25, row);
          row.atLeast(0);
        },
        check -> {
          if (check.exceeds(0.25 * check.demand(0)[0], check.generation(0, 0)[0], 1)) {
            check.fault("too little is made here.");
          }
        });
    List<String> notices = new ArrayList<>();
    Solution solution =
        PLANNER
            .start(problem(study), EXACT.withMethod(Method.DECOMPOSITION), Studies.keeping(notices))
            .await();
    assertEquals(2, solution.figures().installedKw());
    assertEquals("monolithic", solution.method());
    assertTrue(notices.get(0).contains("cannot keep a plug-in's rule (\"Green\")"), notices.get(0));
    Plan without = new Plan(List.of(), solution.plan().supply(), solution.plan().schedules());
    assertTrue(
        Audit.of(solution.problem(), without).faults().contains("Green: too little is made here."));
  }

  @ParameterizedTest
  @EnumSource(Response.class)
  void aCostCountsEachQuantityAsTheAuditDoes(Response response) {
    set(addCharger(), 4);
    offerLoad(Charging::new);
    study.getPolicies().get(0).setResponse(response);
    study
        .getDso()
        .getAggregators()
        .get(0)
        .getConsumers()
        .get(0)
        .setTariff(study.getDso().getGridTariff());
    study.getPolicies().get(0).setAggregatorGain(-100);
    addRule(
        model -> {
          model.capacity(0, 0, 0, 7, model.cost());
          model.capacity(1, 0, 0, -100, model.cost());
          model.load(0, 0, 0, 0.5, model.cost());
          model.bought(0, 0, 1, 0.25, model.cost());
        },
        check ->
            check.addCost(
                7 * check.capacity(0, 0, 0)
                    - 100 * check.capacity(1, 0, 0)
                    + 0.5 * check.load(0, 0)[0]
                    + 0.25 * check.plan().supply()[0][0].bought()[1]));
    Solution solution = PLANNER.solve(problem(study), EXACT);
    assertEquals(
        7 - 200 + 0.5 * (response == Response.NONE ? 5 : 9) + 0.25 * 7,
        solution.figures().ruleCosts(),
        1e-6);
    assertEquals(
        solution.figures().ruleCosts() - solution.figures().netIncome(), solution.bound(), 1e-6);
  }

  @Test
  void aRuleThatKnowsNoBatteriesIsRefusedByNameWhereThereAreAny() {
    addRule(model -> {}, check -> {});
    addBattery();
    PlanningException refusal =
        assertThrows(PlanningException.class, () -> PLANNER.solve(problem(study), EXACT));
    assertTrue(
        refusal.isRefusal()
            && refusal
                .getMessage()
                .startsWith(
                    "The rule \"Green\" comes from a plug-in that does not allow for batteries"),
        refusal.getMessage());
    study.getPolicies().get(0).setBuildBatteries(false);
    assertEquals(Status.OPTIMAL, PLANNER.solve(problem(study), EXACT).status());
  }

  @Test
  void aRuleSeesBatteriesAsTheAuditDoes() {
    allowsForBatteries = true;
    addBattery();
    addRule(
        model -> {
          model.capacity(2, 0, 0, 3, model.cost());
          model.charge(0, 0, 0, 1, model.cost());
          model.stored(0, 0, 2, 0.5, model.cost());
          model.discharge(0, 0, 3, 2, model.cost());
        },
        check -> {
          Storage day = check.plan().supply()[0][0].batteries().get(0);
          check.addCost(
              3 * check.capacity(2, 0, 0)
                  + day.charge()[0]
                  + 0.5 * day.stored()[2]
                  + 2 * day.discharge()[3]);
        });
    Solution solution = PLANNER.solve(problem(study), EXACT);
    assertEquals(3 + 1 + 0.5 * 6 + 2, solution.figures().ruleCosts(), 1e-6);
    assertEquals(0, solution.gap(), 1e-9);
  }

  private void addBattery() {
    CandidateBattery battery = StudyFactory.eINSTANCE.createCandidateBattery();
    battery.setName("Store");
    battery.setCapacityKw(1);
    battery.setHours(6);
    battery.setEfficiency(1);
    battery.setCapitalCostPerKw(0);
    study.getDso().getSites().get(0).getBatteries().add(battery);
  }

  @Test
  void whatNoPlugInReadsIsRefusedByName() {
    addCharger();
    PlanningException refusal = assertThrows(PlanningException.class, () -> problem(study));
    assertTrue(refusal.isRefusal());
    assertEquals(
        "No plug-in tells the planner the rules of \"Car\", a Charger from urn:test.",
        refusal.getMessage());
  }

  @Test
  void aPlugInThatThrowsIsNamed() {
    set(addCharger(), Double.POSITIVE_INFINITY);
    offerLoad(Charging::new);
    String message =
        assertThrows(PlanningException.class, () -> PLANNER.solve(problem(study), EXACT))
            .getMessage();
    assertTrue(
        message.startsWith("The plug-in org.gridwright.planning")
            && message.contains("must be finite"),
        message);
  }

  @Test
  void aPlugInsSettingsAreInTheFingerprint() {
    Load load = addCharger();
    offerLoad(Charging::new);
    set(load, 3);
    String first = problem(study).fingerprint();
    assertEquals(first, problem(study).fingerprint());
    set(load, 4);
    assertNotEquals(first, problem(study).fingerprint());
  }

  private EClass subclass(String name, EClass general) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(name);
    type.getESuperTypes().add(general);
    EAttribute kw = EcoreFactory.eINSTANCE.createEAttribute();
    kw.setName("kw");
    kw.setEType(EcorePackage.Literals.EDOUBLE);
    type.getEStructuralFeatures().add(kw);
    plugin.setNsURI("urn:test");
    plugin.getEClassifiers().add(type);
    return type;
  }

  private void set(Load load, double kw) {
    load.eSet(charger.getEStructuralFeature("kw"), kw);
  }

  private Load addCharger() {
    LoadImpl load = new LoadImpl() {};
    load.eSetClass(charger);
    load.setName("Car");
    load.setProfile(study.getProfiles().get(1));
    study.getDso().getAggregators().get(0).getConsumers().get(0).getLoads().add(load);
    return load;
  }

  private void offerLoad(Function<Double, Flexibility> reader) {
    registrations.add(
        Extensions.add(
            LoadKind.class,
            new LoadKind() {
              @Override
              public EClass type() {
                return charger;
              }

              @Override
              public Flexibility read(Load load, TypicalDays days) {
                return reader.apply((Double) load.eGet(charger.getEStructuralFeature("kw")));
              }
            }));
  }

  private void addRule(Consumer<PlanModel> rows, Consumer<PlanCheck> checks) {
    RuleImpl rule = new RuleImpl() {};
    rule.eSetClass(limit);
    rule.setName("Green");
    study.getRules().add(rule);
    PlanRule read =
        new PlanRule() {
          @Override
          public void formulate(PlanModel model) {
            rows.accept(model);
          }

          @Override
          public void audit(PlanCheck check) {
            checks.accept(check);
          }

          @Override
          public boolean allowsForBatteries() {
            return allowsForBatteries || PlanRule.super.allowsForBatteries();
          }
        };
    registrations.add(
        Extensions.add(
            RuleKind.class,
            new RuleKind() {
              @Override
              public EClass type() {
                return limit;
              }

              @Override
              public PlanRule read(Rule own, TypicalDays days) {
                return read;
              }
            }));
  }
}
