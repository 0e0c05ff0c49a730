package org.gridwright.planning;

/** A solve that could not start or could not finish. The message is for the user. */
public final class PlanningException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean badRequest;

  private PlanningException(String message, Throwable cause, boolean badRequest) {
    super(message, cause);
    this.badRequest = badRequest;
  }

  /** Returns an exception for a request that cannot be met, such as an unknown solver. */
  public static PlanningException refusal(String message) {
    return new PlanningException(message, null, true);
  }

  /** Returns an exception for a fault of the planner or a solver. The cause may be null. */
  public static PlanningException failure(String message, Throwable cause) {
    return new PlanningException(message, cause, false);
  }

  /** Tells whether the request was at fault rather than the planner. */
  public boolean isRefusal() {
    return badRequest;
  }
}
