package org.gridwright.analysis.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.gridwright.analysis.CurrentPlan;
import org.gridwright.analysis.Outcome;
import org.gridwright.analysis.OutcomeFiles;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.store.PlanStore;
import org.gridwright.presentation.Results;

/** A plan folder for each policy, {@code compare.csv}, and a list of what belongs together. */
public final class ComparisonFolder {
  /** The table, for people's own tools. */
  public static final String TABLE = "compare.csv";

  /** We read this and not the table, which a spreadsheet may have saved in its own way. */
  private static final String CONTENTS = "compare.json";

  private static final int LONGEST_NAME = 40;
  private static final Pattern UNFIT =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._+=,()%-]|^[. -]|[. ]$");
  private static final Pattern TAKEN =
      Pattern.compile(
          "(?i)|compare\\.(csv|json)|summary\\.json|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  /**
   * One policy of a stored comparison.
   *
   * @param state how its solve ended. Unless that is an answer, its folder may hold an older plan.
   */
  public record Member(String policy, Outcome.State state, List<String> reasons) {
    /** Refuses what a damaged file leaves out. */
    public Member {
      Objects.requireNonNull(policy);
      Objects.requireNonNull(state);
      reasons = List.copyOf(reasons);
    }
  }

  /** The content of {@code compare.json}. */
  public record Contents(List<Member> policies) {
    /** Refuses what a damaged file leaves out. */
    public Contents {
      policies = List.copyOf(policies);
    }
  }

  private final Path folder;
  private final Study study;

  /** Names the folder of a study's comparison. */
  public ComparisonFolder(Path folder, Study study) {
    this.folder = folder;
    this.study = study;
  }

  /** Returns a policy's plan folder. A name that has to be changed gets a hash, to stay unique. */
  public Path planOf(String policy) {
    String name = UNFIT.matcher(policy).replaceAll("_");
    if (name.codePointCount(0, name.length()) > LONGEST_NAME) {
      name = name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME));
    }
    // Windows and macOS would give "a" and "A" one folder.
    boolean twin =
        study.getPolicies().stream()
            .map(Policy::getName)
            .takeWhile(other -> !other.equals(policy))
            .anyMatch(other -> folded(other).equals(folded(policy)));
    if (TAKEN.matcher(name).matches()) {
      name = "_" + name;
    }
    if (twin || !name.equals(policy)) {
      name +=
          "-"
              + UUID.nameUUIDFromBytes(policy.getBytes(StandardCharsets.UTF_8))
                  .toString()
                  .substring(0, 8);
    }
    return folder.resolve(name);
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Solves policies into the folder. Only their outcomes stay in memory. */
  public Comparison solve(List<Policy> policies, Comparer comparer) throws IOException {
    OutcomeFiles.prepare(folder);
    for (Policy policy : policies) {
      PlanFolder.checkWritable(planOf(policy.getName()), Problem.of(study, policy));
    }
    Comparison comparison =
        comparer.compare(
            study,
            policies,
            new Comparer.Shelf() {
              @Override
              public Solution better(Policy policy, Solution solution) throws IOException {
                return PlanStore.save(solution, planOf(policy.getName())).solution();
              }

              @Override
              public Optional<Results> keep(Policy policy, Solution solution) {
                return Optional.empty();
              }
            });
    List<Comparison.Entry> entries = comparison.entries();
    OutcomeFiles.writeCsv(
        folder.resolve(TABLE),
        study,
        List.of(),
        entries.stream()
            .map(
                entry ->
                    new OutcomeFiles.Row(List.of(), entry.policy(), entry.outcome(), List.of()))
            .toList());
    OutcomeFiles.writeJson(
        folder.resolve(CONTENTS),
        new Contents(
            entries.stream()
                .map(
                    entry ->
                        new Member(
                            entry.policy(), entry.outcome().state(), entry.outcome().reasons()))
                .toList()));
    return comparison;
  }

  /** Tells whether a comparison has been written here. */
  public boolean exists() {
    return Files.exists(folder.resolve(CONTENTS));
  }

  /** Reads the comparison and audits its plans, which must be those of the study as it is. */
  public Comparison read() throws IOException {
    Path file = folder.resolve(CONTENTS);
    Contents contents =
        OutcomeFiles.readJson(file, Contents.class)
            .orElseThrow(() -> new IOException(file + ": The file is damaged. Compare again."));
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Member member : contents.policies()) {
      Outcome outcome = Outcome.without(member.state(), "", String.join(" ", member.reasons()));
      Results results = null;
      if (outcome.isAnswer()) {
        Solution solution = CurrentPlan.read(study, planOf(member.policy()), member.policy());
        outcome = Outcome.of(solution);
        if (outcome.hasPlan()) {
          results = Results.of(solution);
        } else {
          outcome = outcome.because(member.reasons());
        }
      }
      entries.add(new Comparison.Entry(member.policy(), outcome, results));
    }
    return new Comparison(entries);
  }
}
