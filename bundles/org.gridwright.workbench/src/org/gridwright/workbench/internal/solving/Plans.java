package org.gridwright.workbench.internal.solving;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.study.Policy;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Each policy's plan, whether it still fits the study, and how the chosen one is shown. */
public final class Plans {
  private final Desk desk;
  private final Background background;
  private final Map<Policy, Held> held = new HashMap<>();
  private final Map<Policy, Solution> infeasible = new HashMap<>();
  private final Set<Policy> lookedFor = new HashSet<>();
  private final Set<Policy> beingRead = new HashSet<>();
  private Document document;
  private Path file;
  private Policy policy;
  private LiveValidation.Checked checked;
  private boolean outOfDate;
  private int overlay;
  private Period period = Period.HORIZON;
  private Reading reading;

  /**
   * A plan in memory.
   *
   * @param fingerprint of the problem that it solves; empty if that is not known
   */
  record Held(Results results, String fingerprint) {
    static Held of(Solution solution) {
      return new Held(Results.of(solution), solution.problem().fingerprint());
    }
  }

  public Plans(Desk desk, Display display, LiveValidation validation) {
    this.desk = desk;
    background = new Background(display, "plans");
    desk.on(this::follow, Topic.STUDY, Topic.FILE);
    validation.afterEach(
        result -> {
          checked = result;
          compare();
        });
  }

  private void follow() {
    reading = null;
    Path now = desk.document().file().orElse(null);
    if (document != desk.document()) {
      document = desk.document();
      held.clear();
      infeasible.clear();
      lookedFor.clear();
      checked = null;
      outOfDate = false;
      period = Period.HORIZON;
      file = now;
      policy = lastSolved();
    } else if (!Objects.equals(file, now)) {
      file = now;
      held.values().stream()
          .filter(plan -> !plan.fingerprint.isEmpty())
          .forEach(plan -> store(plan.results.solution()));
    }
  }

  private Policy lastSolved() {
    return file == null
        ? null
        : desk.study().getPolicies().stream()
            .max(
                Comparator.comparingLong(each -> summaryIn(folderOf(each)).toFile().lastModified()))
            .orElse(null);
  }

  private Path folderOf(Policy each) {
    return PlanFolder.defaultFor(file, Elements.name(each));
  }

  private static Path summaryIn(Path folder) {
    return folder.resolve("summary.json");
  }

  /** The policy that is solved and shown: the first, until another is chosen or if that is gone. */
  public Optional<Policy> policy() {
    List<Policy> all = desk.study().getPolicies();
    return all.contains(policy) ? Optional.of(policy) : all.stream().findFirst();
  }

  public void choose(Policy chosen) {
    policy = chosen;
    outOfDate = false;
    changed(Topic.PLAN);
    compare();
  }

  public void nextPolicy() {
    List<Policy> all = desk.study().getPolicies();
    policy().ifPresent(now -> choose(all.get((all.indexOf(now) + 1) % all.size())));
  }

  public Optional<Results> results() {
    return policy().map(held::get).map(Held::results);
  }

  /** The chosen policy's last solve, if that proved that it has no plan. */
  public Optional<Solution> infeasible() {
    return policy().map(infeasible::get);
  }

  /** Whether the chosen policy has a saved plan that is on its way. */
  public boolean isReading() {
    return policy().filter(beingRead::contains).isPresent();
  }

  public boolean isOutOfDate() {
    return policy()
        .map(held::get)
        .filter(plan -> outOfDate || plan.fingerprint.isEmpty())
        .isPresent();
  }

  /** Takes the plan of a solve that has ended, and shows it. */
  void put(Policy solved, Held plan) {
    held.put(solved, plan);
    infeasible.remove(solved);
    overlay = Math.max(0, overlay);
    choose(solved);
  }

  /** Takes what a comparison has solved, and leaves the choice of policy as it is. */
  void adopt(Policy solved, Solution solution, Held plan) {
    store(solution);
    if (plan != null) {
      held.put(solved, plan);
      infeasible.remove(solved);
      policy().ifPresent(this::choose);
    } else if (solution.status() == Status.INFEASIBLE) {
      remove(solved, solution);
    }
  }

  /** The plans in memory, without those that were already out of date when they were read. */
  List<Solution> solutions() {
    return held.values().stream()
        .filter(plan -> !plan.fingerprint.isEmpty())
        .map(plan -> plan.results.solution())
        .toList();
  }

  /** Forgets a plan, since its policy has been proven to have none. */
  void remove(Policy unsolvable, Solution proof) {
    infeasible.put(unsolvable, proof);
    held.remove(unsolvable);
    lookedFor.add(unsolvable);
    changed(Topic.PLAN);
  }

  /** Writes the plan folder beside the study. An untitled study's are written when it is saved. */
  void store(Solution solution) {
    if (file != null) {
      Path folder = PlanFolder.defaultFor(file, solution.problem().policy().name());
      background.run(
          () -> PlanFolder.write(solution, folder),
          written -> {},
          fault -> desk.say("The plan could not be saved: " + Dialogs.describe(fault)));
    }
  }

  /** Waits for plan folders that are being written. */
  public void close() {
    background.drain();
  }

  /**
   * Holds the chosen policy's plan against the study as last checked, reading it first if need be.
   */
  private void compare() {
    LiveValidation.Checked basis = checked;
    Policy chosen = policy().orElse(null);
    Policy copy = basis == null ? null : basis.copy().copyOf(chosen);
    if (copy == null) {
      return;
    }
    Held plan = held.get(chosen);
    if (plan != null) {
      background.run(
          () ->
              basis.valid()
                  && plan.fingerprint.equals(Problem.of(basis.copy().study(), copy).fingerprint()),
          current -> {
            if (basis == checked
                && policy().map(held::get).orElse(null) == plan
                && outOfDate == current) {
              outOfDate = !current;
              changed(Topic.PLAN);
            }
          },
          fault ->
              desk.say(
                  "The plan could not be compared with the study: " + Dialogs.describe(fault)));
    } else if (basis.valid()
        && file != null
        && lookedFor.add(chosen)
        && Files.exists(summaryIn(folderOf(chosen)))) {
      read(chosen, () -> Problem.of(basis.copy().study(), copy));
    }
  }

  private void read(Policy chosen, Supplier<Problem> problem) {
    Path folder = folderOf(chosen);
    Document owner = document;
    beingRead.add(chosen);
    desk.announce(Topic.VIEW);
    background.run(
        () -> {
          StoredPlan stored = PlanFolder.read(problem.get(), folder);
          if (!stored.solution().status().hasPlan()) {
            return null;
          }
          boolean fits = !stored.outdated() && stored.faults().isEmpty();
          return fits ? Held.of(stored.solution()) : new Held(Results.of(stored.solution()), "");
        },
        plan -> {
          beingRead.remove(chosen);
          if (plan != null && owner == document) {
            held.putIfAbsent(chosen, plan);
          }
          changed(Topic.PLAN);
          compare();
        },
        fault -> {
          beingRead.remove(chosen);
          changed(Topic.PLAN);
          desk.say("The saved plan could not be read. " + Dialogs.describe(fault));
        });
  }

  private void changed(Topic topic) {
    reading = null;
    desk.announce(topic);
  }

  /** The overlay's place among those installed; -1 for none. */
  public int overlayIndex() {
    return overlay;
  }

  public void setOverlay(int index) {
    overlay = index;
    changed(Topic.VIEW);
  }

  public void nextOverlay() {
    setOverlay((overlay + 2) % (Overlay.all().size() + 1) - 1);
  }

  /** What the diagram shows of the plan. */
  public Reading reading() {
    if (reading == null) {
      reading =
          results()
              .filter(results -> overlay >= 0)
              .map(
                  results ->
                      Overlay.all().get(overlay).read(results, period(), Formats.of(results)))
              .orElse(Reading.NONE);
    }
    return reading;
  }

  public Period period() {
    return period.index() < months() ? period : Period.HORIZON;
  }

  /** The number of months in the plan; 0 without one. */
  public int months() {
    return results().map(results -> results.problem().timeline().months()).orElse(0);
  }

  /** The month that is shown, where the one after the last stands for the whole horizon. */
  public int month() {
    return period().isHorizon() ? months() : period.index();
  }

  public void setMonth(int month) {
    int wrapped = Math.floorMod(month, months() + 1);
    period = wrapped == months() ? Period.HORIZON : Period.month(wrapped);
    changed(Topic.VIEW);
  }
}
