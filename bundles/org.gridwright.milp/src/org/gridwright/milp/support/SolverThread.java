package org.gridwright.milp.support;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.gridwright.milp.Monitor;
import org.gridwright.milp.Result;

/**
 * Runs a solver's library on a thread of its own. Libraries have phases in which they cannot be
 * stopped, so the caller leaves with the best so far and the thread ends when it next can.
 */
public final class SolverThread {
  private static final long POLL_MILLIS = 20;

  private final AtomicReference<Result> best = new AtomicReference<>(Result.NOTHING);
  private volatile boolean abandoned;
  private Runnable whenAbandoned = () -> {};

  private SolverThread() {}

  /** Returns the work's result, or what it has reported when the monitor says stop. */
  public static Result run(String name, Monitor monitor, Function<SolverThread, Result> work) {
    if (monitor.mustStop()) {
      return Result.NOTHING;
    }
    SolverThread worker = new SolverThread();
    FutureTask<Result> task = new FutureTask<>(() -> work.apply(worker));
    // Native code recurses on Java's stack, whose default size is an eighth of what it expects.
    Thread thread = new Thread(null, task, name, 64L << 20);
    thread.setDaemon(true);
    thread.start();
    try {
      return worker.await(task, monitor);
    } finally {
      worker.abandon();
      thread.interrupt();
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    whenAbandoned.run();
  }

  /** Has the caller's thread do something when it leaves, in place of what was set before. */
  public synchronized void whenAbandoned(Runnable action) {
    whenAbandoned = action;
    if (abandoned) {
      action.run();
    }
  }

  /** Tells whether nobody waits for the result any longer. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** Reports a solution. */
  public void found(double[] values, double objective) {
    best.updateAndGet(
        old -> objective < old.objective() ? new Result(values, objective, old.bound()) : old);
  }

  /** Reports a proven bound. */
  public void proved(double bound) {
    best.updateAndGet(
        old ->
            bound > old.bound() && Double.isFinite(bound)
                ? new Result(old.values(), old.objective(), bound)
                : old);
  }

  private Result await(Future<Result> task, Monitor monitor) {
    Result told = Result.NOTHING;
    while (!monitor.mustStop()) {
      try {
        Result last = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        // The final bound may lie a bit below a reported one, which a poll sees or not by chance.
        double bound = best.get().bound();
        return bound > last.bound() ? new Result(last.values(), last.objective(), bound) : last;
      } catch (TimeoutException e) {
        if (told != best.get()) {
          told = best.get();
          monitor.progress(told.objective(), told.bound());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) e.getCause();
      }
    }
    return best.get();
  }
}
