package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;
import org.gridwright.planning.store.PreviousPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gridwright restore}. */
@Command(
    name = "restore",
    sortOptions = false,
    description = {
      "Bring back a plan that a later solve has replaced.",
      "The plan that makes way is kept too, so nothing is lost."
    })
final class RestoreCommand implements Callable<Integer> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

  @Spec CommandSpec spec;
  @Mixin StudyUnderPolicy study;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The plan's folder (default: STUDY-POLICY, beside the study).")
  Path out;

  @Option(names = "--list", description = "List the replaced plans, and change nothing.")
  boolean list;

  @Option(
      names = "--number",
      paramLabel = "N",
      description =
          "The plan's number in that list (default: the best that fits the study as it is, or else the last replaced).")
  Integer number;

  @Override
  public Integer call() throws IOException {
    PrintWriter results = spec.commandLine().getOut();
    Study loaded = Studies.loadValid(study.file, spec.commandLine().getErr());
    Policy policy =
        out != null && study.policy == null
            ? Studies.policyOf(loaded, out)
            : Studies.policy(loaded, study.policy);
    Problem problem = Problem.of(loaded, policy);
    Path folder =
        out != null
            ? out
            : list
                ? PolicyFolders.find(study.file, Studies.names(loaded), problem)
                : Studies.planFolder(study.file, loaded, problem);
    List<PreviousPlan> plans = PlanStore.previous(problem, folder);
    if (plans.isEmpty()) {
      throw new BadInputException(folder + " keeps no replaced plan.");
    }
    if (list) {
      plans.forEach(plan -> results.println(describe(plan)));
      return ExitCode.DONE;
    }
    PreviousPlan plan = choose(plans, folder);
    PlanStore.restore(problem, folder, plan);
    results.println(describe(plan));
    results.println("It is the plan in " + folder + " again.");
    return ExitCode.DONE;
  }

  private PreviousPlan choose(List<PreviousPlan> plans, Path folder) {
    if (number == null) {
      return PlanStore.bestFitting(plans).orElse(plans.get(0));
    }
    return plans.stream()
        .filter(plan -> plan.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    folder + " keeps no plan " + number + ". --list shows those that it keeps."));
  }

  private static String describe(PreviousPlan plan) {
    return String.format(
        Locale.ROOT,
        "Plan %d, solved %s: %s, net income %,.0f, %s.",
        plan.number(),
        TIME.format(plan.solved()),
        plan.status().name().toLowerCase(Locale.ROOT),
        plan.netIncome(),
        plan.fits() ? "for the study as it is" : "for another version of the study");
  }
}
