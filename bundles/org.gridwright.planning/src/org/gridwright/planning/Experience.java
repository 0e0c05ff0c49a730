package org.gridwright.planning;

import java.util.concurrent.atomic.AtomicReference;
import org.gridwright.planning.internal.master.WarmStart;

/**
 * What earlier solves have learnt, from which a solve of a similar problem can start. Every bound
 * is still proven afresh and every plan audited, so any experience is safe with any problem. The
 * plan may differ, within the gap, from the one that is found without it.
 *
 * <p>It holds about as much memory as the solve that it has learnt from.
 */
public final class Experience {
  private final AtomicReference<WarmStart> latest = new AtomicReference<>();

  /** Starts with none. */
  public Experience() {}

  /** Returns a copy that learns on its own. Making one costs nothing. */
  public Experience copy() {
    Experience copy = new Experience();
    copy.latest.set(latest.get());
    return copy;
  }

  AtomicReference<WarmStart> latest() {
    return latest;
  }
}
