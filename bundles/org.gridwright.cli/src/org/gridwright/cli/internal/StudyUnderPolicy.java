package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.gridwright.cli.internal.common.Studies;
import org.gridwright.model.study.Study;
import org.gridwright.planning.problem.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose a problem. */
final class StudyUnderPolicy {
  @Parameters(index = "0", paramLabel = "STUDY", description = "The .gridwright file.")
  Path file;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      order = -2,
      description = "One of the study's policies (default: its first).")
  String policy;

  Problem load(PrintWriter err) throws IOException {
    Study study = Studies.loadValid(file, err);
    return Problem.of(study, Studies.policy(study, policy));
  }
}
