package org.gridwright.analysis.sweep;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Runner;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;

/** Solves points of a sweep into its folder, each with what its teachers have learnt. */
public final class Sweeper {
  private final SweepFolder folder;
  private final Sweep sweep;
  private final Runner runner;
  private final Set<Integer> wanted = new LinkedHashSet<>();
  private final ObjIntConsumer<Outcome> stored;
  private int total;

  /** Takes who hears of each point as it is stored. */
  public Sweeper(SweepFolder folder, Runner runner, ObjIntConsumer<Outcome> stored) {
    this.folder = folder;
    this.sweep = folder.sweep();
    this.runner = runner;
    this.stored = stored;
  }

  /** Solves some points, in the order of a shard, until the runner is stopped. */
  public void solve(List<Integer> points) throws IOException {
    if (points.isEmpty()) {
      return;
    }
    folder.open();
    wanted.addAll(points);
    total = wanted.size();
    while (!wanted.isEmpty() && !runner.isStopped()) {
      solve(wanted.iterator().next(), folder.options());
    }
  }

  private void solve(int point, SolveOptions options) throws IOException {
    boolean own = wanted.remove(point);
    String what =
        "point %d, %s (%s)"
            .formatted(
                point + 1,
                sweep.label(point),
                own ? total - wanted.size() + " of " + total : "to learn from");
    Study varied = sweep.studyAt(point);
    Optional<String> error = Sweep.errorAt(varied);
    Runner.Solved solved =
        error.isPresent()
            ? new Runner.Solved(null, Outcome.without(Outcome.State.FAILED, "", error.get()))
            : runner.solve(what, sweep.problemOf(varied), options);
    // What a stop has cut short would pass for all that the time limit allows.
    Outcome.State state = solved.outcome().state();
    boolean whole = !runner.isStopped() || state == Outcome.State.INFEASIBLE;
    if (own && whole) {
      folder.store(point, varied, solved);
      stored.accept(solved.outcome(), point);
    }
  }
}
