package org.gridwright.sirius.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;

/** Uses the viewpoint in a real Sirius, reports each step, and ends the Eclipse. */
public final class Check implements IStartup {
  static final Path OUTPUT = Path.of(System.getProperty("gridwright.check.output"));

  private static final List<String> COMPLAINTS = new CopyOnWriteArrayList<>();
  private static int passed;
  private static int failed;

  /** A step, which fails by throwing. */
  interface Step {
    void run() throws Exception;
  }

  @Override
  public void earlyStartup() {
    tellLauncher("started");
    Platform.addLogListener(
        (status, plugin) -> {
          // The platform logs this in any perspective that has no Project Explorer.
          if (status.matches(IStatus.ERROR) && !status.getMessage().contains("Project Explorer")) {
            complain(status + " " + status.getException());
          }
        });
    Display.getDefault().asyncExec(Check::runAll);
  }

  /** Notes an error that Eclipse or Sirius would only have logged. It fails the present step. */
  static void complain(String complaint) {
    COMPLAINTS.add(complaint);
  }

  /** Waits for an error that a step has provoked, which then does not fail it. */
  static void expectComplaint(String part) {
    Ui.await(part, () -> COMPLAINTS.removeIf(complaint -> complaint.contains(part)));
  }

  static void step(String name, Step step) {
    try {
      step.run();
      Ui.settle();
      that(COMPLAINTS.isEmpty(), "logged " + COMPLAINTS.stream().distinct().limit(3).toList());
      System.out.println("ok      " + name);
      passed++;
    } catch (Exception | AssertionError | LinkageError e) {
      System.out.println("FAILED  " + name);
      e.printStackTrace(System.out);
      failed++;
      Ui.screenshot("failed-" + failed);
    }
    COMPLAINTS.clear();
  }

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  static void equal(Object expected, Object actual) {
    that(Objects.equals(expected, actual), "expected " + expected + " but found " + actual);
  }

  static void contains(String text, String part) {
    that(text.contains(part), "no \"" + part + "\" in \"" + text + "\"");
  }

  private static void runAll() {
    step("the window opens", Ui::prepare);
    Installation.check();
    step("village", () -> use("village", 0, "paid"));
    step("valley", () -> Networks.check(Project.fromWizard("valley", 3)));
    step("depot", () -> Batteries.check(Project.fromWizard("depot", 2)));
    step("urban", () -> use("urban", 1, "C"));
    System.out.println(passed + " passed, " + failed + " failed");
    tellLauncher(failed == 0 ? "passed" : "failed");
    Runtime.getRuntime().halt(failed == 0 ? 0 : 1);
  }

  private static void tellLauncher(String news) {
    try {
      Files.writeString(OUTPUT.resolve(news), "");
    } catch (IOException e) {
      e.printStackTrace(System.out);
    }
  }

  private static void use(String name, int example, String policy) throws Exception {
    Project project = Project.fromWizard(name, example);
    Diagrams.check(project);
    Tables.check(project);
    Tools.check(project);
    Solving.check(project, policy);
    if (example == 0) {
      Looks.check(project);
      Solving.checkPlans(project, policy);
      Editing.check(project);
      DrawnNetwork.check(project);
    }
    step(name + ": the project closes", project::close);
  }
}
