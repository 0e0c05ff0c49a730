package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.junit.jupiter.api.Test;

/** A study with every attribute and its plan, as release 1.0 saved them, open in every release. */
class FormatOneTest {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("gridwright.root"), "tests/org.gridwright.planning.tests/format-1");
  private static final Path STUDY = FOLDER.resolve("study.gridwright");

  @Test
  void theStudyOpensAndLosesNothing() throws IOException {
    Study study = StudyFiles.load(STUDY);
    assertEquals(List.of(), Validator.validate(study).stream().filter(Finding::isError).toList());
    assertEquals(
        Files.readString(STUDY), new String(StudyFiles.toBytes(study), StandardCharsets.UTF_8));
  }

  @Test
  void thePlanIsStillThatStudysAndPassesTheAudit() throws IOException {
    Study study = StudyFiles.load(STUDY);
    Path plan = FOLDER.resolve("plan");
    assertEquals("paid", PlanFolder.policyOf(plan));
    StoredPlan stored = PlanFolder.read(Problem.of(study, study.getPolicies().get(0)), plan);
    assertEquals(List.of(), stored.faults());
    assertFalse(stored.outdated());
    assertEquals(-21536.31, stored.solution().figures().objective(), 0.005);
  }
}
