package org.gridwright.milp.interior;

import java.util.function.IntConsumer;

/** Where the parts of a program are worked on. Either method may end the work by throwing. */
public interface Threads {
  /** Runs some numbered tasks, in any order, and waits for them. */
  void runAll(int tasks, IntConsumer task);

  /** Is called in every iteration. */
  void checkpoint();
}
