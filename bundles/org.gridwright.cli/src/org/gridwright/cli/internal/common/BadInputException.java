package org.gridwright.cli.internal.common;

/** Ends a command with its message and {@link ExitCode#BAD_INPUT}, and no stack trace. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the cause and, where there is one, the remedy. */
  public BadInputException(String message) {
    super(message);
  }
}
