package org.gridwright.sirius.check;

import java.io.IOException;
import java.util.stream.IntStream;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.figures.RealGain;

/** The depot's batteries, and the gain on the real days. */
final class Batteries {
  private static final int DAYS = 365;
  private static final int HOURS = 24;

  private Batteries() {}

  static void check(Project project) {
    Check.step("depot: a battery's row has its power, energy and month", () -> rows(project));
    Check.step("depot: each result tab opens", () -> Solving.tabs(project));
    Check.step(
        "depot: the DSO and the summary give the gain on the real days", () -> realDays(project));
    Check.step("depot: the project closes", project::close);
  }

  private static void rows(Project project) throws IOException {
    Solution solution = Solving.solved(project, "none");
    Formats formats = Formats.of(project.study());
    Check.that(solution.figures().batteryKw() > 0, "the plan builds no battery");
    for (Battery battery : Elements.all(project.study(), Battery.class)) {
      String label = project.label("Battery", battery);
      Check.contains(label, formats.power(battery.getCapacityKw()));
      Check.contains(label, formats.energy(battery.getCapacityKw() * battery.getHours()));
      Check.contains(label, Solving.orderOf(battery, solution, formats));
    }
    project.select(project.view("Battery", Elements.all(project.study(), Battery.class).get(0)));
    Ui.screenshot("depot-solved");
    Looks.tidy();
  }

  private static void realDays(Project project) throws IOException {
    Study study = project.study();
    Profile vans =
        study.getProfiles().stream()
            .filter(it -> it.getId().equals("vans"))
            .findAny()
            .orElseThrow();
    double[] day = vans.getValues();
    double[] year =
        IntStream.range(0, DAYS * HOURS)
            .mapToDouble(hour -> day[hour % HOURS] * (hour / HOURS % 7 < 5 ? 1.2 : 0.5))
            .toArray();
    project.run(project.set(vans, "values", year));
    project.run(project.set(study.getHorizon(), "months", 12));
    Solution solution = Solving.solved(project, "none");
    Results real = RealGain.addTo(Results.of(solution), study, () -> false);
    String gain =
        Formats.of(study).exactMoney(RealGain.of(real, Period.HORIZON).orElseThrow().real());
    project.select(project.view("Dso", study.getDso()));
    Ui.await(
        "the DSO's box",
        () ->
            project
                .label("DsoTotals", study.getDso())
                .lines()
                .anyMatch(it -> it.contains("real days") && it.contains(gain)));
    Ui.await("the summary", () -> Solving.tabSays("real days the gain is " + gain));
    Ui.screenshot("depot-real-days");
  }
}
