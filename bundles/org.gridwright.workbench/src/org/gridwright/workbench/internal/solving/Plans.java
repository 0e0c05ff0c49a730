package org.gridwright.workbench.internal.solving;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.study.Policy;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Each policy's plan, and whether it still fits the study. */
public final class Plans {
  private final Desk desk;

  private final Map<Policy, HeldPlan> held = new HashMap<>();
  private final Map<Policy, Solution> infeasible = new HashMap<>();

  private final PlanView view;
  private final PlanFiles files;
  private final Replaying replaying;

  private final Set<Policy> beingRead = new HashSet<>();
  private Document document;
  private long revision;
  private Policy policy;
  private LiveValidation.Checked checked;
  private boolean outOfDate;

  public Plans(Desk desk, Display display, LiveValidation validation, Dialogs dialogs) {
    this.desk = desk;
    files = new PlanFiles(display, dialogs);
    replaying = new Replaying(desk, display);
    view = new PlanView(desk, this::results);

    // A look at the folder for the study as it was would restore the plan of that study.
    desk.on(() -> checked = null, Topic.STUDY);
    desk.on(this::follow, Topic.STUDY, Topic.FILE);
    desk.on(this::followSelection, Topic.SELECTION);
    validation.afterEach(
        result -> {
          checked = result;
          compare();
        });
  }

  private void follow() {
    Path now = desk.document().file().orElse(null);
    if (document != desk.document()) {
      document = desk.document();
      held.clear();
      infeasible.clear();
      files.forgetSearches();
      outOfDate = false;
      revision++;
      files.open(desk.study(), now);
      policy =
          desk.study().getPolicies().stream()
              .max(
                  Comparator.comparingLong(
                      each -> files.placeOf(each).map(PlanPlace::solvedAt).orElse(0L)))
              .orElse(null);
    } else if (!Objects.equals(files.file(), now) || now != null && !document.isDirty()) {
      for (Policy homeless : files.saved(now)) {
        if (held.containsKey(homeless) && !held.get(homeless).fingerprint().isEmpty()) {
          store(homeless, held.get(homeless).solution());
        }
      }
    }
  }

  private Optional<Policy> selectedPolicy() {
    EObject element = desk.lead();
    while (element != null && !(element instanceof Policy)) {
      element = element.eContainer();
    }
    return Optional.ofNullable((Policy) element);
  }

  /** The outline and the toolbar never name two policies. */
  private void followSelection() {
    if (selectedPolicy().isPresent() && !selectedPolicy().equals(policy())) {
      show(selectedPolicy().get());
    }
  }

  /** The policy that is solved and shown: the first, until another is chosen or if that is gone. */
  public Optional<Policy> policy() {
    List<Policy> all = desk.study().getPolicies();
    return all.contains(policy) ? Optional.of(policy) : all.stream().findFirst();
  }

  public void choose(Policy chosen) {
    if (selectedPolicy().filter(other -> other != chosen).isPresent()) {
      desk.select(List.of(chosen));
    } else {
      show(chosen);
    }
  }

  private void show(Policy chosen) {
    policy = chosen;
    outOfDate = false;
    desk.announce(Topic.PLAN);
    compare();
  }

  public void nextPolicy() {
    List<Policy> all = desk.study().getPolicies();
    policy().ifPresent(now -> choose(all.get((all.indexOf(now) + 1) % all.size())));
  }

  public Optional<Results> results() {
    return policy().map(held::get).map(HeldPlan::results).map(replaying::withRealGain);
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
        .filter(plan -> outOfDate || plan.fingerprint().isEmpty())
        .isPresent();
  }

  /** What must be said over the chosen policy's plan, if its solve stopped early. */
  public Optional<String> caveat() {
    return results().flatMap(results -> Proof.caveat(results.solution(), Formats.of(results)));
  }

  /** Grows whenever a solve or a restore has changed a policy's plan. */
  long revision() {
    return revision;
  }

  /**
   * Takes what a lone solve has ended with, and shows it unless another policy is being edited.
   *
   * @param plan null if it has none
   * @return false if the policy has a better plan for the same problem, which stays
   */
  boolean put(Policy solved, Solution solution, HeldPlan plan) {
    revision++;
    if (plan != null) {
      view.showSomeOverlay();
    }
    if (solution.status() != Status.UNKNOWN) {
      policy = selectedPolicy().orElse(solved);
    }
    return adopt(solved, solution, plan);
  }

  /** Takes what a comparison has solved, and leaves the choice of policy as it is. */
  boolean adopt(Policy solved, Solution solution, HeldPlan plan) {
    store(solved, solution);
    HeldPlan old = held.get(solved);
    boolean isNew = true;
    if (plan != null && old != null && old.fingerprint().equals(plan.fingerprint())) {
      PlanStore.Saved best = PlanStore.better(solution, old.solution());
      isNew = best.isNew();
      hold(solved, (isNew ? plan : old).provenAs(best.solution()));
    } else if (plan != null) {
      hold(solved, plan);
    } else if (solution.status() == Status.INFEASIBLE) {
      infeasible.put(solved, solution);
      held.remove(solved);
    }
    files.searchAgain(solved);
    policy().ifPresent(this::show);
    return isNew;
  }

  private void hold(Policy owner, HeldPlan plan) {
    held.put(owner, plan);
    infeasible.remove(owner);
  }

  /** What the policies have now. */
  public KnownPlans known() {
    Map<String, PlanPlace> places = new HashMap<>();
    desk.study()
        .getPolicies()
        .forEach(each -> files.placeOf(each).ifPresent(place -> places.put(each.getName(), place)));
    return new KnownPlans(List.copyOf(held.values()), List.copyOf(infeasible.values()), places);
  }

  /** Tells whether to go on with a solve, having asked if a plan folder could not take its plan. */
  boolean mayWrite(List<Policy> policies) {
    return files.mayWrite(policies);
  }

  /**
   * Returns the folder that a policy's plan would be written to, if there is one and it can be
   * written.
   */
  Optional<Path> writableFolder(Policy owner) {
    return files.writableFolder(owner);
  }

  /** Writes the plan folder beside the study. An untitled study's are written when it is saved. */
  private void store(Policy solved, Solution solution) {
    Document owner = document;
    files.store(
        solved,
        solution,
        better -> {
          if (owner == document) {
            hold(solved, better);
            revision++;
            policy().ifPresent(this::show);
          }
        });
  }

  /** Does work on a policy's folder, after any writing. Tells whether it has a folder. */
  <T> boolean inFolder(
      Policy owner, PlanFiles.FolderWork<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Document asking = document;
    return files.inFolder(
        owner,
        work,
        result -> {
          if (asking == document) {
            done.accept(result);
          }
        },
        failed);
  }

  /** Shows a plan that the user has restored, even if another would fit the problem better. */
  void restored(Policy owner, HeldPlan plan, String fingerprint) {
    hold(owner, plan);
    files.searched(owner, fingerprint);
    revision++;
    choose(owner);
  }

  /** Waits for plan folders that are being written. */
  public void close() {
    files.close();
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
    HeldPlan plan = held.get(chosen);
    Optional<PlanPlace> place = files.placeOf(chosen);
    if (plan == null && (place.isEmpty() || !basis.valid())) {
      return;
    }
    boolean isFirstLook =
        plan == null && !infeasible.containsKey(chosen) && !files.wasSearched(chosen);
    if (isFirstLook && place.get().solvedAt() > 0 && beingRead.add(chosen)) {
      desk.announce(Topic.VIEW);
    }
    Document owner = document;
    files.look(
        chosen,
        plan,
        () ->
            basis.valid() ? Optional.of(Problem.of(basis.copy().study(), copy)) : Optional.empty(),
        isFirstLook,
        found -> {
          boolean news = beingRead.remove(chosen);
          if (owner == document && held.get(chosen) == plan && found.plan() != plan) {
            hold(chosen, found.plan());
            news = true;
            if (found.restored()) {
              revision++;
              desk.say(
                  "An earlier plan of “"
                      + Elements.name(chosen)
                      + "” fits the study as it is, and was restored.");
            }
          }
          if (basis == checked
              && policy().orElse(null) == chosen
              && held.get(chosen) == found.plan()
              && outOfDate == found.current()) {
            outOfDate = !found.current();
            news = true;
          }
          if (basis == checked
              && policy().orElse(null) == chosen
              && found.current()
              && held.get(chosen) == found.plan()) {
            replaying.start(found.plan().results());
          }
          if (news) {
            desk.announce(Topic.PLAN);
            if (held.get(chosen) != plan) {
              compare();
            }
          }
        },
        fault -> {
          beingRead.remove(chosen);
          desk.announce(Topic.PLAN);
          desk.say("The saved plan could not be read. " + Dialogs.describe(fault));
        });
  }

  /** How the chosen policy's plan is shown. */
  public PlanView view() {
    return view;
  }
}
