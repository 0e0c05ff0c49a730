package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridwright.planning.problem.Problem;

/** The file {@code days.csv}: which typical day stands for each date. */
public final class PlanDays {
  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT);
  private static final int LEAP_YEAR = 366;

  private PlanDays() {}

  static void write(List<Integer> groups, Path folder) throws IOException {
    try (TableWriter out = TableWriter.start(folder, Table.DAYS, true)) {
      out.endRow();
      for (int date = 0; date < groups.size(); date++) {
        out.text(date(date, groups.size())).number(groups.get(date)).endRow();
      }
    }
  }

  private static String date(int date, int dates) {
    return Year.of(dates == LEAP_YEAR ? 2004 : 2001).atDay(date + 1).format(DATE);
  }

  /**
   * Returns the groups of a folder's plan. They are in order, so a spreadsheet may rewrite the
   * dates.
   */
  static List<Integer> read(Problem problem, Path folder) throws IOException {
    Path file = FolderUpdate.locate(folder, Table.DAYS.file);
    List<Integer> groups = new ArrayList<>();
    if (Files.exists(file) && (Table.DAYS.isFor(problem) || Table.DAYS.heads(file))) {
      TableReader.read(
          folder,
          Table.DAYS,
          true,
          row -> {
            if (groups.size() == LEAP_YEAR) {
              throw row.malformed("A year has no more than 366 dates.");
            }
            groups.add(row.wholeNumber(1));
          });
    }
    return groups;
  }

  /** Returns a problem on some groups, or empty if it cannot be laid out so. */
  static Optional<Problem> on(Problem problem, List<Integer> groups) {
    return groups.equals(problem.timeline().dayGroups())
        ? Optional.of(problem)
        : problem.dayChoice().problemOn(groups);
  }

  /** Tells whether a study allows some groups, though it might now choose others. */
  static boolean allows(Problem problem, List<Integer> groups) {
    List<Integer> own = problem.timeline().dayGroups();
    return own.equals(groups)
        || !problem.dayChoice().isFixed()
            && !own.isEmpty()
            && !groups.isEmpty()
            && Collections.max(groups) < problem.dayChoice().most();
  }

  /** Returns a problem on some groups, if it allows them. */
  public static Optional<Problem> asSolved(Problem problem, List<Integer> groups) {
    return allows(problem, groups) ? on(problem, groups) : Optional.empty();
  }

  /** Tells whether a folder with some summary was solved for a problem, on days that it allows. */
  public static boolean isFor(Problem problem, Path folder, Summary summary) {
    try {
      List<Integer> groups =
          summary.status().hasPlan() ? read(problem, folder) : problem.timeline().dayGroups();
      return asSolved(problem, groups).filter(summary::isFor).isPresent();
    } catch (IOException e) {
      return false;
    }
  }
}
