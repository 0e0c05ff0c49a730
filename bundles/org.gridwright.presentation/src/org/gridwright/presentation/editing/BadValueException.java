package org.gridwright.presentation.editing;

/** What the user typed or pasted cannot be taken. The message is ready to show. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a sentence that names the cause. */
  public BadValueException(String message) {
    super(message);
  }
}
