package org.gridwright.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.internal.xmi.Origin;
import org.gridwright.model.internal.xmi.StudyReader;
import org.gridwright.model.internal.xmi.StudyWriter;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.io.FileErrors;
import org.gridwright.model.study.Study;

/**
 * Loads and saves studies.
 *
 * <p>Loading refuses what it could not save again, and leaves everything else to the {@link
 * Validator}: a reference to a missing profile becomes a profile with that id and no container.
 * Saving keeps comments, and gives the same bytes for the same study.
 */
public final class StudyFiles {
  /** The extension of a study file, without the dot. */
  public static final String EXTENSION = "gridwright";

  private StudyFiles() {}

  /** Reads a study from a file. */
  public static Study load(Path file) throws StudyFileException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new StudyFileException(name + ": This is a folder, not a study file.", 0);
    }
    try (InputStream in = Files.newInputStream(file)) {
      StudyReader.checkSize(Files.size(file), name);
      return read(in, name);
    } catch (StudyFileException e) {
      throw e;
    } catch (IOException e) {
      throw new StudyFileException(name + ": " + FileErrors.reason(e) + ".", 0);
    }
  }

  /** Reads a study from a stream, which messages call by the given name. */
  public static Study read(InputStream in, String name) throws StudyFileException {
    return StudyReader.read(in, name);
  }

  /**
   * Replaces a file in one step: after a failure or a crash it is as it was. A symbolic link stays
   * a link, and the file keeps its permissions.
   */
  public static void save(Study study, Path file) throws IOException {
    StudyWriter writer = new StudyWriter(study);
    byte[] bytes = writer.bytes();
    StudyReader.checkSize(bytes.length, file.toString());
    AtomicFiles.write(file, bytes);
    writer.rememberLines();
  }

  /**
   * Returns what {@link #save} would write. A control character that XML cannot hold becomes a
   * space.
   */
  public static byte[] toBytes(Study study) {
    return new StudyWriter(study).bytes();
  }

  /** Returns the line of an element when its file was last loaded or saved, or 0. */
  public static int lineOf(EObject element) {
    return Origin.lineOf(element);
  }
}
