package org.gridwright.workbench.internal.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.Finding;
import org.gridwright.presentation.editing.StudyCopy;

/** Validates the study in the background whenever typing pauses. */
public final class LiveValidation {
  private static final int PAUSE_MS = 200;

  private final Desk desk;
  private final Background background;
  private final List<Consumer<Checked>> followers = new ArrayList<>();
  private List<Finding> findings = List.of();
  private Document document;
  private long round;
  private boolean pending;

  /** A copy of the present study, and whether it is free of errors. */
  public record Checked(StudyCopy copy, boolean valid) {}

  public LiveValidation(Desk desk, Display display) {
    this.desk = desk;
    background = new Background(display, "validation");
    Runnable check = this::check;
    desk.on(
        () -> {
          round++;
          pending = true;
          boolean opened = document != desk.document();
          document = desk.document();
          findings =
              findings.stream()
                  .filter(finding -> EcoreUtil.isAncestor(desk.study(), finding.element()))
                  .toList();
          display.timerExec(opened ? 0 : PAUSE_MS, check);
        },
        Topic.STUDY);
  }

  /** Calls the follower each time the present study has been checked. */
  public void afterEach(Consumer<Checked> follower) {
    followers.add(follower);
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Whether the study has changed since the findings were made. */
  public boolean isPending() {
    return pending;
  }

  private void check() {
    long started = round;
    StudyCopy copy = new StudyCopy(desk.study());
    background.run(
        copy::validate,
        found -> {
          if (started == round) {
            findings = found;
            pending = false;
            Checked checked = new Checked(copy, found.stream().noneMatch(Finding::isError));
            followers.forEach(follower -> follower.accept(checked));
            desk.announce(Topic.FINDINGS);
          }
        },
        fault -> desk.say("The study could not be checked: " + fault));
  }
}
