package org.gridwright.planning.internal.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.milp.interior.Threads;

/**
 * The threads of one solve. Tasks write only to what is their own, so results do not depend on who
 * runs which.
 */
public final class Workers implements Threads, AutoCloseable {
  /**
   * A numbered task. A worker runs one at a time, so it may keep scratch memory under its own
   * number.
   */
  public interface Task {
    void run(int worker, int task);
  }

  /** More threads than this would only hold memory. */
  private static final int MOST = 256;

  private final Search search;
  private final int count;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Gridwright worker");
            thread.setDaemon(true);
            return thread;
          });

  /** Makes as many as the options allow. */
  public Workers(Search search) {
    this.search = search;
    count = Math.min(MOST, search.options().threads());
  }

  /** Throws {@link Search.Stopped} if the solve must stop; for use within a long task. */
  @Override
  public void checkpoint() {
    search.checkpoint();
  }

  @Override
  public void runAll(int tasks, IntConsumer task) {
    forEach(tasks, (worker, i) -> task.accept(i));
  }

  /** Returns one piece of scratch memory for each worker. */
  public <T> List<T> scratch(Supplier<T> make) {
    return Stream.generate(make).limit(count).toList();
  }

  /**
   * Runs some tasks and waits for them. Throws {@link Search.Stopped} if the solve must stop first.
   */
  public void forEach(int tasks, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    IntConsumer loop =
        worker -> {
          try {
            for (int i = next.getAndIncrement();
                i < tasks && thrown.get() == null;
                i = next.getAndIncrement()) {
              search.checkpoint();
              task.run(worker, i);
            }
          } catch (RuntimeException | Error e) {
            thrown.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> others =
        IntStream.range(1, Math.min(count, tasks))
            .mapToObj(worker -> CompletableFuture.runAsync(() -> loop.accept(worker), pool))
            .toList();
    loop.accept(0);
    others.forEach(CompletableFuture::join);
    if (thrown.get() instanceof Error error) {
      throw error;
    }
    if (thrown.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
