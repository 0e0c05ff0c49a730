package org.gridwright.planning.internal.folder;

import java.nio.file.Path;

/** Makes the name of a folder from a user's text. */
public final class FolderNames {
  private static final int LONGEST = 40;

  private FolderNames() {}

  /** Returns the folder {@code STUDY-POLICY} beside a study file. */
  public static Path beside(Path studyFile, String policy) {
    String study = studyFile.getFileName().toString().replaceFirst("(?i)(?<=.)\\.gridwright$", "");
    return studyFile.resolveSibling(study + "-" + safe(policy));
  }

  /** A name that has to be changed gets a hash, so that "a/b" and "a:b" still differ. */
  private static String safe(String text) {
    String name = text.replaceAll("[^\\p{L}\\p{M}\\p{N} ._+=,()%-]|[. ]$", "_");
    if (name.codePointCount(0, name.length()) > LONGEST) {
      name = name.substring(0, name.offsetByCodePoints(0, LONGEST));
    }
    return name.equals(text) ? name : name + "-" + Integer.toHexString(text.hashCode());
  }
}
