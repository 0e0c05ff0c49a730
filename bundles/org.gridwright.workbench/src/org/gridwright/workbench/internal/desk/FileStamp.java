package org.gridwright.workbench.internal.desk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.gridwright.model.Limits;

/**
 * Tells whether a file has changed.
 *
 * @param signs its time and size, which are cheap to look at
 * @param digest of its content; empty if it cannot be read
 */
public record FileStamp(String signs, String digest) {
  public static FileStamp of(Path file) {
    String signs = signs(file);
    if (!Files.isRegularFile(file) || file.toFile().length() > Limits.FILE_BYTES) {
      return new FileStamp(signs, "");
    }
    try {
      return new FileStamp(signs, digestOf(Files.readAllBytes(file)));
    } catch (IOException e) {
      return new FileStamp(signs, "");
    }
  }

  public static String digestOf(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String signs(Path file) {
    return file.toFile().lastModified() + "/" + file.toFile().length();
  }

  /** The file's stamp now, without reading it if it looks untouched. */
  public FileStamp renewed(Path file) {
    return signs.equals(signs(file)) ? this : of(file);
  }

  public boolean sameContent(FileStamp other) {
    return digest.equals(other.digest);
  }

  public boolean isMissing() {
    return digest.isEmpty();
  }
}
