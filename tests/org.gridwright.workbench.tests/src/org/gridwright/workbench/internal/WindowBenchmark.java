package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Consumer;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.diagram.DiagramCanvas;
import org.junit.jupiter.api.Test;

/**
 * Times the window on the study in the environment variable {@code GRIDWRIGHT_STUDY}, beside the
 * village. Its name keeps it out of the tests; docs/measurements.md has the command.
 */
class WindowBenchmark {
  private static final int REPEATS = 60;

  private User user;
  private Desk desk;
  private DiagramCanvas canvas;

  @Test
  void measure() throws IOException {
    user = new User(RunningWorkbench.get());
    desk = user.service(Desk.class);
    measure(Path.of(System.getenv("GRIDWRIGHT_STUDY")));
    measure(RunningWorkbench.ROOT.resolve("examples/village.gridwright"));
    assertEquals(List.of(), RunningWorkbench.get().takeErrors());
  }

  private void measure(Path file) {
    long start = System.nanoTime();
    user.open(file);
    canvas = user.canvas();
    user.run(this::paint);
    System.out.printf(
        "%s%n  open %d ms%n", file.getFileName(), (System.nanoTime() - start) / 1_000_000);
    user.until("validation", () -> !user.service(LiveValidation.class).isPending());
    List<Consumer> consumers = user.read(() -> Elements.all(desk.study(), Consumer.class));
    user.run(
        () ->
            desk.edit(
                "Unfold",
                () ->
                    desk.study()
                        .getDso()
                        .getAggregators()
                        .forEach(
                            box -> desk.setLayout(desk.document().layout().folded(box, false)))));
    user.run(canvas::fit);
    time("pan, everything in sight", i -> canvas.pan(0, i % 2 == 0 ? 10 : -10));
    user.run(() -> desk.select(List.of(consumers.get(consumers.size() / 2))));
    user.run(canvas::actualSize);
    time("pan at 100 %", i -> canvas.pan(0, i % 2 == 0 ? 10 : -10));
    time("zoom", i -> (i % 20 < 10 ? (Runnable) canvas::zoomOut : (Runnable) canvas::zoomIn).run());
    time("select", i -> desk.select(List.of(consumers.get(i * 37 % consumers.size()))));
    Text members = user.field("Members", Text.class);
    time("keystroke", i -> members.setText(String.valueOf(i + 2)));
    user.clearDesk();
  }

  /** Each time runs from the action to the end of the painting that it causes. */
  private void time(String what, IntConsumer action) {
    double[] millis =
        IntStream.range(0, REPEATS)
            .mapToDouble(
                i ->
                    user.read(
                        () -> {
                          long start = System.nanoTime();
                          action.accept(i);
                          paint();
                          return (System.nanoTime() - start) / 1e6;
                        }))
            .sorted()
            .toArray();
    System.out.printf(
        "  %s: median %.0f ms, 95th percentile %.0f ms%n",
        what, millis[REPEATS / 2], millis[REPEATS * 95 / 100]);
  }

  private void paint() {
    boolean[] painted = {false};
    Listener note = event -> painted[0] = true;
    canvas.addListener(SWT.Paint, note);
    canvas.redraw();
    while (canvas.getDisplay().readAndDispatch() || !painted[0]) {
      Thread.onSpinWait();
    }
    canvas.removeListener(SWT.Paint, note);
  }
}
