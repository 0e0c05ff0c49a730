package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;

/**
 * The plan folders beside an open study. A folder keeps its name while its policy's is being typed,
 * and takes the new one when the study is saved or solved.
 */
public final class PlanFolders {
  private final Supplier<Optional<Path>> studyFile;
  private final Map<Policy, String> folderNames = new WeakHashMap<>();

  PlanFolders(Supplier<Optional<Path>> studyFile) {
    this.studyFile = studyFile;
  }

  /** Notes the names of a study that has just been read. */
  synchronized void loaded(Study study) {
    study.getPolicies().forEach(policy -> folderNames.put(policy, policy.getName()));
  }

  /** Renames the folders of renamed policies, unless the names do not tell the policies apart. */
  public synchronized void followRenames(Study study) throws IOException {
    List<String> names = names(study);
    if (studyFile.get().isEmpty()
        || names.contains(null)
        || names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
            < names.size()) {
      return;
    }
    Map<String, String> newNames = new HashMap<>();
    for (Policy policy : study.getPolicies()) {
      if (folderNames.get(policy) != null) {
        newNames.put(folderNames.get(policy), policy.getName());
      }
    }
    PolicyFolders.rename(studyFile(), newNames);
    // A deleted policy that Undo brings back must not claim a folder that has gone to another.
    folderNames.values().removeAll(names);
    loaded(study);
  }

  /** Returns a policy's folder for reading. The problem is that of its copy in the given study. */
  Optional<Path> find(Policy policy, Study copy, Problem problem) throws IOException {
    Optional<Path> file = studyFile.get();
    if (file.isEmpty()) {
      return Optional.empty();
    }
    String name = nameOf(policy, problem);
    return Optional.of(
        name.equals(problem.policy().name())
            ? PolicyFolders.find(file.get(), names(copy), problem)
            : PlanFolder.defaultFor(file.get(), name));
  }

  /** Returns a policy's folder for writing, or says which file cannot be replaced. */
  synchronized Path prepare(Study copy, Problem problem) throws IOException {
    Path folder = PolicyFolders.follow(studyFile(), names(copy), problem);
    PlanFolder.checkWritable(folder, problem);
    return folder;
  }

  /** Saves a solution in the folder that its policy has by now, which a save may have renamed. */
  synchronized PlanStore.Saved save(Policy policy, Solution solution) throws IOException {
    String name = nameOf(policy, solution.problem());
    return PlanStore.save(
        PolicyFolders.underName(solution, name), PlanFolder.defaultFor(studyFile(), name));
  }

  /** Returns when a policy's folder last changed, or 0. */
  synchronized long lastChanged(Policy policy) {
    return studyFile
        .get()
        .filter(any -> folderNames.get(policy) != null)
        .map(file -> PlanFolder.defaultFor(file, folderNames.get(policy)).toFile().lastModified())
        .orElse(0L);
  }

  Path studyFile() throws IOException {
    return studyFile.get().orElseThrow(() -> new IOException("The study is not on a local disk."));
  }

  private synchronized String nameOf(Policy policy, Problem problem) {
    return Objects.requireNonNullElse(folderNames.get(policy), problem.policy().name());
  }

  private static List<String> names(Study study) {
    return new ArrayList<>(study.getPolicies().stream().map(Policy::getName).toList());
  }
}
