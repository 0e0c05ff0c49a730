package org.gridwright.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;

/** A window as small as the pane of results is on a laptop. */
public final class Screen implements AutoCloseable {
  private static final long PATIENCE_NANOS = 120_000_000_000L;

  public final Shell shell = new Shell(Display.getDefault(), SWT.NO_TRIM);

  public Screen() {
    shell.setLayout(new FillLayout());
    shell.setSize(860, 210);
  }

  public static Study village() throws IOException {
    return StudyFiles.load(
        Path.of(System.getProperty("gridwright.root"), "examples", "village.gridwright"));
  }

  public void open() {
    shell.open();
    await(shell::isVisible);
  }

  /** Handles events until a condition holds and none is left. */
  public void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    for (boolean busy = true; busy || !condition.getAsBoolean(); ) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "The window never got there");
      if (!busy) {
        // Spinning would starve the display's server on a machine with few cores.
        LockSupport.parkNanos(2_000_000);
      }
      busy = shell.getDisplay().readAndDispatch();
    }
  }

  public static <T> T find(Control root, Class<T> type) {
    return all(root).filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  @Override
  public void close() {
    shell.dispose();
  }

  private static Stream<Control> all(Control root) {
    Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(root), Stream.of(children).flatMap(Screen::all));
  }
}
