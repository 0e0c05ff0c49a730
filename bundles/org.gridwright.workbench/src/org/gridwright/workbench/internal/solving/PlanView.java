package org.gridwright.workbench.internal.solving;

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
  private int overlay;
  private Period period = Period.HORIZON;
  private Reading reading;

  PlanView(Desk desk, Supplier<Optional<Results>> plan) {
    this.desk = desk;
    this.plan = plan;
    // These come before every pane's listeners, so no pane sees a stale reading.
    desk.on(() -> reading = null, Topic.STUDY, Topic.PLAN, Topic.VIEW);
    desk.on(() -> period = Period.HORIZON);
  }

  void showSomeOverlay() {
    overlay = Math.max(0, overlay);
  }

  /** The overlay's place among those installed; -1 for none. */
  public int overlayIndex() {
    return overlay;
  }

  public void setOverlay(int index) {
    overlay = index;
    desk.announce(Topic.VIEW);
  }

  public void nextOverlay() {
    setOverlay((overlay + 2) % (Overlay.all().size() + 1) - 1);
  }

  /** What the diagram shows of the plan. */
  public Reading reading() {
    if (reading == null) {
      reading =
          plan.get()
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
