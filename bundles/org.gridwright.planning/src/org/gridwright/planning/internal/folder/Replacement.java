package org.gridwright.planning.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridwright.model.io.FileErrors;
import org.gridwright.planning.internal.folder.FolderUpdate.Mover;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.plan.StoredPlan;

/**
 * Decides what takes the place of a folder's plan, and sees that neither plan is lost. Its methods
 * are synchronized, since a file lock keeps out other processes only.
 */
public final class Replacement {
  /** A plan that is read back differs by this share of its objective, through rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * What a folder holds after a solve.
   *
   * @param solution the given one, or a better one for the same problem that was there
   * @param isNew false if the earlier plan stayed
   */
  public record Result(Solution solution, boolean isNew) {}

  private Replacement() {}

  /** If the folder cannot take the plan, the exception says where it was put instead. */
  public static Result save(Solution solution, Path folder) throws IOException {
    return save(solution, folder, Mover.ATOMIC);
  }

  static synchronized Result save(Solution solution, Path folder, Mover mover) throws IOException {
    // An interrupt that cancelled the solve would close every channel, and lose its best plan.
    boolean interrupted = Thread.interrupted();
    try {
      FolderUpdate.checkWritable(folder, mover);
      return replace(solution, folder, mover);
    } catch (IOException e) {
      // A hidden file of ours would mean nothing to the user.
      String file =
          e instanceof FileSystemException named
                  && named.getFile() != null
                  && !named.getFile().contains(".gridwright-")
              ? named.getFile()
              : folder.toString();
      IOException told =
          new FileSystemException(
              file, null, FileErrors.reason(e) + rescue(solution, folder, mover));
      told.initCause(e);
      throw told;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Result replace(Solution fresh, Path folder, Mover mover) throws IOException {
    try (FolderUpdate update = new FolderUpdate(folder, mover)) {
      Solution old = rival(fresh, folder);
      if (old == null && fresh.status() == Status.UNKNOWN && FolderUpdate.holdsPlan(folder)) {
        return new Result(fresh, false);
      }
      Result result = better(fresh, old);
      Solution best = result.solution;
      if (result.isNew || best.status() != old.status() || best.bound() > old.bound()) {
        FolderWriter.write(best, update.draft());
        update.commit();
      }
      return result;
    }
  }

  /** Chooses between a solution and a sound plan for the same problem, which may be null. */
  public static Result better(Solution fresh, Solution old) {
    if (old == null) {
      return new Result(fresh, true);
    }
    boolean isNew = fresh.status().hasPlan() && lead(fresh.figures().objective(), old) > 0;
    return new Result(isNew ? withProofOf(old, fresh) : withProofOf(fresh, old), isNew);
  }

  /** Returns the folder's plan if it is sound, is for the same problem, and has more to offer. */
  private static Solution rival(Solution fresh, Path folder) {
    Summary summary = Summary.in(folder);
    if (summary == null || !summary.status().hasPlan()) {
      return null;
    }
    boolean beaten =
        fresh.status() == Status.OPTIMAL
            && lead(summary.numbers().getOrDefault("objective", Double.POSITIVE_INFINITY), fresh)
                <= 0;
    if (beaten || !summary.isFor(fresh.problem())) {
      return null;
    }
    try {
      StoredPlan stored = FolderReader.read(fresh.problem(), folder);
      return stored.faults().isEmpty() ? stored.solution() : null;
    } catch (IOException e) {
      // A damaged plan makes way.
      return null;
    }
  }

  /** Returns by how much an objective is better than a plan's, beyond rounding. */
  private static double lead(double objective, Solution other) {
    Figures figures = other.figures();
    return -Solution.gap(objective, figures.objective(), figures.originalNetIncome()) - ROUNDING;
  }

  /** What one solve has proven of a problem holds for a better plan too. */
  private static Solution withProofOf(Solution worse, Solution better) {
    if (!worse.status().hasPlan()) {
      return better;
    }
    return new Solution(
        better.problem(),
        worse.status() == Status.OPTIMAL ? Status.OPTIMAL : better.status(),
        better.plan(),
        better.figures(),
        Math.max(better.bound(), Math.min(worse.bound(), better.figures().objective())),
        better.solver(),
        better.method());
  }

  /** Writes a plan wherever it can, and returns a sentence that says where. */
  private static String rescue(Solution solution, Path folder, Mover mover) {
    if (!solution.status().hasPlan()) {
      return "";
    }
    try (FolderUpdate update = new FolderUpdate(folder, mover)) {
      FolderWriter.write(solution, update.draft());
      return ". The new plan is kept in " + update.shelve() + ", and can be restored from there";
    } catch (IOException e) {
      try (FolderUpdate update =
          new FolderUpdate(Files.createTempDirectory("gridwright-plan-"), mover)) {
        FolderWriter.write(solution, update.draft());
        update.commit();
        return ". The new plan is in "
            + update.draft().getParent()
            + " instead: copy it from there";
      } catch (IOException again) {
        return ". Nor could the plan be written to the temporary folder: "
            + FileErrors.reason(again);
      }
    }
  }

  /** Makes a previous plan the folder's own again. The one that it replaces becomes previous. */
  public static synchronized void restore(Path folder, int number, String policy)
      throws IOException {
    Path plan = PreviousPlans.path(folder, number);
    FolderUpdate.checkWritable(folder);
    try (FolderUpdate update = new FolderUpdate(folder, Mover.ATOMIC)) {
      for (String name : FolderUpdate.FILES) {
        if (Table.isOptional(name) && !Files.exists(plan.resolve(name))) {
          continue;
        }
        Path copy = update.draft().resolve(name);
        try (InputStream in = Files.newInputStream(plan.resolve(name))) {
          Files.copy(in, copy);
        }
        Files.setLastModifiedTime(copy, Files.getLastModifiedTime(plan.resolve(name)));
      }
      Summary.rename(update.draft().resolve(Summary.FILE), policy);
      update.commit();
      PreviousPlans.discard(plan);
    }
  }
}
