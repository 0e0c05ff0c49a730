package org.gridwright.workbench.internal.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.widgets.Dialogs;

/**
 * Reads and writes each policy's plan folder, one piece of work after the other. A folder keeps the
 * name that its policy has in the saved study, and takes a new one when the study is saved.
 */
final class PlanFiles {
  private final Map<Policy, String> names = new HashMap<>();

  /** The fingerprint for which each policy's folder was last searched. */
  private final Map<Policy, String> lookedFor = new ConcurrentHashMap<>();

  private final Background background;
  private final Dialogs dialogs;
  private Study study;
  private Path file;

  /** Work on a policy's folder, away from the window's thread. */
  interface FolderWork<T> {
    T run(PlanPlace place, Problem problem) throws IOException;
  }

  /**
   * What a look at a policy's plan has found.
   *
   * @param plan the one to hold; null for none
   */
  record Found(HeldPlan plan, boolean current, boolean restored) {}

  PlanFiles(Display display, Dialogs dialogs) {
    this.dialogs = dialogs;
    background = new Background(display, "plans");
  }

  /** Takes the study as it is on disk. The file is null for an untitled one. */
  void open(Study saved, Path savedAs) {
    study = saved;
    file = savedAs;
    names.clear();
    saved
        .getPolicies()
        .forEach(policy -> names.put(policy, Objects.toString(policy.getName(), "")));
  }

  Path file() {
    return file;
  }

  /**
   * Takes the study as just saved, renames folders with their policies, and returns the policies
   * that had no folder so far.
   */
  List<Policy> saved(Path savedAs) {
    boolean moved = !Objects.equals(savedAs, file);
    List<Policy> homeless =
        study.getPolicies().stream().filter(each -> moved || placeOf(each).isEmpty()).toList();
    Map<String, String> renames = renames();
    if (!moved && !renames.isEmpty()) {
      background.run(
          () -> {
            PolicyFolders.rename(savedAs, renames);
            return savedAs;
          },
          done -> {},
          fault -> dialogs.error("A plan folder could not be renamed with its policy", fault));
    }
    open(study, savedAs);
    return homeless;
  }

  /** Returns the new name of each policy that has been renamed, by its old one. */
  private Map<String, String> renames() {
    Map<String, String> renames = new HashMap<>();
    for (Policy policy : study.getPolicies()) {
      if (names.containsKey(policy)
          && policy.getName() != null
          && !policy.getName().equals(names.get(policy))) {
        renames.put(names.get(policy), policy.getName());
      }
    }
    return renames;
  }

  /** There is none until the study is saved, if it is untitled or the name is still another's. */
  Optional<PlanPlace> placeOf(Policy policy) {
    String name = names.getOrDefault(policy, Objects.toString(policy.getName(), ""));
    if (file == null || !names.containsKey(policy) && renames().containsKey(name)) {
      return Optional.empty();
    }
    List<String> all =
        Stream.concat(names.values().stream(), study.getPolicies().stream().map(Elements::name))
            .toList();
    return Optional.of(new PlanPlace(file, name, all));
  }

  /** Tells whether to go on with a solve, having asked if a plan folder could not take its plan. */
  boolean mayWrite(List<Policy> policies) {
    while (true) {
      try {
        for (Policy each : policies) {
          Optional<PlanPlace> place = placeOf(each);
          if (place.isPresent()) {
            PlanFolder.checkWritable(place.get().folder());
          }
        }
        return true;
      } catch (IOException e) {
        int answer =
            dialogs.ask(
                "The plan could not be saved",
                Dialogs.describe(e) + ".",
                "&Try Again",
                "&Solve Anyway",
                "Cancel");
        if (answer != 0) {
          return answer == 1;
        }
      }
    }
  }

  Optional<Path> writableFolder(Policy policy) {
    Optional<Path> folder = placeOf(policy).map(PlanPlace::folder);
    try {
      if (folder.isPresent()) {
        PlanFolder.checkWritable(folder.get());
      }
      return folder;
    } catch (IOException e) {
      // The user has been asked, and has chosen to solve anyway.
      return Optional.empty();
    }
  }

  /**
   * Writes a policy's folder, if it can have one, and ties it to the policy's present name.
   *
   * @param outdone gets the folder's plan, if that is better and stays
   */
  void store(Policy policy, Solution solution, Consumer<HeldPlan> outdone) {
    placeOf(policy)
        .ifPresent(
            place -> {
              names.put(policy, place.name());
              background.run(
                  () ->
                      Optional.of(place.save(solution))
                          .filter(best -> best != solution && best.status().hasPlan())
                          .map(HeldPlan::of),
                  better -> better.ifPresent(outdone),
                  fault -> dialogs.error("The plan could not be saved", fault));
            });
  }

  /** Does work on a policy's folder, after any writing. Tells whether it has a folder. */
  <T> boolean inFolder(
      Policy owner, FolderWork<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    StudyCopy copy = new StudyCopy(study);
    Optional<PlanPlace> place = placeOf(owner);
    place.ifPresent(
        found ->
            background.run(
                () -> {
                  if (copy.validate().stream().anyMatch(Finding::isError)) {
                    throw new BadValueException(
                        "The study has errors. Click one under Problems to mend it.");
                  }
                  return work.run(found, Problem.of(copy.study(), copy.copyOf(owner)));
                },
                done,
                failed));
    return place.isPresent();
  }

  /**
   * Holds a plan, which may be null, against a policy's problem, and searches the folder if it does
   * not fit. A saved plan that does not fit either is read only at the first look.
   *
   * @param problem is asked in the background; empty if the study has errors
   */
  void look(
      Policy owner,
      HeldPlan plan,
      Supplier<Optional<Problem>> problem,
      boolean isFirst,
      Consumer<Found> done,
      Consumer<Throwable> failed) {
    Optional<PlanPlace> place = placeOf(owner);
    background.run(
        () -> {
          Optional<Problem> posed = problem.get();
          return posed.isEmpty()
              ? new Found(plan, false, false)
              : find(owner, plan, posed.get(), place, isFirst);
        },
        done,
        failed);
  }

  private Found find(
      Policy owner, HeldPlan plan, Problem problem, Optional<PlanPlace> place, boolean isFirst)
      throws IOException {
    String fingerprint = problem.fingerprint();
    if (plan != null && !plan.fingerprint().isEmpty()) {
      String name = problem.policy().name();
      HeldPlan named = name.equals(plan.solution().problem().policy().name()) ? plan : null;
      Solution renamed = PolicyFolders.underName(plan.solution(), name);
      if (PlanStore.isFor(problem, named != null ? named.solution() : renamed)) {
        searched(owner, fingerprint);
        return new Found(named != null ? named : HeldPlan.of(renamed), true, false);
      }
    }
    if (place.isPresent() && !fingerprint.equals(lookedFor.put(owner, fingerprint))) {
      boolean restored = place.get().recover(problem);
      if (isFirst || PlanStore.isUpToDate(problem, place.get().folder())) {
        HeldPlan read = place.get().read(problem).map(HeldPlan::of).orElse(null);
        if (read != null) {
          return new Found(read, !read.fingerprint().isEmpty(), restored);
        }
      }
    }
    return new Found(plan, false, false);
  }

  /** Keeps a folder from being searched for a problem. */
  void searched(Policy policy, String fingerprint) {
    lookedFor.put(policy, fingerprint);
  }

  boolean wasSearched(Policy policy) {
    return lookedFor.containsKey(policy);
  }

  void searchAgain(Policy policy) {
    lookedFor.remove(policy);
  }

  void forgetSearches() {
    lookedFor.clear();
  }

  /** Waits for folders that are being written. */
  void close() {
    background.drain();
  }
}
