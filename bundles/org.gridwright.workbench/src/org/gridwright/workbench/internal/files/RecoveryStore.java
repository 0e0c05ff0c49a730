package org.gridwright.workbench.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.FileStamp;

/**
 * Keeps unsaved work on disk. Each window writes one file and holds a lock beside it, which the
 * system releases however the process ends: a file whose lock is free was left by a crash.
 */
final class RecoveryStore implements AutoCloseable {
  private static final String WORK = ".unsaved";
  private static final String LOCK = ".lock";

  private final Path folder;
  private final Path own;
  private FileChannel lock;

  /**
   * A document at one moment.
   *
   * @param file where it is saved; empty if nowhere
   * @param digest of that file as the document knew it
   */
  record Work(String name, String study, String layout, String file, String digest) {
    static Work of(Document document) {
      return new Work(
          document.name(),
          new String(StudyFiles.toBytes(document.study()), StandardCharsets.UTF_8),
          LayoutFile.toText(document.study(), document.layout()),
          document.file().map(Path::toString).orElse(""),
          document.file().isPresent() ? document.stamp().digest() : "");
    }

    Document restore() throws IOException {
      byte[] bytes = study.getBytes(StandardCharsets.UTF_8);
      Study restored = StudyFiles.read(new ByteArrayInputStream(bytes), "The recovered study");
      Document document = new Document(restored, LayoutFile.fromText(restored, layout));
      if (!file.isEmpty()) {
        // A crash just after saving leaves a file that is new, yet not another program's.
        FileStamp now = FileStamp.of(Path.of(file));
        document.setFile(
            Path.of(file),
            now.digest().equals(FileStamp.digestOf(bytes)) ? now : new FileStamp("", digest));
      }
      document.markUnsaved();
      return document;
    }
  }

  RecoveryStore(Path folder) {
    this.folder = folder;
    own = folder.resolve(UUID.randomUUID() + WORK);
  }

  void write(Work work) throws IOException {
    Properties entries = new Properties();
    entries.putAll(
        Map.of(
            "name",
            work.name,
            "study",
            work.study,
            "layout",
            work.layout,
            "file",
            work.file,
            "digest",
            work.digest));
    holdLock();
    AtomicFiles.write(own, out -> entries.store(out, null));
  }

  static Work read(Path file) throws IOException {
    Properties entries = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      entries.load(in);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is damaged.", e);
    }
    UnaryOperator<String> entry = key -> entries.getProperty(key, "");
    return new Work(
        entry.apply("name"),
        entry.apply("study"),
        entry.apply("layout"),
        entry.apply("file"),
        entry.apply("digest"));
  }

  void clear() throws IOException {
    Files.deleteIfExists(own);
  }

  /** The files of windows that no longer run, latest first. */
  List<Path> abandoned() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(WORK) && !file.equals(own) && isFree(file))
          .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
          .toList();
    }
  }

  /** Makes an abandoned file this window's own, so that there is never a moment without it. */
  void adopt(Path file) throws IOException {
    holdLock();
    Files.move(file, own, StandardCopyOption.ATOMIC_MOVE);
    Files.deleteIfExists(lockOf(file));
  }

  static void discard(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(lockOf(file));
  }

  private void holdLock() throws IOException {
    if (lock == null) {
      Files.createDirectories(folder);
      lock = openLock(own);
      lock.lock();
    }
  }

  private static boolean isFree(Path file) {
    try (FileChannel channel = openLock(file)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  private static FileChannel openLock(Path file) throws IOException {
    return FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static Path lockOf(Path file) {
    return file.resolveSibling(file.getFileName() + LOCK);
  }

  /** Lets go of the lock. Work that was not cleared is then found by the next window. */
  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
      Files.deleteIfExists(lockOf(own));
    }
  }
}
