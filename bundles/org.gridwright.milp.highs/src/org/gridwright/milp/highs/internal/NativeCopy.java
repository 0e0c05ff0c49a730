package org.gridwright.milp.highs.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Makes a file of a library in our jar, since a system loads nothing else. */
final class NativeCopy {
  private NativeCopy() {}

  /** Returns a copy in a new folder, for the caller to delete. */
  static Path temporary(InputStream library, String name) throws IOException {
    Path copy = Files.createTempDirectory(folder(), "gridwright").resolve(name);
    Files.copy(library, copy);
    return copy;
  }

  /**
   * Returns the one copy that all of a user's runs share. Windows lets no process delete a library
   * that it has loaded, so a copy for each would pile up.
   */
  static Path lasting(InputStream library, String name) throws IOException {
    byte[] content = library.readAllBytes();
    CRC32 sum = new CRC32();
    sum.update(content);
    Path home = folder().resolve("gridwright-highs-" + Long.toHexString(sum.getValue()));
    Path copy = Files.createDirectories(home).resolve(name);
    if (!holds(copy, content)) {
      Path draft = Files.createTempFile(home, name, null);
      try {
        Files.move(Files.write(draft, content), copy, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        // Another run may have been quicker, and have loaded its copy.
        if (!holds(copy, content)) {
          throw e;
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    }
    return copy;
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.exists(file) && Arrays.equals(Files.readAllBytes(file), content);
  }

  /** Where JNA is told to put its own library, code is allowed to run. */
  private static Path folder() throws IOException {
    Path folder = Path.of(System.getProperty("jna.tmpdir", System.getProperty("java.io.tmpdir")));
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }
}
