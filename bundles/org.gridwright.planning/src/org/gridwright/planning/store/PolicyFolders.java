package org.gridwright.planning.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwright.planning.internal.folder.PlanDays;
import org.gridwright.planning.internal.folder.PreviousPlans;
import org.gridwright.planning.internal.folder.Summary;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;

/** Keeps the plan folders beside a study with their policies when those are renamed. */
public final class PolicyFolders {
  private PolicyFolders() {}

  /**
   * Moves plan folders to their policies' new names, which may be each other's old ones. An editor
   * calls it when it saves the study. A plan that had the new name becomes a previous one.
   *
   * @param newNames by old name
   */
  public static void rename(Path studyFile, Map<String, String> newNames) throws IOException {
    Map<Path, String> moves = new LinkedHashMap<>();
    for (Map.Entry<String, String> name : newNames.entrySet()) {
      Path from = PlanFolder.defaultFor(studyFile, name.getKey());
      if (!name.getKey().equals(name.getValue()) && isOf(name.getKey(), from)) {
        Path to = PlanFolder.defaultFor(studyFile, name.getValue());
        PlanFolder.checkWritable(from);
        PlanFolder.checkWritable(to);
        if (Files.exists(to) && Summary.in(to) == null) {
          throw new FileSystemException(
              to.toString(),
              null,
              "This is in the way of the renamed policy's plan, which stays in " + from);
        }
        moves.put(from, name.getValue());
      }
    }
    // By way of other names, since two may swap, or differ only in case.
    Map<Path, String> parked = new LinkedHashMap<>();
    for (Map.Entry<Path, String> move : moves.entrySet()) {
      Path from = move.getKey();
      parked.put(
          Files.move(from, from.resolveSibling(from.getFileName() + ".renaming")), move.getValue());
    }
    for (Map.Entry<Path, String> move : parked.entrySet()) {
      Path to = PlanFolder.defaultFor(studyFile, move.getValue());
      if (Files.exists(to)) {
        PreviousPlans.add(move.getKey(), to);
      }
      Files.move(move.getKey(), to);
      Summary.rename(to.resolve(Summary.FILE), move.getValue());
    }
  }

  /**
   * Returns the folder of a problem's policy. If there is none, but one was solved for this very
   * problem under a name that the study no longer has, it returns that one. It changes nothing.
   */
  public static Path find(Path studyFile, Collection<String> policies, Problem problem)
      throws IOException {
    Path own = PlanFolder.defaultFor(studyFile, problem.policy().name());
    if (Files.exists(own)) {
      return own;
    }
    String prefix = PlanFolder.defaultFor(studyFile, "").getFileName().toString();
    List<String> names;
    try (Stream<Path> beside = Files.list(own.toAbsolutePath().getParent())) {
      names =
          beside
              .map(each -> each.getFileName().toString())
              .filter(name -> name.startsWith(prefix))
              .sorted()
              .toList();
    }
    for (String name : names) {
      Path folder = own.resolveSibling(name);
      Summary summary = Summary.in(folder);
      if (summary != null
          && !policies.contains(summary.policy())
          && folder.equals(PlanFolder.defaultFor(studyFile, summary.policy()))
          && PlanDays.isFor(problem, folder, summary)) {
        return folder;
      }
    }
    return own;
  }

  /** Moves what {@link #find} finds to the policy's own folder, and returns that. */
  public static Path follow(Path studyFile, Collection<String> policies, Problem problem)
      throws IOException {
    String policy = problem.policy().name();
    Path own = PlanFolder.defaultFor(studyFile, policy);
    Path found = find(studyFile, policies, problem);
    if (!found.equals(own)) {
      rename(studyFile, Map.of(PlanFolder.policyOf(found), policy));
    }
    return own;
  }

  /** Returns a solution as it would be had its policy had another name. */
  public static Solution underName(Solution solution, String policy) {
    return new Solution(
        Summary.underName(solution.problem(), policy),
        solution.status(),
        solution.plan(),
        solution.figures(),
        solution.bound(),
        solution.solver(),
        solution.method());
  }

  private static boolean isOf(String policy, Path folder) {
    Summary summary = Summary.in(folder);
    return summary != null && summary.policy().equals(policy);
  }
}
