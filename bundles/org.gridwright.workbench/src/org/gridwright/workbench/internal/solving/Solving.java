package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.planning.Planner;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveJob;
import org.gridwright.planning.SolveListener;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Runs one solve at a time in the background, on a copy of the study. */
public final class Solving {
  private static final int REFRESH_MS = 250;
  private static final String INVITATION = "Choose a policy and press Solve (F5).";

  /** Where the last solve stands. */
  public enum State {
    IDLE,
    RUNNING,
    SOLVED,
    NO_PLAN,
    /** It is proven that there is no plan. */
    INFEASIBLE,
    /** The study has errors. */
    REFUSED
  }

  private final Desk desk;
  private final Display display;
  private final Plans plans;
  private final Dialogs dialogs;
  private final Settings settings;
  private final Background background;
  private State state = State.IDLE;
  private String headline = INVITATION;
  private Run run = new Run(null);

  /** One solve. What its threads report is picked up by a timer, however fast it comes. */
  private static final class Run implements SolveListener {
    private final Policy policy;
    private final long startNanos = System.nanoTime();
    private final CompletableFuture<SolveJob> job = new CompletableFuture<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final Queue<Progress> reports = new ConcurrentLinkedQueue<>();
    private final List<Progress> trace = new ArrayList<>();
    private boolean stopping;

    Run(Policy policy) {
      this.policy = policy;
    }

    @Override
    public void progress(Progress progress) {
      reports.add(progress);
    }

    @Override
    public void notice(String message) {
      notices.add(message);
    }

    void collect() {
      for (Progress report = reports.poll(); report != null; report = reports.poll()) {
        trace.add(report);
      }
    }

    double seconds() {
      return (System.nanoTime() - startNanos) / 1e9;
    }
  }

  /** Both are null if the study has errors, and the plan alone if none was found. */
  private record Outcome(Solution solution, HeldPlan plan) {}

  public Solving(Desk desk, Display display, Plans plans, Dialogs dialogs, Settings settings) {
    this.desk = desk;
    this.display = display;
    this.plans = plans;
    this.dialogs = dialogs;
    this.settings = settings;
    background = new Background(display, "solve");
    desk.on(
        () -> {
          stop();
          run = new Run(null);
          state = State.IDLE;
          headline = INVITATION;
        });
  }

  public State state() {
    return state;
  }

  public boolean isRunning() {
    return state == State.RUNNING;
  }

  /** One or two sentences on the solve. */
  public String headline() {
    return headline;
  }

  public List<String> notices() {
    return run.notices;
  }

  /** The reports so far. It is the same list for as long as it is the same solve. */
  public List<Progress> trace() {
    return run.trace;
  }

  public void start() {
    if (!desk.settle("solved")) {
      return;
    }
    Optional<Policy> policy = plans.policy();
    if (policy.isEmpty()) {
      end(State.REFUSED, "There is no policy to solve for. Add one in the outline.");
      return;
    }
    if (!plans.mayWrite(List.of(policy.get()))) {
      return;
    }
    Run started = new Run(policy.get());
    StudyCopy copy = new StudyCopy(desk.study());
    SolveOptions options = SolverOptionsDialog.read(settings);
    Optional<Path> folder = plans.writableFolder(policy.get());
    if (plans.results().isEmpty() && desk.lead() != policy.get()) {
      // The results follow the selection, and the first thing to see is the whole.
      desk.select(List.of(desk.study().getDso()));
    }
    run = started;
    state = State.RUNNING;
    desk.announce(Topic.SOLVING);
    tick(started);
    background.run(
        () -> solve(copy, options, folder, started),
        outcome -> {
          if (run == started) {
            finish(outcome);
          }
        },
        fault -> {
          if (run == started) {
            end(State.NO_PLAN, "The solve failed.");
            dialogs.error("The solve failed", fault);
          }
        });
  }

  private static Outcome solve(StudyCopy copy, SolveOptions options, Optional<Path> folder, Run run)
      throws IOException {
    if (copy.validate().stream().anyMatch(Finding::isError)) {
      return new Outcome(null, null);
    }
    Problem problem = Problem.of(copy.study(), copy.copyOf(run.policy));
    if (folder.isPresent()) {
      // Which files the plan will have is known only now.
      PlanFolder.checkWritable(folder.get(), problem);
    }
    run.job.complete(Planner.installed().start(problem, options, run));
    Solution solution = run.job.join().await();
    return new Outcome(solution, solution.status().hasPlan() ? HeldPlan.of(solution) : null);
  }

  /** Ends the solve soon, with the best plan so far. */
  public void stop() {
    run.stopping = true;
    run.job.thenAccept(SolveJob::cancel);
  }

  private void tick(Run ticking) {
    if (run != ticking || !isRunning()) {
      return;
    }
    run.collect();
    Formats formats = Formats.of(desk.study());
    headline =
        (run.stopping ? "Stopping “" : "Solving “")
            + Elements.name(run.policy)
            + "”, "
            + (long) run.seconds()
            + " s";
    if (!run.trace.isEmpty()) {
      Progress last = run.trace.get(run.trace.size() - 1);
      headline +=
          ": "
              + last.phase()
              + (Double.isFinite(last.gap()) ? ", gap " + formats.percent(last.gap()) : "");
    }
    desk.say(headline);
    desk.announce(Topic.PROGRESS);
    display.timerExec(REFRESH_MS, () -> tick(ticking));
  }

  private void finish(Outcome outcome) {
    run.collect();
    Solution solution = outcome.solution;
    if (solution == null) {
      end(
          State.REFUSED,
          "The study has errors that stop a solve. Click one under Problems to mend it.");
      return;
    }
    boolean isNew = plans.put(run.policy, solution, outcome.plan);
    Formats formats = Formats.of(desk.study());
    String name = "“" + Elements.name(run.policy) + "”";
    String time = formats.significant(run.seconds(), 2) + " s";
    if (!isNew) {
      end(
          State.SOLVED,
          (solution.status() == Status.OPTIMAL
                  ? "Solved " + name + " in "
                  : "Stopped " + name + " after ")
              + time
              + ". Its earlier plan is at least as good, and stays.");
    } else if (outcome.plan != null) {
      String how =
          solution.status() == Status.OPTIMAL
              ? "Solved " + name + " in "
              : "Stopped " + name + " with a provisional plan after ";
      end(State.SOLVED, how + time + ", " + Proof.distance(solution, formats) + ".");
    } else if (solution.status() == Status.INFEASIBLE) {
      end(State.INFEASIBLE, "No plan keeps every rule of " + name + ". The tab Why has the cause.");
    } else {
      end(State.NO_PLAN, "Stopped " + name + " after " + time + ", before a plan was found.");
    }
  }

  private void end(State next, String sentence) {
    state = next;
    headline = sentence;
    desk.say(sentence);
    desk.announce(Topic.SOLVING);
  }
}
