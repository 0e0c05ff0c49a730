package org.gridwright.workbench.internal.solving;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;

/** The overlay and the month in which the chosen policy's plan is shown. */
public final class PlanView {
  private final Desk desk;
  private final Supplier<Optional<Results>> plan;

  private Period period = Period.HORIZON;
  private final Choice system = new Choice("capacity");
  private final Choice network = new Choice("loading");
  private Choice front = system;

  /** Each of the two diagrams keeps its own overlay. */
  private static final class Choice {
    private final String usual;

    /** Null for none. */
    private String id;

    private Reading reading;

    Choice(String usual) {
      this.usual = usual;
      id = usual;
    }
  }

  PlanView(Desk desk, Supplier<Optional<Results>> plan) {
    this.desk = desk;
    this.plan = plan;
    // These come before every pane's listeners, so no pane sees a stale reading.
    desk.on(
        () -> List.of(system, network).forEach(choice -> choice.reading = null),
        Topic.STUDY,
        Topic.PLAN,
        Topic.VIEW);
    desk.on(() -> period = Period.HORIZON);
  }

  void showSomeOverlay() {
    front.id = front.id == null ? front.usual : front.id;
  }

  /** Says which diagram the choice of an overlay is for. */
  public void setNetworkInFront(boolean isNetwork) {
    Choice next = isNetwork ? network : system;
    if (next != front) {
      front = next;
      desk.announce(Topic.VIEW);
    }
  }

  /** The overlays that are offered for the plan. */
  public List<Overlay> overlays() {
    return plan.get().map(results -> Overlay.suiting(results.problem())).orElseGet(Overlay::all);
  }

  /** The overlay's place among those offered; -1 for none. */
  public int overlayIndex() {
    return indexOf(front);
  }

  /** The first stands in for one that this plan has no use for. */
  private int indexOf(Choice choice) {
    return choice.id == null
        ? -1
        : Math.max(0, overlays().stream().map(Overlay::id).toList().indexOf(choice.id));
  }

  public void setOverlay(int index) {
    front.id = index < 0 ? null : overlays().get(index).id();
    desk.announce(Topic.VIEW);
  }

  public void nextOverlay() {
    setOverlay((overlayIndex() + 2) % (overlays().size() + 1) - 1);
  }

  /** What the diagram in front shows of the plan. */
  public Reading reading() {
    return reading(front == network);
  }

  /** What one of the diagrams shows of the plan. */
  public Reading reading(boolean ofNetwork) {
    Choice choice = ofNetwork ? network : system;
    if (choice.reading == null) {
      choice.reading =
          plan.get()
              .filter(results -> choice.id != null)
              .map(
                  results ->
                      overlays().get(indexOf(choice)).read(results, period(), Formats.of(results)))
              .orElse(Reading.NONE);
    }
    return choice.reading;
  }

  public Period period() {
    return period.index() < months() ? period : Period.HORIZON;
  }

  /** The number of months in the plan; 0 without one. */
  public int months() {
    return plan.get().map(results -> results.problem().timeline().months()).orElse(0);
  }

  /** The month that is shown, where the one after the last stands for the whole horizon. */
  public int month() {
    return period().isHorizon() ? months() : period.index();
  }

  public void setMonth(int month) {
    int wrapped = Math.floorMod(month, months() + 1);
    period = wrapped == months() ? Period.HORIZON : Period.month(wrapped);
    desk.announce(Topic.VIEW);
  }
}
