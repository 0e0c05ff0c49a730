package org.gridwright.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.planning.Planner;

/** The manual's study, which solves in milliseconds, with a second policy. */
public final class Street {
  /** Names that a page, a spreadsheet, a file system or a shell could take for more than text. */
  public static final List<String> NAMES =
      List.of("<script>x</script>", "=1+1", "../out", "a\"; b $(c)");

  private Street() {}

  public static Study study() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("gridwright.root"), "docs/study-file.md"));
    String text =
        page.split("```(xml\\R)?")[1].replace(
            "<policies name=\"paid\"/>",
            "<policies name=\"paid\"/><policies name=\"none\" response=\"NONE\"/>");
    return StudyFiles.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "street");
  }

  public static Policy addPolicy(Study study, String name) {
    Policy policy = StudyFactory.eINSTANCE.createPolicy();
    policy.setName(name);
    study.getPolicies().add(policy);
    return policy;
  }

  public static Runner runner() {
    return new Runner(Planner.installed(), new Runner.Watcher() {});
  }

  public static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(
          text.contains(part),
          () -> "Expected " + part + " in: " + text.substring(0, Math.min(text.length(), 3000)));
    }
  }
}
