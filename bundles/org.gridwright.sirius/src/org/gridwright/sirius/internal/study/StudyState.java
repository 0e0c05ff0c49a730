package org.gridwright.sirius.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Load;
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

    /** Something that the user typed was not taken, for the given reason. */
    default void refused(String reason) {}
  }

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, Reading> readings = new HashMap<>();
  private final Map<EObject, List<Finding>> findingsByElement = new HashMap<>();
  private List<Finding> findings = List.of();
  private Optional<Outcome> outcome = Optional.empty();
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

  /** Returns how the last solve ended. */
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
        overlay, id -> overlay(id).read(results, period, Formats.of(results)));
  }

  /** Returns the installed overlay with an id. */
  public static Overlay overlay(String id) {
    return Overlay.all().stream()
        .filter(overlay -> overlay.id().equals(id))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("There is no overlay " + id));
  }

  /** Takes a new outcome, which counts as up to date until a review says otherwise. */
  public void setOutcome(Outcome latest) {
    synchronized (this) {
      outcome = Optional.of(latest);
      outOfDate = false;
      period = period.within(latest.solution().problem().timeline());
      readings.clear();
    }
    listeners.forEach(Listener::changed);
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
      outOfDate = review.outOfDate();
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

  private void file(Finding finding, EObject under) {
    findingsByElement.computeIfAbsent(under, any -> new ArrayList<>()).add(finding);
  }
}
