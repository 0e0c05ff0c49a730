package org.gridwright.cli.internal.common;

/** The exit codes, on which users' scripts rely. */
public final class ExitCode {
  public static final int DONE = 0;

  /** A plan fails its audit, or the fault is ours. */
  public static final int FAILED = 1;

  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int NO_PLAN = 4;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}
