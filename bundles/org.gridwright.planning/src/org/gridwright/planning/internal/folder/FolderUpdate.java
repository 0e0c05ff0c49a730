package org.gridwright.planning.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/**
 * Replaces the files of a plan as one, inside a folder that stays where it is: it may be the
 * working directory, or hold other people's files.
 *
 * <p>The new files are written into a hidden draft. Renaming that draft is the one step at which
 * the new plan takes over. Its files then move up, and {@code summary.json} is absent meanwhile, so
 * no program can take a mixture for a plan. If that is cut short, {@link #locate} finds the rest
 * and the next update finishes it.
 */
public final class FolderUpdate implements Closeable {
  static final String DRAFT = ".gridwright-draft";
  static final String READY = ".gridwright-ready";
  private static final String LOCK = ".gridwright-lock";

  private final Path folder;
  private final FileChannel lock;

  /** Waits for other processes that write to the folder, and clears up after killed ones. */
  FolderUpdate(Path folder) throws IOException {
    this.folder = folder;
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    lock = lock(folder.resolve(LOCK));
    try {
      moveUp();
      remove(folder.resolve(DRAFT));
      Files.createDirectory(draft());
    } catch (IOException e) {
      unlock();
      throw e;
    }
  }

  /** Fails if the folder cannot be made or written, or if a file in the way is not ours. */
  public static void checkWritable(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new NotDirectoryException(existing.toString());
    } else if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString(), null, "The folder is read-only");
    }
    boolean holdsPlan = holdsPlan(folder);
    for (Table table : Table.values()) {
      Path file = folder.resolve(table.file);
      if (!(holdsPlan && Files.isRegularFile(file))) {
        checkOurs(file, String.join(",", table.columns));
      }
    }
    if (summary(folder) == null) {
      checkOurs(folder.resolve(Summary.FILE), "{\n  \"policy\":");
    }
  }

  /** Returns where a file of the folder's current plan is. */
  static Path locate(Path folder, String name) {
    Path ready = folder.resolve(READY).resolve(name);
    return Files.exists(ready) ? ready : folder.resolve(name);
  }

  static boolean holdsPlan(Path folder) {
    Summary summary = summary(folder);
    return summary != null && summary.status().hasPlan();
  }

  Path draft() {
    return folder.resolve(DRAFT);
  }

  void commit() throws IOException {
    move(draft(), folder.resolve(READY));
    moveUp();
  }

  @Override
  public void close() throws IOException {
    try {
      remove(draft());
    } finally {
      unlock();
    }
  }

  /** Can be cut short and repeated at any point. */
  private void moveUp() throws IOException {
    Path ready = folder.resolve(READY);
    if (Files.exists(ready.resolve(Summary.FILE))) {
      boolean hasPlan = holdsPlan(folder);
      retire(Summary.FILE);
      for (Table table : Table.values()) {
        if (Files.exists(ready.resolve(table.file))) {
          retire(table.file);
          move(ready.resolve(table.file), folder.resolve(table.file));
        } else if (!hasPlan) {
          retire(table.file);
        }
      }
      move(ready.resolve(Summary.FILE), folder.resolve(Summary.FILE));
    }
    remove(ready);
  }

  /** Deleting a large file is slow, so that waits until the new plan is in place. */
  private void retire(String name) throws IOException {
    if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      move(folder.resolve(name), folder.resolve(READY).resolve("old-" + name));
    }
  }

  private static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void remove(Path hidden) throws IOException {
    if (Files.isDirectory(hidden, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.list(hidden)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
    }
    Files.deleteIfExists(hidden);
  }

  private static FileChannel lock(Path file) throws IOException {
    while (true) {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        channel.lock();
      } catch (IOException e) {
        // Some network drives have no locks, and a plan is worth more than the protection.
        return channel;
      }
      // A holder marks the file once it has deleted it, which tells those waiting to start anew.
      if (channel.size() == 0) {
        return channel;
      }
      channel.close();
    }
  }

  private void unlock() throws IOException {
    try (lock) {
      Files.deleteIfExists(folder.resolve(LOCK));
      lock.write(ByteBuffer.allocate(1));
    }
  }

  private static Summary summary(Path folder) {
    try {
      return Summary.read(locate(folder, Summary.FILE));
    } catch (IOException e) {
      return null;
    }
  }

  /** A file of ours that was cut short still starts as ours do. */
  private static void checkOurs(Path file, String start) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        if (start.startsWith(new String(in.readNBytes(start.length()), StandardCharsets.UTF_8))) {
          return;
        }
      }
    }
    throw new FileSystemException(
        file.toString(),
        null,
        "This is not part of a plan, and would be overwritten. Move it, or choose another folder");
  }
}
