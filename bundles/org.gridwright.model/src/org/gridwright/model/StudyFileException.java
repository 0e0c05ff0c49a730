package org.gridwright.model;

import java.io.IOException;

/** A file that is not a readable study. Each line of the message names file, line and cause. */
public final class StudyFileException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  /** Takes the whole message and the line of the first fault. */
  public StudyFileException(String message, int line) {
    super(message);
    this.line = line;
  }

  /** Returns the line of the first fault, or 0 if it concerns the whole file. */
  public int line() {
    return line;
  }
}
