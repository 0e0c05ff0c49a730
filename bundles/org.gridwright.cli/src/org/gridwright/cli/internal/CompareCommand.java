package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.analysis.compare.Comparer;
import org.gridwright.analysis.compare.Comparison;
import org.gridwright.analysis.compare.ComparisonFolder;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.planning.SolveOptions;
import org.gridwright.presentation.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Solve a study's policies and set them side by side.",
      "Writes a plan folder for each, and compare.csv. The time limit is for each policy."
    })
final class CompareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "The .gridwright file.")
  Path file;

  @Option(
      names = "--policies",
      paramLabel = "A,B",
      order = -3,
      description = "The policies to compare (default: all).")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = -2,
      required = true,
      description = "The folder to write.")
  Path out;

  @Mixin SolveArguments arguments;

  @Override
  public Integer call() throws IOException {
    PrintWriter results = spec.commandLine().getOut();
    SolveOptions options = arguments.options();
    Study study = Studies.loadValid(file, spec.commandLine().getErr());
    List<Policy> policies =
        names.isEmpty()
            ? study.getPolicies()
            : names.stream().flatMap(list -> named(study, list).stream()).distinct().toList();
    return RunDisplay.run(
        study,
        spec.commandLine().getErr(),
        runner -> {
          Formats formats = RunDisplay.formatsOf(study);
          Comparison comparison =
              new ComparisonFolder(out, study)
                  .solve(policies, new Comparer(runner, options, formats.locale()));

          RunDisplay.print(
              comparison.sideBySide(formats), 1, comparison.verdict(study, formats), results);
          if (!comparison.againstWires(formats).isEmpty()) {
            results.println();
            Paragraphs.print(comparison.againstWires(formats), results);
          }
          results.println("The plans and " + ComparisonFolder.TABLE + " are in " + out + ".");
          return RunDisplay.exitCode(comparison.outcomes());
        });
  }

  /** A name may have commas of its own, so the longest that fits is taken. */
  private static List<Policy> named(Study study, String list) {
    List<String> known = study.getPolicies().stream().map(Policy::getName).toList();
    List<String> pieces = List.of(list.split(",", -1));
    List<Policy> policies = new ArrayList<>();
    for (int from = 0; from < pieces.size(); ) {
      int to = pieces.size() + 1;
      String name;
      do {
        name = String.join(",", pieces.subList(from, --to));
        name = known.contains(name) ? name : name.strip();
      } while (to > from + 1 && !known.contains(name));
      policies.add(Studies.policy(study, name));
      from = to;
    }
    return policies;
  }
}
