package org.gridwright.sirius.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PreviousPlan;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** What is known of an open study beyond its file. Sirius reads it from any thread. */
public final class StudyState {
  /** Hears of a study, on the thread that caused the news. */
  public interface Listener {
    /** The plan, the period or the findings have changed. */
    void changed();

    /** There is another policy, plan or solve, of which no review knows yet. */
    default void planChanged() {
      changed();
    }

    /** Something that the user typed was not taken, for the given reason. */
    default void refused(String reason) {}

    /** The user wants to give a bus's branch as a line's or a transformer's data. */
    default void branchDataWanted(Bus bus) {}

    /** A tool has folded or unfolded a part of the network diagram. */
    default void foldsChanged() {}
  }

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, Reading> readings = new HashMap<>();
  private final Map<EObject, List<Finding>> findingsByElement = new HashMap<>();
  private List<Finding> findings = List.of();
  private Optional<Outcome> outcome = Optional.empty();
  private List<PreviousPlan> previous = List.of();
  private Policy chosen;
  private boolean outOfDate;
  private Period period = Period.HORIZON;

  /** Returns the state of an element's study. That of a deleted element is empty. */
  public static StudyState of(EObject element) {
    return StudyResource.of(element).map(StudyResource::state).orElseGet(StudyState::new);
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  /** Returns the policy that Solve solves, and whose plan is shown. */
  public Optional<Policy> policy(Study study) {
    return chosenIn(study).or(() -> study.getPolicies().stream().findFirst());
  }

  /** A reload makes new objects, so the policy may have to be found by its name. */
  synchronized Optional<Policy> chosenIn(Study study) {
    if (chosen == null || chosen.eContainer() == study) {
      return Optional.ofNullable(chosen);
    }
    return study.getPolicies().stream()
        .filter(policy -> Objects.equals(policy.getName(), chosen.getName()))
        .findFirst();
  }

  /** Turns to a policy. Another's plan goes at once, and the next review finds its own. */
  public void choose(Policy policy) {
    synchronized (this) {
      if (chosenIn((Study) policy.eContainer()).orElse(null) == policy) {
        return;
      }
      show(policy, Optional.empty(), false);
      previous = List.of();
    }
    listeners.forEach(Listener::planChanged);
  }

  /** Returns the policy's replaced plans, the last replaced first. */
  public synchronized List<PreviousPlan> previous() {
    return previous;
  }

  /** Returns the best replaced plan that fits the study, if the plan on show does not. */
  public synchronized Optional<PreviousPlan> restorable() {
    return PlanStore.bestFitting(previous).filter(any -> outOfDate || outcome.isEmpty());
  }

  /** Returns how the policy's last solve ended. */
  public synchronized Optional<Outcome> outcome() {
    return outcome;
  }

  public synchronized Optional<Results> results() {
    return outcome.flatMap(Outcome::results);
  }

  /** Tells whether the study has changed in a way that the plan does not know. */
  public synchronized boolean isOutOfDate() {
    return outOfDate;
  }

  public synchronized Period period() {
    return period;
  }

  public synchronized List<Finding> findings() {
    return findings;
  }

  /** Returns an element's findings. A consumer also has its loads', which are drawn elsewhere. */
  public synchronized List<Finding> findings(EObject element) {
    return findingsByElement.getOrDefault(element, List.of());
  }

  /** Returns what the overlay with an id says of the plan. */
  public synchronized Reading reading(String overlay) {
    if (results().isEmpty()) {
      return Reading.NONE;
    }
    Results results = results().get();
    return readings.computeIfAbsent(
        overlay,
        id ->
            overlay(id).suits(results.problem())
                ? overlay(id).read(results, period, Formats.of(results))
                : Reading.NONE);
  }

  /** Returns the installed overlay with an id. */
  public static Overlay overlay(String id) {
    return Overlay.all().stream()
        .filter(overlay -> overlay.id().equals(id))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("There is no overlay " + id));
  }

  /** Takes a policy's new outcome, which counts as up to date until a review says otherwise. */
  public void setOutcome(Policy policy, Outcome latest) {
    show(policy, Optional.of(latest), false);
    listeners.forEach(Listener::planChanged);
  }

  /** Takes more figures for an outcome, unless another is shown by now. */
  public void refine(Outcome shown, Outcome fuller) {
    synchronized (this) {
      if (outcome.orElse(null) != shown) {
        return;
      }
      show(chosen, Optional.of(fuller), outOfDate);
    }
    listeners.forEach(Listener::planChanged);
  }

  /** Tells the listeners that a solve has started or ended, and may have changed the folders. */
  public void solvingChanged() {
    listeners.forEach(Listener::planChanged);
  }

  public void setPeriod(Period shown) {
    synchronized (this) {
      period = shown;
      readings.clear();
    }
    listeners.forEach(Listener::changed);
  }

  public void setReview(Review review) {
    synchronized (this) {
      findings = review.findings();
      previous = review.previous();
      show(review.policy().orElse(chosen), review.outcome(), review.outOfDate());
      findingsByElement.clear();
      for (Finding finding : findings) {
        file(finding, finding.element());
        if (finding.element() instanceof Load load) {
          file(finding, load.eContainer());
        }
      }
    }
    listeners.forEach(Listener::changed);
  }

  /** Tells the user why an edit was not made. Sirius itself drops what a service throws. */
  public void refuse(String reason) {
    listeners.forEach(listener -> listener.refused(reason));
  }

  /** Asks for a branch's dialog, which cannot open while a tool of Sirius's is running. */
  public void askForBranchData(Bus bus) {
    listeners.forEach(listener -> listener.branchDataWanted(bus));
  }

  void foldsChanged() {
    listeners.forEach(Listener::foldsChanged);
  }

  private synchronized void show(Policy policy, Optional<Outcome> shown, boolean stale) {
    chosen = policy;
    outOfDate = stale;
    if (shown.orElse(null) != outcome.orElse(null)) {
      outcome = shown;
      shown.ifPresent(it -> period = period.within(it.solution().problem().timeline()));
      readings.clear();
    }
  }

  private void file(Finding finding, EObject under) {
    findingsByElement.computeIfAbsent(under, any -> new ArrayList<>()).add(finding);
  }
}
