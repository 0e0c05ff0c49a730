package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gridwright.milp.support.Vectors;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.replay.Pledge;
import org.gridwright.planning.replay.Replay;
import org.gridwright.planning.store.PlanStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several typical days a month, through the snapshot, the plan's folder and the replay. */
class TypicalDaysTest {
  @TempDir Path folder;

  private static Study study() throws IOException {
    return StudyFiles.load(Studies.SMALL.resolve("extended/days-found.gridwright"));
  }

  /** Returns a study in which no two dates are alike. */
  private static Study uneven(int typicalDays) throws IOException {
    Study study = study();
    SplittableRandom random = new SplittableRandom(1);
    for (Profile profile : study.getProfiles()) {
      if (profile.getValues().length > 8000) {
        profile.setValues(
            Arrays.stream(profile.getValues())
                .map(kw -> kw * random.nextDouble(0.7, 1.3))
                .toArray());
      }
    }
    study.getHorizon().setTypicalDays(typicalDays);
    return study;
  }

  private static Solution solve(Problem problem) {
    return Studies.PLANNER.solve(problem, SolveOptions.defaults().withGap(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 31})
  void everyMonthKeepsItsDaysAndItsEnergy(int typicalDays) throws IOException {
    Problem mean = Studies.problem(uneven(1));
    Problem grouped = Studies.problem(uneven(typicalDays));
    Timeline timeline = grouped.timeline();
    for (int month = 0; month < timeline.months(); month++) {
      double days = 0;
      double energy = 0;
      for (int day = timeline.firstDay(month); day < timeline.firstDay(month + 1); day++) {
        days += timeline.days().get(day).count();
        energy += timeline.days().get(day).count() * Vectors.sum(grouped.baseDemand(day));
      }
      assertTrue(timeline.daysIn(month) > 1 && timeline.daysIn(month) <= typicalDays);
      assertEquals(timeline.yearMonth(month).lengthOfMonth(), days, 1e-9);
      assertEquals(days * Vectors.sum(mean.baseDemand(month)), energy, 1e-9 * energy);
    }
    assertEquals(timeline, Studies.problem(uneven(typicalDays), "paid").timeline());
  }

  @ParameterizedTest
  @CsvSource({"none", "paid"})
  void aPlanOnTheRealDaysEqualsItsReplay(String policy) throws IOException {
    Study study = policy.equals("none") ? uneven(31) : study();
    Policy its =
        study.getPolicies().stream()
            .filter(one -> one.getName().equals(policy))
            .findFirst()
            .orElseThrow();
    Replay replay = Replay.of(RealDays.of(study, its), solve(Problem.of(study, its)), () -> false);
    assertEquals(Replay.total(replay.planned()).gain(), Replay.total(replay.real()).gain(), 0.01);
    assertEquals(
        Replay.total(replay.planned()).highestDemandKw(),
        Replay.total(replay.real()).highestDemandKw(),
        1e-3);
    assertTrue(replay.pledges().stream().allMatch(Pledge::kept));
  }

  @Test
  void aPlanIsReadOnItsOwnDaysAndStaysUpToDate() throws IOException {
    Problem now = Studies.problem(uneven(3));
    List<Integer> others = otherGroups();
    PlanFolder.write(solve(now.dayChoice().problemOn(others).orElseThrow()), folder);
    StoredPlan stored = PlanFolder.read(now, folder);
    assertEquals(List.of(), stored.faults());
    assertFalse(stored.outdated());
    assertTrue(PlanStore.isUpToDate(now, folder));
    assertTrue(PlanStore.isFor(now, stored.solution()));
    assertFalse(PlanStore.isFor(Studies.problem(uneven(4)), stored.solution()));
    assertEquals(others, stored.solution().problem().timeline().dayGroups());
    assertEquals(
        List.of("date,day", "01-01,0", "01-02,1"),
        Files.readAllLines(folder.resolve("days.csv")).subList(0, 3));
    assertTrue(PlanFolder.read(Studies.problem(uneven(4)), folder).outdated());
    assertEquals(
        List.of("days.csv: these are not typical days that the study allows."),
        PlanFolder.read(Studies.problem(uneven(1)), folder).faults());
  }

  /** Returns groups of odd and even dates, which no planner would choose. */
  private static List<Integer> otherGroups() {
    return IntStream.rangeClosed(1, 366)
        .mapToObj(date -> (Year.of(2004).atDay(date).getDayOfMonth() + 1) % 2)
        .toList();
  }

  @Test
  void daysThatAreMissingOrMisnumberedAreAFault() throws IOException {
    Problem problem = Studies.problem(study());
    PlanFolder.write(solve(problem), folder);
    Path days = folder.resolve("days.csv");
    Files.writeString(days, Files.readString(days).replace("01-01,0", "01-01,1"));
    assertTrue(
        PlanFolder.read(problem, folder)
            .faults()
            .get(0)
            .contains("in the order of their first dates"));
  }

  @Test
  void aTableThatTheNextPlanLacksGoesWithItsOwnPlanAndComesBack() throws IOException {
    Problem grouped = Studies.problem(uneven(2));
    Problem mean = Studies.problem(uneven(1));
    PlanFolder.write(solve(grouped), folder);
    PlanFolder.write(solve(mean), folder);
    assertFalse(Files.exists(folder.resolve("days.csv")));
    assertEquals(List.of(), PlanFolder.read(mean, folder).faults());
    PlanStore.restore(
        grouped, folder, PlanStore.bestFitting(PlanStore.previous(grouped, folder)).orElseThrow());
    assertEquals(List.of(), PlanFolder.read(grouped, folder).faults());
  }

  @Test
  void someoneElsesFileWithSuchANameIsNeverTouched() throws IOException {
    Path own = Files.writeString(folder.resolve("days.csv"), "holiday,date\nMay Day,05-01\n");
    Problem mean = Studies.problem(uneven(1));
    PlanFolder.write(solve(mean), folder);
    PlanFolder.write(solve(Studies.small("flexible", "none")), folder);
    assertEquals(List.of(), PlanFolder.read(Studies.small("flexible", "none"), folder).faults());
    Problem grouped = Studies.problem(uneven(2));
    assertTrue(
        assertThrows(IOException.class, () -> PlanFolder.checkWritable(folder, grouped))
            .getMessage()
            .contains("days.csv"));
    assertTrue(
        assertThrows(IOException.class, () -> PlanFolder.write(solve(grouped), folder))
            .getMessage()
            .contains("The new plan is kept in"));
    assertEquals("holiday,date\nMay Day,05-01\n", Files.readString(own));
  }
}
