package org.gridwright.workbench.internal.desk;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.editing.Editor;
import org.gridwright.ui.OpenFields;

/**
 * The study that is open and what is selected in it. Every edit goes through here, and every pane
 * listens here. It belongs to the UI thread.
 */
public final class Desk implements Editor {
  private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
  // While no study is open this is a blank one, so that no pane has to cope with null.
  private Document document = Document.blank();
  private boolean open;
  private List<EObject> selection = List.of();
  private String message = "";

  private record Watcher(Set<Topic> topics, Runnable action) {}

  /** Runs the action after each change of one of the topics or of the document. */
  public void on(Runnable action, Topic... topics) {
    watchers.add(new Watcher(EnumSet.of(Topic.DOCUMENT, topics), action));
  }

  /** Runs the action now, and as {@link #on} does for as long as the widget lives. */
  public void follow(Widget widget, Runnable action, Topic... topics) {
    Watcher watcher = new Watcher(EnumSet.of(Topic.DOCUMENT, topics), action);
    watchers.add(watcher);
    widget.addListener(SWT.Dispose, event -> watchers.remove(watcher));
    action.run();
  }

  /** Tells each listener to any of the topics once, in the order in which they came. */
  public void announce(Topic first, Topic... more) {
    Set<Topic> topics = EnumSet.of(first, more);
    for (Watcher watcher : watchers) {
      if (!Collections.disjoint(watcher.topics, topics)) {
        watcher.action.run();
      }
    }
  }

  public Document document() {
    return document;
  }

  public Study study() {
    return document.study();
  }

  public boolean isOpen() {
    return open;
  }

  public void open(Document opened) {
    replace(opened, true);
  }

  public void close() {
    replace(Document.blank(), false);
  }

  private void replace(Document next, boolean isOpen) {
    document = next;
    open = isOpen;
    selection = List.of(next.study());
    message = next.warning();
    announce(Topic.DOCUMENT);
  }

  public List<EObject> selection() {
    return selection;
  }

  /** The element that was selected last, or null. */
  public EObject lead() {
    return selection.isEmpty() ? null : selection.get(selection.size() - 1);
  }

  public void select(Collection<? extends EObject> elements) {
    List<EObject> next = present(elements);
    if (!next.equals(selection)) {
      selection = next;
      announce(Topic.SELECTION);
    }
  }

  private List<EObject> present(Collection<? extends EObject> elements) {
    return elements.stream()
        .filter(element -> EcoreUtil.isAncestor(study(), element))
        .distinct()
        .map(EObject.class::cast)
        .toList();
  }

  @Override
  public void edit(String label, Object run, Runnable change) {
    say("");
    step(
        () ->
            document
                .history()
                .edit(
                    label,
                    run,
                    () -> {
                      change.run();
                      document.setLayout(document.layout().settled(study()));
                    }));
  }

  /** Makes an edit that yields the next selection. */
  public void editAndSelect(
      String label, Supplier<? extends Collection<? extends EObject>> change) {
    edit(label, () -> selection = present(change.get()));
    announce(Topic.SELECTION);
  }

  /** Changes the layout as part of the edit that is being made. */
  public void setLayout(Layout layout) {
    document.setLayout(layout);
  }

  /**
   * Ends the typing in every field before the study is used, and tells whether it could.
   *
   * @param verb what is not done otherwise: "solved"
   */
  public boolean settle(String verb) {
    Optional<String> refusal = OpenFields.of(Display.getCurrent()).settle();
    refusal.ifPresent(
        why -> say("Nothing was " + verb + ". " + why + " Mend it, or press Escape there."));
    document.history().endRun();
    return refusal.isEmpty();
  }

  public void undo() {
    document.history().undoLabel().ifPresent(label -> say("Undone: " + label));
    step(document.history()::undo);
  }

  public void redo() {
    document.history().redoLabel().ifPresent(label -> say("Redone: " + label));
    step(document.history()::redo);
  }

  private void step(Runnable action) {
    long revision = document.history().revision();
    long changes = document.history().studyChanges();
    action.run();
    if (changes != document.history().studyChanges()) {
      selection = present(selection);
      announce(Topic.STUDY, Topic.LAYOUT, Topic.SELECTION, Topic.FILE);
    } else if (revision != document.history().revision()) {
      announce(Topic.LAYOUT, Topic.FILE);
    }
  }

  public String message() {
    return message;
  }

  /** Shows a sentence in the status bar. */
  public void say(String sentence) {
    message = sentence;
    announce(Topic.MESSAGE);
  }
}
