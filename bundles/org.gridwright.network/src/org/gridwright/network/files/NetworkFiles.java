package org.gridwright.network.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gridwright.model.Extensions;
import org.gridwright.model.io.FileErrors;
import org.gridwright.network.Network;
import org.gridwright.network.NetworkReader;

/** Reads a network with whichever installed reader knows its file. */
public final class NetworkFiles {
  static final int MOST_MEGABYTES = 64;
  private static final int START_BYTES = 1 << 16;

  private NetworkFiles() {}

  /**
   * Returns the network in a file.
   *
   * @throws FileSystemException with the file, and a reason that can be shown to the user
   */
  public static Network read(Path file) throws FileSystemException {
    try {
      Network network = read(file, content(file));
      if (network.sources().isEmpty()) {
        String cause =
            "Nothing feeds this network. It needs a reference bus or an external grid in service.";
        throw new IOException((cause + " " + String.join(" ", network.warnings())).strip());
      }
      return network;
    } catch (IOException e) {
      FileSystemException named =
          new FileSystemException(file.toString(), null, FileErrors.reason(e));
      named.initCause(e);
      throw named;
    }
  }

  /** Tells whether any reader knows a file, from its name and its start. */
  public static boolean knows(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(START_BYTES);
      return start.length > 0 && !willing(file, start, new StringBuilder()).isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  private static byte[] content(Path file) throws IOException {
    int most = MOST_MEGABYTES << 20;
    if (Files.size(file) <= most) {
      // A pipe has no size beforehand.
      try (InputStream in = Files.newInputStream(file)) {
        byte[] content = in.readNBytes(most + 1);
        if (content.length == 0) {
          throw new IOException("The file is empty.");
        } else if (content.length <= most) {
          return content;
        }
      }
    }
    throw new IOException("A network file may have " + MOST_MEGABYTES + " MB at most.");
  }

  private static List<NetworkReader> willing(Path file, byte[] content, StringBuilder faults) {
    List<NetworkReader> willing = new ArrayList<>();
    for (NetworkReader reader : Extensions.all(NetworkReader.class)) {
      try {
        if (reader.reads(file, content)) {
          willing.add(reader);
        }
      } catch (RuntimeException | LinkageError e) {
        // It must not keep the others from their files.
        faults.append(' ').append(Extensions.blame(reader, e));
      }
    }
    return willing;
  }

  private static Network read(Path file, byte[] content) throws IOException {
    StringBuilder faults = new StringBuilder();
    List<NetworkReader> willing = willing(file, content, faults);
    if (willing.isEmpty()) {
      throw new IOException(
          Extensions.all(NetworkReader.class).stream()
              .map(NetworkReader::format)
              .sorted()
              .collect(Collectors.joining("; ", "This is no known format. Known: ", "." + faults)));
    }
    NetworkReader reader =
        willing.stream().max(Comparator.comparingInt(NetworkReader::rank)).orElseThrow();
    try {
      return reader.read(content);
    } catch (RuntimeException | LinkageError e) {
      throw new IOException(Extensions.blame(reader, e), e);
    }
  }
}
