package org.gridwright.workbench.internal.solving;

import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.presentation.figures.RealGain;
import org.gridwright.presentation.flow.AcFlow;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** Works out in the background what the plan that is shown gains on the real days. */
final class Replaying {
  private final Desk desk;
  private final Background background;

  /** An entry lasts for as long as somebody holds the plan. */
  private final Map<Results, Results> replayed = new WeakHashMap<>();

  /** What is being replayed. Any other work in hand stops. */
  private volatile Results wanted;

  Replaying(Desk desk, Display display) {
    this.desk = desk;
    background = new Background(display, "replay");
    desk.on(() -> wanted = null);
    display.disposeExec(() -> wanted = null);
  }

  /** Returns the results with their real gain, once that is known. */
  Results withRealGain(Results results) {
    return Objects.requireNonNullElse(replayed.get(results), results);
  }

  /** Replays a plan of the study as it is now, unless that has been done or it has no real days. */
  void start(Results results) {
    if (results == wanted || replayed.containsKey(results) || !RealDays.existIn(desk.study())) {
      return;
    }
    wanted = results;
    Study copy = new StudyCopy(desk.study()).study();
    background.run(
        () -> {
          Results done = RealGain.addTo(results, copy, () -> wanted != results);
          AcFlow.of(done);
          return done;
        },
        done -> {
          replayed.put(results, done == results ? null : done);
          desk.announce(Topic.PLAN);
        },
        fault -> {
          if (!(fault instanceof CancellationException)) {
            desk.say("The plan could not be tried on the real days. " + Dialogs.describe(fault));
          }
        });
  }
}
