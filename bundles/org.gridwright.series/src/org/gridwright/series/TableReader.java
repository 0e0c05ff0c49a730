package org.gridwright.series;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Turns one format of file into rows of cells. The importer does the rest: it finds the header, the
 * timestamps, the zone and the unit.
 *
 * <p>Register a reader as an OSGi service, and in {@code META-INF/services} for plain Java.
 */
public interface TableReader {
  /**
   * Tells whether this reader knows the file.
   *
   * @param start up to the first 4,096 bytes of the file
   */
  boolean reads(Path file, byte[] start);

  /**
   * Hands every table of the file to the sink.
   *
   * @throws IOException with a message that can be shown to the user
   */
  void read(Path file, TableSink sink) throws IOException;

  /** Of the readers that know a file, the highest rank reads it. The built-in ones are below 0. */
  default int rank() {
    return 0;
  }
}
