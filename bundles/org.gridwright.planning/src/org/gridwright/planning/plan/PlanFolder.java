package org.gridwright.planning.plan;

import java.io.IOException;
import java.nio.file.Path;
import org.gridwright.planning.internal.folder.FolderNames;
import org.gridwright.planning.internal.folder.FolderReader;
import org.gridwright.planning.internal.folder.FolderUpdate;
import org.gridwright.planning.internal.folder.Replacement;
import org.gridwright.planning.problem.Problem;

/**
 * Writes and reads the folder that holds a plan. The message of every exception names the file and
 * the cause.
 */
public final class PlanFolder {
  private PlanFolder() {}

  /** Returns the folder beside a study file that is named after it and a policy. */
  public static Path defaultFor(Path studyFile, String policy) {
    return FolderNames.beside(studyFile, policy);
  }

  /**
   * Fails as {@link #write} would if the folder cannot be written, if another program holds one of
   * its files, or if a file of someone else's has the name of one of ours. Call it before a long
   * solve. It changes nothing.
   */
  public static void checkWritable(Path folder) throws IOException {
    FolderUpdate.checkWritable(folder);
  }

  /** Does the same, and also minds the files that only some problems' plans have. */
  public static void checkWritable(Path folder, Problem problem) throws IOException {
    FolderUpdate.checkWritable(folder);
    FolderUpdate.checkRoomFor(problem, folder);
  }

  /**
   * Replaces the plan in a folder as a whole, and leaves other files alone. After a failure or a
   * crash, {@link #read} finds either the earlier plan or the new one. The replaced plan is kept in
   * {@code previous}, inside the folder.
   *
   * @return false if an earlier plan stayed, because the status is unknown or because it is a
   *     better plan for the same problem
   * @throws IOException if the folder cannot take the plan; the message says where it went instead
   */
  public static boolean write(Solution solution, Path folder) throws IOException {
    return Replacement.save(solution, folder).isNew();
  }

  /** Returns the name of the policy that a folder was solved for. */
  public static String policyOf(Path folder) throws IOException {
    return FolderReader.policyOf(folder);
  }

  /**
   * Reads and audits a folder. What does not fit the problem is a fault, not an exception. The plan
   * is read on its own typical days, which its solution's problem has.
   *
   * @throws IOException if a file is missing or malformed
   */
  public static StoredPlan read(Problem problem, Path folder) throws IOException {
    return FolderReader.read(problem, folder);
  }
}
