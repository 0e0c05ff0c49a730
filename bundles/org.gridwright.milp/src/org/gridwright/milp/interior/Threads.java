package org.gridwright.milp.interior;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Where the parts of a program are worked on. Either method may end the work by throwing. */
public interface Threads {
  /** The caller's own thread, which is never stopped. */
  Threads OWN =
      new Threads() {
        @Override
        public void runAll(int tasks, IntConsumer task) {
          IntStream.range(0, tasks).forEach(task);
        }

        @Override
        public void checkpoint() {}
      };

  /** Runs some numbered tasks, in any order, and waits for them. */
  void runAll(int tasks, IntConsumer task);

  /** Is called in every iteration. */
  void checkpoint();
}
