package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.planning.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code gridwright replay}. */
@Command(
    name = "replay",
    description = {
      "Run a plan through every real day of the profiles that have a full year.",
      "It keeps the orders, and sets income, curtailment, shedding and promises beside the plan's."
    })
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin PlanArguments arguments;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Study study = arguments.study(err);
    if (!RealDays.existIn(study)) {
      throw new BadInputException(
          arguments.file
              + " has no profile with a full year, so there are no real days to replay. 'gridwright import' adds one.");
    }
    Solution solution = arguments.soundPlan(study, err);
    Policy policy = Studies.policy(study, solution.problem().policy().name());
    Replay replay = Replay.of(RealDays.of(study, policy), solution, () -> false);
    new ReplaySummary(replay, spec.commandLine().getOut()).print();
    return ExitCode.DONE;
  }
}
