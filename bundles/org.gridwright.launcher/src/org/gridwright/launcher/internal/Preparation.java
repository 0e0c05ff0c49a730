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
      try (ZipFile jar = new ZipFile(files[i]);
          ZipOutputStream copy =
              new ZipOutputStream(Files.newOutputStream(Path.of(files[i + 1])))) {
        copy.setLevel(1);
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
            copy.putNextEntry(new ZipEntry(entry.getName()));
            try (InputStream content = jar.getInputStream(entry)) {
              content.transferTo(copy);
            }
          }
        }
      }
    }
  }
}
