package org.gridwright.cli.internal.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.planning.store.PolicyFolders;

/** What the commands share to get from their arguments to a study, a policy or a plan. */
public final class Studies {
  private static final int MOST_FINDINGS = 10;

  private Studies() {}

  /** Loads a study, prints its first findings, and refuses it if any is an error. */
  public static Study loadValid(Path file, PrintWriter err) throws IOException {
    Study study = StudyFiles.load(file);
    List<Finding> findings = Validator.validate(study);
    findings.stream().limit(MOST_FINDINGS).forEach(finding -> print(file, finding, err));
    if (findings.size() > MOST_FINDINGS) {
      err.println("'gridwright validate' lists " + (findings.size() - MOST_FINDINGS) + " more.");
    }
    long errors = findings.stream().filter(Finding::isError).count();
    if (errors > 0) {
      throw new BadInputException(file + " has " + count(errors, "error") + ".");
    }
    return study;
  }

  /** Returns the policy with a name, or the first if the name is null. */
  public static Policy policy(Study study, String name) {
    for (Policy policy : study.getPolicies()) {
      if (name == null || name.equals(policy.getName())) {
        return policy;
      }
    }
    throw new BadInputException(
        "The study has no policy " + Words.quote(name) + ". " + Words.choices(names(study)));
  }

  /** Returns the policy that a folder was solved for, even if it has been renamed since. */
  public static Policy policyOf(Study study, Path folder) throws IOException {
    String name = PlanFolder.policyOf(folder);
    return study.getPolicies().stream()
        .filter(
            each ->
                !names(study).contains(name)
                    && PlanStore.isUpToDate(Problem.of(study, each), folder))
        .findFirst()
        .orElseGet(() -> policy(study, name));
  }

  /**
   * Returns a problem's folder beside the study, having moved it there if its policy was renamed.
   */
  public static Path planFolder(Path file, Study study, Problem problem) throws IOException {
    return PolicyFolders.follow(file, names(study), problem);
  }

  /** Returns the names of the policies. */
  public static List<String> names(Study study) {
    return study.getPolicies().stream().map(Policy::getName).toList();
  }

  /** Reads and audits a folder under the policy that it was solved for. It must hold a plan. */
  public static StoredPlan readPlan(Study study, Path folder) throws IOException {
    Policy policy = policyOf(study, folder);
    StoredPlan stored = PlanFolder.read(Problem.of(study, policy), folder);
    if (!stored.solution().status().hasPlan()) {
      String status = stored.solution().status().name().toLowerCase(Locale.ROOT);
      throw new BadInputException(folder + " holds no plan: its solve ended as " + status + ".");
    }
    return stored;
  }

  /** Prints a finding as compilers do, so that editors can jump to it. */
  public static void print(Path file, Finding finding, PrintWriter to) {
    String severity = finding.isError() ? "error" : "warning";
    to.println(
        String.join(
            ": ", file + ":" + finding.line(), severity, finding.path(), finding.message()));
    to.println("    " + finding.remedy());
  }

  /** Returns a number with its noun, such as "1 error" or "2 policies". */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return number + " " + (number == 1 ? noun : plural);
  }
}
