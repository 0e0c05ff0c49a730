package org.gridwright.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies jars for the class path without their signatures. Java would check those at every start,
 * against no list of trusted signers, and would keep the classes out of its shared archive.
 */
public final class Preparation {
  private Preparation() {}

  /** Takes pairs of a jar and its copy. */
  public static void main(String[] files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      copyUnsigned(Path.of(files[i]), Path.of(files[i + 1]));
    }
  }

  static boolean isSigned(Path file) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      return jar.stream().anyMatch(Preparation::isSignature);
    }
  }

  private static boolean isSignature(ZipEntry entry) {
    return entry.getName().startsWith("META-INF/")
        && entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)");
  }

  static void copyUnsigned(Path from, Path to) throws IOException {
    try (ZipFile jar = new ZipFile(from.toFile());
        ZipOutputStream copy = new ZipOutputStream(Files.newOutputStream(to))) {
      copy.setLevel(1);
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!isSignature(entry)) {
          copy.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream content = jar.getInputStream(entry)) {
            content.transferTo(copy);
          }
        }
      }
    }
  }
}
