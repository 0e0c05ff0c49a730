package org.gridwright.model;

import static org.gridwright.model.Sample.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice of typical days, and the rules on them, on the sample with made-up full years. */
class DayGroupsTest {
  private static final int STEPS = 4;

  /** The sample's loads add up to so many times its profile "day". */
  private static final double LOADS = 13;

  private final Random random = new Random(5);
  private Study study;

  @BeforeEach
  void read() throws IOException {
    study = Sample.read(Sample.TEXT);
    study.getHorizon().setTypicalDays(DayGroups.ENOUGH);
  }

  private Profile profile(String id) {
    return study.getProfiles().stream().filter(one -> one.getId().equals(id)).findAny().get();
  }

  /** Makes a year of a profile's day, each date times a factor. */
  private void vary(String id, int dates, IntToDoubleFunction factor) {
    double[] day = profile(id).getValues();
    double[] factors = IntStream.range(0, dates).mapToDouble(factor).toArray();
    profile(id)
        .setValues(
            IntStream.range(0, dates * STEPS)
                .mapToDouble(i -> factors[i / STEPS] * day[i % day.length])
                .toArray());
  }

  private void varyAll() {
    vary("day", 365, date -> 0.5 + random.nextDouble());
    vary("sun", 365, date -> 0.1 + 1.3 * random.nextDouble());
    vary("grid", 365, date -> 1);
    double[] prices = profile("grid").getValues();
    Arrays.setAll(prices, i -> prices[i] * (0.5 + random.nextDouble()));
  }

  private static int[] month(int[] groups, int month) {
    int first = Month.of(month + 1).firstDayOfYear(groups.length == 366) - 1;
    return Arrays.copyOfRange(
        groups, first, first + Month.of(month + 1).length(groups.length == 366));
  }

  private static int[] realDays() {
    return Arrays.stream(Month.values())
        .flatMapToInt(m -> IntStream.range(0, m.minLength()))
        .toArray();
  }

  private static double highest(double[][] days) {
    return Arrays.stream(days).flatMapToDouble(Arrays::stream).max().orElseThrow();
  }

  @Test
  void oneTypicalDayHasNoGroups() {
    varyAll();
    study.getHorizon().setTypicalDays(1);
    assertEquals(0, DayGroups.of(study).length);
  }

  @Test
  void fixedGroupsAreNumberedByTheirFirstDatesInEachMonth() {
    study.getHorizon().setDayGroups(IntStream.range(0, 366).map(date -> 7 - date % 2).toArray());
    int[] groups = DayGroups.of(study);
    assertArrayEquals(new int[] {1, 0, 0, 1}, Arrays.copyOfRange(groups, 29, 33));
    assertEquals(366, groups.length);
  }

  @Test
  void equalDatesAreTheGroupsIfThereAreFewEnough() {
    vary("day", 365, date -> date % 7 < 5 ? 1.1 : 0.7);
    assertArrayEquals(
        IntStream.range(0, 31).map(date -> date % 7 < 5 ? 0 : 1).toArray(),
        month(DayGroups.of(study), 0));
  }

  @Test
  void equalDatesStayTogetherWhenThereAreTooManyKinds() {
    vary("day", 365, date -> 1 + date % 10 / 10.0);
    int[] january = month(DayGroups.of(study), 0);
    assertArrayEquals(Arrays.copyOfRange(january, 0, 21), Arrays.copyOfRange(january, 10, 31));
    assertEquals(DayGroups.ENOUGH, Arrays.stream(january).distinct().count());
  }

  @Test
  void theLeapDayOfACommonYearIsNoDifferentFromEqualDates() {
    vary("day", 365, date -> 0.7);
    vary("sun", 366, date -> 1);
    assertArrayEquals(new int[366], DayGroups.of(study));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 31})
  void energyIsConservedInEveryMonth(int most) {
    varyAll();
    study.getHorizon().setTypicalDays(most);
    int[] groups = DayGroups.of(study);
    double[] values = profile("day").getValues();
    for (int month = 0; month < 12; month++) {
      double[][] days = MeanDays.of(values, STEPS, groups)[month];
      int[] numbers = month(groups, month);
      assertEquals(Math.min(most, numbers.length), days.length);
      assertEquals(
          numbers.length * Arrays.stream(MeanDays.of(values, STEPS)[month]).sum(),
          Arrays.stream(numbers).mapToDouble(day -> Arrays.stream(days[day]).sum()).sum(),
          1e-9);
    }
  }

  @Test
  void eachMonthKeepsItsPeak() {
    varyAll();
    double[] values = profile("day").getValues();
    double[][][] real = MeanDays.of(values, STEPS, realDays());
    double[][][] typical = MeanDays.of(values, STEPS, DayGroups.of(study));
    for (int month = 0; month < 12; month++) {
      assertEquals(1, highest(typical[month]) / highest(real[month]), 0.02);
    }
  }

  @Test
  void theWorthOfWhatPaysToBuildHoldsOnTheRealDays() {
    varyAll();
    CandidateUnit unit = (CandidateUnit) study.getDso().getSites().get(0).getUnits().get(0);
    unit.setCapitalCostPerKw(300);
    double real = worth(150, realDays());
    assertTrue(worth(150, new int[365]) / real > 1.05);
    assertEquals(1, worth(150, DayGroups.of(study)) / real, 0.002);
  }

  /** Returns what so many kW of sun save in a year, with their surplus curtailed. */
  private double worth(double kw, int[] groups) {
    double[][][] load = MeanDays.of(profile("day").getValues(), STEPS, groups);
    double[][][] sun = MeanDays.of(profile("sun").getValues(), STEPS, groups);
    double[][][] price = MeanDays.of(profile("grid").getValues(), STEPS, groups);
    double worth = 0;
    for (int m = 0; m < 12; m++) {
      for (int day : month(groups, m)) {
        for (int t = 0; t < STEPS; t++) {
          worth += price[m][day][t] * Math.min(LOADS * load[m][day][t], kw * sun[m][day][t]);
        }
      }
    }
    return worth;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ratingKw", "minVoltage"})
  void aBranchKeepsItsOwnPeakDay(String limit) {
    varyAll();
    profile("dear").setValues(new double[] {0.1});
    vary("dear", 365, date -> date == 17 ? 2 : 1);
    Consumer works = study.getDso().getLargeConsumers().get(0);
    works.getLoads().get(0).setProfile(profile("dear"));
    assertTrue(peakOfWorks() < 0.19, "with no limit, so small a load earns no day");
    Bus bus = StudyFactory.eINSTANCE.createBus();
    bus.setKv(0.4);
    bus.setResistanceOhm(20);
    bus.eSet(bus.eClass().getEStructuralFeature(limit), limit.equals("ratingKw") ? 0.45 : 0.95);
    study.getDso().getBuses().add(bus);
    works.setBus(bus);
    assertEquals(0.2, peakOfWorks(), 1e-12);
  }

  private double peakOfWorks() {
    return highest(MeanDays.of(profile("dear").getValues(), STEPS, DayGroups.of(study))[0]);
  }

  @Test
  void theGroupsFollowTheContentAlone() throws IOException {
    varyAll();
    int[] groups = DayGroups.of(study);
    Study copy = Sample.read(Sample.write(study));
    copy.getPolicies().get(0).setIncentiveFactor(3);
    copy.getPolicies().get(0).setBuildUnits(false);
    // More choices than are remembered, so that the last is made anew.
    for (int most = 25; most < 31; most++) {
      study.getHorizon().setTypicalDays(most);
      DayGroups.of(study);
    }
    assertArrayEquals(groups, DayGroups.of(copy));
    study.getHorizon().setTypicalDays(DayGroups.ENOUGH);
    DayGroups.of(study)[0] = 99;
    assertArrayEquals(groups, DayGroups.of(study));
    Arrays.sort(profile("day").getValues());
    assertFalse(Arrays.equals(groups, DayGroups.of(study)));
  }

  @Test
  void aFullYearOnOneDayIsWarnedOf() {
    varyAll();
    assertEquals(List.of(), Validator.validate(study));
    study.getHorizon().setTypicalDays(1);
    assertOnly(Severity.WARNING, "promise too much gain");
    study.getHorizon().setDayGroups(new int[365]);
    assertEquals(List.of(), Validator.validate(study));
  }

  @Test
  void severalDaysWithNoFullYearAreWarnedOf() {
    assertOnly(Severity.WARNING, "no profile has a full year");
    study.getHorizon().setDayGroups(realDays());
    assertOnly(Severity.WARNING, "all the same");
  }

  @Test
  void fixedGroupsMustFitTheYear() {
    vary("day", 366, date -> 1);
    study.getHorizon().setDayGroups(new int[365]);
    assertOnly(Severity.ERROR, "the profile \"day\" has 366 days");
    study.getHorizon().setDayGroups(new int[31]);
    assertOnly(Severity.ERROR, "has 31 numbers");
  }

  @Test
  void tariffsAreJudgedOnTheTypicalDays() {
    vary("grid", 365, date -> date == 40 ? 15 : 1);
    assertOnly(Severity.ERROR, "highest grid tariff of 1.5");
    study.getHorizon().setDayGroups(new int[365]);
    assertEquals(List.of(), Validator.validate(study));
  }

  @Test
  void aProgramThatIsMetOnOneTypicalDayIsNotDoubted() {
    vary("day", 365, date -> date == 40 ? 2 : 1);
    study.getDso().getAggregators().get(0).getPrograms().get(0).setMinReductionKw(6);
    assertEquals(List.of(), Validator.validate(study));
    study.getHorizon().setDayGroups(new int[365]);
    assertOnly(Severity.WARNING, "No consumer can ever meet it");
  }

  private void assertOnly(Severity severity, String words) {
    List<Finding> findings = Validator.validate(study);
    assertEquals(List.of(severity), findings.stream().map(Finding::severity).toList());
    assertMentions(words, findings.get(0).message());
  }
}
