package org.gridwright.cli.internal;

import java.util.concurrent.CompletableFuture;

/**
 * Holds the process back after Ctrl-C or SIGTERM until it is closed, so that a command can wind up.
 * Java then exits with 130 or 143 by itself.
 */
final class Interruption implements AutoCloseable {
  private final CompletableFuture<Void> signalled = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread hook = new Thread(this::holdBack, "Gridwright interruption");

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Runs an action on the signal, or at once if it has come already. */
  void onSignal(Runnable action) {
    signalled.thenRun(action);
  }

  boolean happened() {
    return signalled.isDone();
  }

  private void holdBack() {
    signalled.complete(null);
    closed.join();
  }

  @Override
  public void close() {
    closed.complete(null);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is ending, and the hook has just been let go.
    }
  }
}
