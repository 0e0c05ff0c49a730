package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Solver;
import org.gridwright.model.Extensions;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.planning.internal.decomposition.Decomposition;
import org.gridwright.planning.internal.run.Search;
import org.gridwright.planning.internal.run.Tuning;
import org.gridwright.planning.internal.run.Workers;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.planning.problem.Problem;

/** Studies for tests, and ways to solve them. */
public final class Studies {
  public static final Path ROOT = Path.of(System.getProperty("gridwright.root"));
  public static final Path SMALL = ROOT.resolve("tests/org.gridwright.planning.tests/studies");
  public static final Planner PLANNER = Planner.installed();
  public static final SolveOptions EXACT =
      SolveOptions.defaults().withGap(0).withMethod(Method.MONOLITHIC);

  private Studies() {}

  /** Reads what stands inside a study's root element, and checks that it is valid. */
  public static Study of(String content) {
    String xml =
        "<gw:Study xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
            + " xmlns:gw='urn:gridwright:study:1' name='Test'>"
            + content
            + "</gw:Study>";
    try {
      Study study =
          StudyFiles.read(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), "test");
      assertEquals(
          List.of(),
          Validator.validate(study).stream()
              .filter(Finding::isError)
              .map(Finding::message)
              .toList());
      return study;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Problem problem(Study study) {
    return Problem.of(study, study.getPolicies().get(0));
  }

  public static Problem problem(Study study, String policy) {
    return Problem.of(
        study,
        study.getPolicies().stream()
            .filter(p -> p.getName().equals(policy))
            .findFirst()
            .orElseThrow());
  }

  public static Problem small(String name, String policy) throws IOException {
    return problem(StudyFiles.load(SMALL.resolve(name + ".gridwright")), policy);
  }

  /** Returns the first months of the paper's case. */
  public static Problem urban(int months, String policy) throws IOException {
    Study study = StudyFiles.load(ROOT.resolve("examples/urban.gridwright"));
    study.getHorizon().setMonths(months);
    return problem(study, policy);
  }

  /** Returns a street of like consumers with a dear evening, and nothing to build. */
  public static Problem street(int consumers, int months) throws IOException {
    Study study = StudyFiles.load(SMALL.resolve("all-loads.gridwright"));
    study.getDso().getSites().clear();
    study.getHorizon().setMonths(months);
    study
        .getDso()
        .getGridTariff()
        .setValues(
            IntStream.range(0, 24)
                .mapToDouble(hour -> hour >= 17 && hour < 22 ? 0.25 : 0.08)
                .toArray());
    List<Consumer> all = study.getDso().getAggregators().get(0).getConsumers();
    study.getDso().getAggregators().subList(1, study.getDso().getAggregators().size()).clear();
    Random random = new Random(1);
    for (int kinds = all.size(); all.size() < consumers; ) {
      Consumer twin = EcoreUtil.copy(all.get(all.size() % kinds));
      twin.setName("Twin " + all.size());
      twin.setDiscomfortRate(twin.getDiscomfortRate() * random.nextDouble(0.7, 1.3));
      twin.getLoads().forEach(load -> load.setScale(load.getScale() * random.nextDouble(0.7, 1.3)));
      all.add(twin);
    }
    return problem(study, "paid");
  }

  /** Solves by the decomposition alone, with a limit on work that is the same on every machine. */
  public static Solution decomposed(
      Problem problem, double gap, int passes, SolveListener listener) {
    Search search = new Search(problem, SolveOptions.defaults().withGap(gap), listener);
    try (Workers workers = new Workers(search)) {
      new Decomposition(search, solver("highs"), workers, null, Tuning.DEFAULT).solve(passes, null);
    }
    return search.solution("highs", "decomposition");
  }

  public static Workers workers(Problem problem) {
    return new Workers(new Search(problem, SolveOptions.defaults(), progress -> {}));
  }

  public static Solver solver(String name) {
    return Extensions.all(Solver.class).stream()
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the proven optimum, or positive infinity if there is no plan. */
  public static double optimum(Study study) {
    Solution solution = PLANNER.solve(problem(study), EXACT);
    if (solution.status() == Status.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    assertEquals(0, solution.gap(), 1e-7);
    return solution.figures().objective();
  }

  public static void copyRows(LinearModel from, LinearModel to, IntPredicate which) {
    for (int row : IntStream.range(0, from.rows()).filter(which).toArray()) {
      LinearModel.Row copy = to.addRow("r", "", row);
      IntStream.range(from.rowStart(row), from.rowStart(row + 1))
          .forEach(entry -> copy.add(from.entryColumn(entry), from.entryValue(entry)));
      copy.between(from.rowLower(row), from.rowUpper(row));
    }
  }

  /** Returns a listener that keeps the notices. */
  public static SolveListener keeping(List<String> notices) {
    return new SolveListener() {
      @Override
      public void progress(Progress progress) {}

      @Override
      public void notice(String message) {
        notices.add(message);
      }
    };
  }
}
