package org.gridwright.network;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads one format of network file. Register a reader as an OSGi service, and in {@code
 * META-INF/services} for plain Java.
 */
public interface NetworkReader {
  /** Returns the format as a user knows it, with its usual extension. */
  String format();

  /**
   * Tells whether this reader knows a file, by its name or its content, of which it may be given
   * only the first 64 KB. It is never empty.
   */
  boolean reads(Path file, byte[] content);

  /**
   * Reads a file's content.
   *
   * @throws IOException with a message for the user, which need not name the file
   */
  Network read(byte[] content) throws IOException;

  /** Of the readers that know a file, the highest rank reads it. The built-in ones are below 0. */
  default int rank() {
    return 0;
  }
}
