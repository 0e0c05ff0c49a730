package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up districts, by the decomposition alone. Set {@code gridwright.districts} to try more. */
class DistrictsTest {
  /** A limit on work that, unlike a clock, gives the same verdict on every machine. */
  private static final int PASSES = 4;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("gridwright.districts", 24));
  }

  static Problem small(long seed) throws IOException {
    byte[] file = District.text(seed, true).getBytes(StandardCharsets.UTF_8);
    Study study = StudyFiles.read(new ByteArrayInputStream(file), "district");
    assertEquals(List.of(), Validator.validate(study).stream().filter(Finding::isError).toList());
    return Studies.problem(study);
  }

  private static Solution decomposed(Problem problem) {
    return Studies.decomposed(problem, 1e-3, PASSES, progress -> {});
  }

  @Test
  void aTinySavingThatNoWholeEventCanPayIsProvenImpossible() throws IOException {
    byte[] file =
        District.text(88, false)
            .replace("months='60'", "months='6'")
            .getBytes(StandardCharsets.UTF_8);
    Problem problem = Studies.problem(StudyFiles.read(new ByteArrayInputStream(file), "district"));
    assertEquals(Status.INFEASIBLE, decomposed(problem).status());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSmallDistrictIsSettledToATenthOfAPercent(long seed) throws IOException {
    Solution solution = decomposed(small(seed));
    assertTrue(
        Set.of(Status.OPTIMAL, Status.INFEASIBLE).contains(solution.status()),
        solution.status() + " at a gap of " + solution.gap());
  }
}
