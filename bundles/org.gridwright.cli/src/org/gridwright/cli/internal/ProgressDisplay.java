package org.gridwright.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.gridwright.model.text.Words;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveListener;

/** Shows a solve's progress: one live line on a terminal, and plain lines anywhere else. */
final class ProgressDisplay implements SolveListener, AutoCloseable {
  /** Set by the start script, since Java cannot tell whether standard error is a terminal. */
  private static final String TERMINAL_COLUMNS = "gridwright.terminal.columns";

  private static final long TICK_MILLIS = 200;

  /** A log gets no more than a line in this time, unless the phase changes. */
  private static final Duration LEAST_PAUSE = Duration.ofSeconds(2);

  /** It gets one in this time even if nothing has changed. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);

  private final PrintWriter err;
  private final int columns;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("Gridwright progress", true);
  private Progress latest;
  private Progress logged;
  private Duration loggedAt = Duration.ZERO;
  private int liveLength;
  private boolean closed;

  /** Takes the width of the terminal, or 0 if there is none. */
  ProgressDisplay(PrintWriter err, int columns) {
    this.err = err;
    this.columns = columns;
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            refresh();
          }
        };
    timer.schedule(tick, TICK_MILLIS, TICK_MILLIS);
  }

  static boolean isOnTerminal() {
    return Integer.getInteger(TERMINAL_COLUMNS, 0) > 0;
  }

  static ProgressDisplay on(PrintWriter err) {
    return new ProgressDisplay(err, Integer.getInteger(TERMINAL_COLUMNS, 0));
  }

  @Override
  public synchronized void progress(Progress progress) {
    boolean newPhase = latest == null || !latest.phase().equals(progress.phase());
    latest = progress;
    if (newPhase) {
      show();
    }
  }

  @Override
  public synchronized void notice(String message) {
    erase();
    err.println(Words.printable(message));
    err.flush();
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (columns == 0 && latest != logged) {
      show();
    }
    erase();
    closed = true;
  }

  private synchronized void refresh() {
    boolean due =
        elapsed().minus(loggedAt).compareTo(latest != logged ? LEAST_PAUSE : LONGEST_PAUSE) >= 0;
    if (latest != null && (columns > 0 || due)) {
      show();
    }
  }

  private void show() {
    if (closed) {
      return;
    }
    String line = describe(latest);
    if (columns == 0) {
      err.println(line);
      logged = latest;
      loggedAt = elapsed();
    } else {
      // A line that wraps cannot be drawn over.
      line = line.substring(0, Math.min(line.length(), columns - 1));
      err.print('\r' + line + " ".repeat(Math.max(0, liveLength - line.length())));
      liveLength = line.length();
    }
    err.flush();
  }

  private void erase() {
    if (liveLength > 0) {
      // Two more for the ^C that the terminal may have echoed.
      err.print('\r' + " ".repeat(Math.min(liveLength + 2, columns - 1)) + '\r');
      err.flush();
      liveLength = 0;
    }
  }

  private String describe(Progress progress) {
    StringBuilder line = new StringBuilder();
    line.append(String.format(Locale.ROOT, "%5.1f s", elapsed().toMillis() / 1000.0));
    if (Double.isFinite(progress.gap())) {
      line.append("  gap ").append(Amounts.gap(progress.gap()));
    }
    if (Double.isFinite(progress.objective())) {
      line.append("  best ").append(Amounts.whole(progress.objective()));
    }
    if (Double.isFinite(progress.bound())) {
      line.append("  bound ").append(Amounts.whole(progress.bound()));
    }
    return line.append("  ").append(progress.phase()).toString();
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
