package org.gridwright.network.internal.matpower;

/** Stops the evaluation with a reason, to which {@link CaseScript} adds the line. */
final class NotUnderstood extends Exception {
  private static final long serialVersionUID = 1;

  NotUnderstood(String reason) {
    super(reason);
  }
}
