package org.gridwright.planning.internal.rounding;

import org.gridwright.planning.internal.master.RestrictedMaster;
import org.gridwright.planning.internal.master.Sample;

/**
 * Schedules a crowd in stages, and solves the master after each. What the rest cannot make up for
 * is done again: a stage with prices that answer harder, and the tail with a reserve.
 */
final class Stages {
  private static final int STAGE_ATTEMPTS = 3;
  private static final int TAIL_ATTEMPTS = 3;

  private final Crowd crowd;
  private final Reoptimiser reoptimiser;

  /** The master before the tail had schedules, or null if there is no going back to it. */
  private RestrictedMaster beforeTail;

  private int tails;

  Stages(Crowd crowd, Reoptimiser reoptimiser) {
    this.crowd = crowd;
    this.reoptimiser = reoptimiser;
  }

  /** Returns the master that is left once its whole crowd has schedules. */
  RestrictedMaster schedule(RestrictedMaster start) {
    tails++;
    beforeTail = null;
    RestrictedMaster master = start;
    while (!master.sample.crowd.isEmpty()) {
      boolean isTail =
          master.sample.crowd.size() <= master.setting.tuning.tail() * master.sample.live.size();
      if (isTail && beforeTail == null && tails < TAIL_ATTEMPTS) {
        beforeTail = master;
      }
      master = afterAStage(master);
    }
    return master;
  }

  private RestrictedMaster afterAStage(RestrictedMaster master) {
    RestrictedMaster next = null;
    for (int attempt = 0; attempt < STAGE_ATTEMPTS; attempt++) {
      Sample rest = crowd.scheduleSome(master, Math.pow(4, attempt));
      next = reoptimiser.solve(master, rest, master.copyOfBlocks(), 2 + attempt);
      if (Reoptimiser.rise(master, next) <= master.setting.tuning.strained()) {
        break;
      }
    }
    return next;
  }

  boolean mayRedoTail() {
    return beforeTail != null;
  }

  /** Returns the master after a tail that leaves the sample more than a settlement has lacked. */
  RestrictedMaster redoTail(Settlement failed) {
    failed.broken.forEach(aggregator -> crowd.reserve(aggregator, failed.lack(aggregator)));
    return schedule(beforeTail);
  }

  void keepTail() {
    beforeTail = null;
  }
}
