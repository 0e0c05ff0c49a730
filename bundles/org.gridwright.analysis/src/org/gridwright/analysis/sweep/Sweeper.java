package org.gridwright.analysis.sweep;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.Runner;
import org.gridwright.model.study.Response;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Experience;
import org.gridwright.planning.SolveOptions;

/** Solves points of a sweep into its folder, each with what its teachers have learnt. */
public final class Sweeper {
  private static final Set<Outcome.State> NO_TEACHERS =
      Set.of(Outcome.State.FEASIBLE, Outcome.State.INFEASIBLE, Outcome.State.UNKNOWN);

  private final SweepFolder folder;
  private final Sweep sweep;
  private final Runner runner;
  private final Set<Integer> wanted = new LinkedHashSet<>();
  private final ObjIntConsumer<Outcome> stored;
  private int total;

  /** What the middle of the grid and that of the present tile have learnt. No more are held. */
  private final Map<Integer, Experience> lessons = new HashMap<>();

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
      learn(wanted.iterator().next());
    }
  }

  /** Solves a point after its teachers, and returns what is then known. */
  private Experience learn(int point) throws IOException {
    if (lessons.containsKey(point)) {
      return lessons.get(point);
    }
    Grid grid = sweep.grid();
    // Under the other responses a solve has nothing to learn.
    int teacher =
        sweep.policy().getResponse() == Response.INCENTIVE ? grid.teacherOf(point) : Grid.NOBODY;
    Experience taught = teacher == Grid.NOBODY ? new Experience() : learn(teacher);
    Experience learnt = taught.copy();
    // A point that is not solved to its gap passes on what it was taught. So one that is known to
    // be infeasible, or to take the whole time limit, need not be solved again.
    boolean needless =
        !wanted.contains(point) && NO_TEACHERS.contains(folder.outcome(point).state());
    if (runner.isStopped()
        || needless
        || solve(point, folder.options().withExperience(learnt)).state() != Outcome.State.OPTIMAL) {
      learnt = taught;
    }
    if (point == grid.anchorOf(point)) {
      lessons.keySet().removeIf(other -> grid.teacherOf(other) != Grid.NOBODY);
      lessons.put(point, learnt);
    }
    return learnt;
  }

  private Outcome solve(int point, SolveOptions options) throws IOException {
    boolean own = wanted.remove(point);
    String what =
        "point %d, %s (%s)"
            .formatted(
                point + 1,
                sweep.label(point),
                own ? total - wanted.size() + " of " + total : "to learn from");
    Study varied = sweep.studyAt(point);
    if (own) {
      sweep
          .warningsAt(point)
          .forEach(warning -> runner.watcher().warning("point " + (point + 1), warning));
    }
    Optional<String> error = Sweep.errorAt(varied);
    Runner.Solved solved =
        error.isPresent()
            ? new Runner.Solved(null, Outcome.without(Outcome.State.FAILED, "", error.get()))
            : runner.solve(what, sweep.problemOf(varied), options);
    // What a stop has cut short would pass for all that the time limit allows.
    Outcome.State state = solved.outcome().state();
    boolean whole = !runner.isStopped() || state == Outcome.State.INFEASIBLE;
    if (own && whole) {
      stored.accept(folder.store(point, varied, solved), point);
    }
    return solved.outcome();
  }
}
