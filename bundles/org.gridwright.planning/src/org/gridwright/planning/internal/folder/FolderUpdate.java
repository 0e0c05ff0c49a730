package org.gridwright.planning.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.planning.problem.Problem;

/**
 * Replaces the files of a plan as one, inside a folder that stays where it is: it may be the
 * working directory, or hold other people's files.
 *
 * <p>The new files are written into a hidden draft. Renaming that draft is the one step at which
 * the new plan takes over. Its files then move up, and {@code summary.json} is absent meanwhile, so
 * no program can take a mixture for a plan. If that is cut short, {@link #locate} finds the rest
 * and the next update finishes it. The files that made way go to {@link PreviousPlans}.
 */
public final class FolderUpdate implements Closeable {
  /** The files of a plan, the summary first. */
  static final List<String> FILES =
      Stream.concat(Stream.of(Summary.FILE), Stream.of(Table.values()).map(table -> table.file))
          .toList();

  static final String DRAFT = ".gridwright-draft";
  static final String READY = ".gridwright-ready";
  private static final String LOCK = ".gridwright-lock";

  private static final String REPLACED = "replaced";

  /**
   * Ends the name of a marker in a draft: the old plan has this table, and the new one has none.
   */
  private static final String DROPPED = ".dropped";

  /** Renames a file. Tests stand in for Windows, which refuses while a program holds the file. */
  @FunctionalInterface
  interface Mover {
    Mover ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

    void move(Path from, Path to) throws IOException;
  }

  private final Path folder;
  private final Mover mover;
  private final FileChannel lock;

  /** Waits for other processes that write to the folder, and clears up after killed ones. */
  FolderUpdate(Path folder, Mover mover) throws IOException {
    this.mover = mover;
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

  /** Fails if the folder cannot be made or written, or if a file in the way is held or not ours. */
  public static void checkWritable(Path folder) throws IOException {
    checkWritable(folder, Mover.ATOMIC);
  }

  static void checkWritable(Path folder, Mover mover) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new NotDirectoryException(existing.toString());
    } else if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString(), null, "The folder is read-only");
    }
    for (String name : FILES) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file) && !isOthers(folder, name)) {
        // This changes nothing, yet needs the very right that replacing the file will need.
        moveAside(file, file, mover);
      }
    }
    Path previous = folder.resolve(PreviousPlans.FOLDER);
    if (Files.exists(previous, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(previous)) {
      throw new FileSystemException(
          previous.toString(),
          null,
          "This is in the way of the folder for replaced plans. Move it");
    }
    boolean holdsPlan = holdsPlan(folder);
    for (Table table : Table.values()) {
      Path file = folder.resolve(table.file);
      if (table.isAlwaysThere() && !(holdsPlan && Files.isRegularFile(file))) {
        checkOurs(folder, table);
      }
    }
    Path summary = folder.resolve(Summary.FILE);
    if (Summary.in(folder) == null
        && Files.exists(summary, LinkOption.NOFOLLOW_LINKS)
        && !Summary.heads(summary)) {
      throw inTheWay(summary);
    }
  }

  /**
   * Fails if someone else's file has the name of a table that only some plans have, as this one
   * would.
   */
  public static void checkRoomFor(Problem problem, Path folder) throws IOException {
    for (Table table : Table.values()) {
      if (!table.isAlwaysThere() && table.isFor(problem)) {
        checkOurs(folder, table);
      }
    }
  }

  /** Tells whether a file that only some plans have is no part of the folder's plan. */
  private static boolean isOthers(Path folder, String name) throws IOException {
    for (Table table : Table.values()) {
      if (table.file.equals(name) && !table.isAlwaysThere()) {
        return !table.heads(folder.resolve(name));
      }
    }
    return false;
  }

  /** Returns where a file of the folder's current plan is. */
  static Path locate(Path folder, String name) {
    Path ready = folder.resolve(READY).resolve(name);
    return Files.exists(ready) || Files.exists(ready.resolveSibling(name + DROPPED))
        ? ready
        : folder.resolve(name);
  }

  static boolean holdsPlan(Path folder) {
    Summary summary = Summary.in(folder);
    return summary != null && summary.status().hasPlan();
  }

  Path draft() {
    return folder.resolve(DRAFT);
  }

  /** If an old file will not make way, the folder and the draft are left as they were. */
  void commit() throws IOException {
    for (Table table : Table.values()) {
      boolean isNew = Files.exists(draft().resolve(table.file));
      if (!table.isAlwaysThere() && isNew) {
        checkOurs(folder, table);
      } else if (!isNew
          && !isOthers(folder, table.file)
          && Files.exists(folder.resolve(table.file))) {
        Files.write(draft().resolve(table.file + DROPPED), new byte[0]);
      }
    }
    flushDraft();
    Path ready = folder.resolve(READY);
    mover.move(draft(), ready);
    AtomicFiles.flush(folder);
    try {
      retire();
    } catch (IOException e) {
      for (int i = FILES.size() - 1; i >= 0; i--) {
        Path old = ready.resolve(REPLACED).resolve(FILES.get(i));
        if (Files.exists(old, LinkOption.NOFOLLOW_LINKS)) {
          mover.move(old, folder.resolve(FILES.get(i)));
        }
      }
      mover.move(ready, draft());
      throw e;
    }
    moveUp();
  }

  /** Puts the draft among the previous plans instead, and returns where. */
  Path shelve() throws IOException {
    flushDraft();
    return PreviousPlans.add(folder, draft());
  }

  private void flushDraft() throws IOException {
    for (String name : FILES) {
      if (Files.exists(draft().resolve(name))) {
        AtomicFiles.flush(draft().resolve(name));
      }
    }
    AtomicFiles.flush(draft());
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
      retire();
      for (int i = FILES.size() - 1; i >= 0; i--) {
        if (Files.exists(ready.resolve(FILES.get(i)))) {
          mover.move(ready.resolve(FILES.get(i)), folder.resolve(FILES.get(i)));
        }
      }
      AtomicFiles.flush(folder);
    }
    if (isWorthKeeping(ready.resolve(REPLACED))) {
      PreviousPlans.add(folder, ready.resolve(REPLACED));
    }
    remove(ready);
  }

  /** Moves the old files out of the way. A table that has already moved up is new, and stays. */
  private void retire() throws IOException {
    Path ready = folder.resolve(READY);
    Path replaced = Files.createDirectories(ready.resolve(REPLACED));
    for (String name : FILES) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
          && (Files.exists(ready.resolve(name)) || Files.exists(ready.resolve(name + DROPPED)))) {
        moveAside(folder.resolve(name), replaced.resolve(name), mover);
      }
    }
  }

  /** A summary alone is no plan, and a copy of the new plan adds nothing. */
  private boolean isWorthKeeping(Path replaced) throws IOException {
    if (Stream.of(Table.values()).noneMatch(table -> Files.exists(replaced.resolve(table.file)))) {
      return false;
    }
    for (String name : FILES) {
      Path old = replaced.resolve(name);
      Path now = folder.resolve(name);
      if (Files.exists(old) && (!Files.exists(now) || Files.mismatch(old, now) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private static void moveAside(Path file, Path to, Mover mover) throws IOException {
    try {
      mover.move(file, to);
    } catch (NoSuchFileException e) {
      // Another process is replacing the plan just now.
    } catch (FileSystemException e) {
      IOException held =
          new FileSystemException(
              file.toString(),
              null,
              "The file cannot be replaced. If it is open in a program such as Excel, close it");
      held.initCause(e);
      throw held;
    }
  }

  private static void remove(Path hidden) throws IOException {
    if (Files.isDirectory(hidden, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.list(hidden)) {
        for (Path file : files.toList()) {
          remove(file);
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

  private static void checkOurs(Path folder, Table table) throws IOException {
    Path file = folder.resolve(table.file);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !table.heads(file)) {
      throw inTheWay(file);
    }
  }

  private static IOException inTheWay(Path file) {
    return new FileSystemException(
        file.toString(),
        null,
        "This is not part of a plan, and would be overwritten. Move it, or choose another folder");
  }
}
