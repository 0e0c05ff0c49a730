package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.model.io.AtomicFiles;

/** The plans that a folder held earlier, each a plan folder of its own: {@code previous/plan-N}. */
public final class PreviousPlans {
  static final String FOLDER = "previous";
  private static final String PREFIX = "plan-";
  private static final int ALWAYS_KEPT = 10;
  private static final long MOST_BYTES = 500_000_000;

  private PreviousPlans() {}

  /** Returns the numbers in use, the newest first. */
  public static List<Integer> numbers(Path folder) throws IOException {
    if (!Files.isDirectory(folder.resolve(FOLDER))) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder.resolve(FOLDER))) {
      return all.map(each -> each.getFileName().toString())
          .filter(name -> name.matches(PREFIX + "[1-9]\\d{0,8}"))
          .map(name -> Integer.valueOf(name.substring(PREFIX.length())))
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }

  /** Returns the folder of the plan with a number. */
  public static Path path(Path folder, int number) {
    return folder.resolve(FOLDER).resolve(PREFIX + number);
  }

  /** Moves a whole plan in, and returns where it now is. */
  public static Path add(Path folder, Path plan) throws IOException {
    List<Integer> numbers = numbers(folder);
    Path place = path(folder, numbers.isEmpty() ? 1 : numbers.get(0) + 1);
    if (!Files.isDirectory(place.getParent())) {
      Files.createDirectory(place.getParent());
    }
    Files.move(plan, place);
    AtomicFiles.flush(place.getParent());
    prune(folder, MOST_BYTES);
    return place;
  }

  static void prune(Path folder, long mostBytes) throws IOException {
    long bytes = 0;
    int count = 0;
    for (int number : numbers(folder)) {
      Path plan = path(folder, number);
      bytes +=
          FolderUpdate.FILES.stream().mapToLong(name -> plan.resolve(name).toFile().length()).sum();
      if (++count > ALWAYS_KEPT && bytes > mostBytes) {
        discard(plan);
      }
    }
  }

  /** Deletes a plan's own files, and its folder if that leaves it empty. */
  static void discard(Path plan) {
    try {
      for (String name : FolderUpdate.FILES) {
        Files.deleteIfExists(plan.resolve(name));
      }
      Files.delete(plan);
    } catch (IOException e) {
      // What is held open or is someone else's stays, and harms nothing.
    }
  }
}
