package org.gridwright.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts failures of the file system into plain words; Java's own messages are often only a path. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the file, where the failure names one, and the cause. */
  public static String describe(IOException failure) {
    return failure instanceof FileSystemException named && named.getFile() != null
        ? named.getFile() + ": " + reason(failure)
        : reason(failure);
  }

  /** Returns the cause alone. */
  public static String reason(IOException failure) {
    if (failure instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    } else if (failure instanceof NoSuchFileException) {
      return "No such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "A file of that name is in the way";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a folder";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
