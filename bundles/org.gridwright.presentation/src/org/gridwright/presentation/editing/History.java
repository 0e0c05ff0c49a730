package org.gridwright.presentation.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.gridwright.model.study.Study;

/**
 * Undo and redo for any change to a study, by recording what the change does.
 *
 * @param <V> an immutable value that lives beside the study and is undone with it, such as the
 *     positions of its boxes
 */
public final class History<V> implements Editor {
  private static final int MAX_STEPS = 1000;

  private final Study study;
  private final Supplier<V> beside;
  private final Consumer<V> restore;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private Object openRun;
  private long revision;
  private long revisions;
  private long studyChanges;

  /** Starts an empty history. */
  public History(Study study, Supplier<V> beside, Consumer<V> restore) {
    if (study.eResource() == null) {
      // Undoing takes any changed object without a container or a resource for a deleted one.
      new ResourceImpl().getContents().add(study);
    }
    this.study = study;
    this.beside = beside;
    this.restore = restore;
  }

  @Override
  public void edit(String label, Object run, Runnable change) {
    V before = beside.get();
    ChangeDescription description = record(change, before);
    boolean touchesStudy = !description.getObjectChanges().isEmpty();
    if (!touchesStudy && Objects.equals(before, beside.get())) {
      return;
    }
    if (run == null || !run.equals(openRun)) {
      done.push(new Step(label, before));
      if (done.size() > MAX_STEPS) {
        done.removeLast();
      }
    }
    if (touchesStudy) {
      done.getFirst().changes.add(description);
      studyChanges++;
    }
    undone.clear();
    openRun = run;
    revision = ++revisions;
  }

  private ChangeDescription record(Runnable change, V before) {
    ChangeRecorder recorder = new ChangeRecorder(study);
    try {
      change.run();
      return recorder.endRecording();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      restore.accept(before);
      throw e;
    } finally {
      recorder.dispose();
    }
  }

  /** The name of the step that {@link #undo} would take back. */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(done.peek()).map(step -> step.label);
  }

  /** The name of the step that {@link #redo} would make again. */
  public Optional<String> redoLabel() {
    return Optional.ofNullable(undone.peek()).map(step -> step.label);
  }

  /** Takes back the last step. */
  public void undo() {
    turn(done, undone);
  }

  /** Makes the last undone step again. */
  public void redo() {
    turn(undone, done);
  }

  private void turn(Deque<Step> from, Deque<Step> to) {
    if (from.isEmpty()) {
      return;
    }
    endRun();
    to.push(from.pop());
    to.getFirst().turn();
  }

  /** Makes the next change a step of its own, whatever its run. */
  public void endRun() {
    openRun = null;
  }

  /** Names the present state. Undo and redo return to earlier names, so it tells what is saved. */
  public long revision() {
    return revision;
  }

  /** Grows whenever the study itself changes, and not when only the value beside it does. */
  public long studyChanges() {
    return studyChanges;
  }

  /** Holds the way to the state on its other side: back while done, forward while undone. */
  private final class Step {
    private final String label;
    private final List<ChangeDescription> changes = new ArrayList<>();
    private V otherValue;
    private long otherRevision = revision;

    Step(String label, V before) {
      this.label = label;
      this.otherValue = before;
    }

    void turn() {
      Collections.reverse(changes);
      for (ChangeDescription change : changes) {

        change.applyAndReverse();
        studyChanges++;
      }
      V value = beside.get();
      restore.accept(otherValue);
      otherValue = value;
      long left = revision;
      revision = otherRevision;
      otherRevision = left;
    }
  }
}
