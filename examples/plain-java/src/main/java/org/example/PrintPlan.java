package org.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;

/** Solves a study's first policy, prints what to build, and writes the plan's folder. */
public final class PrintPlan {
  private PrintPlan() {}

  /** Takes the study's file and the plan's folder. */
  public static void main(String[] arguments) throws IOException {
    Study study = StudyFiles.load(Path.of(arguments[0]));
    List<Finding> errors = Validator.validate(study).stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      throw new IOException(errors.get(0).path() + ": " + errors.get(0).message());
    }
    Problem problem = Problem.of(study, study.getPolicies().get(0));
    Solution solution = Planner.installed().solve(problem, SolveOptions.defaults().withGap(1e-4));
    System.out.println(solution.status());
    if (solution.status().hasPlan()) {
      System.out.printf("Net income: %.2f%n", solution.figures().netIncome());
      for (Order order : solution.plan().orders()) {
        String unit = problem.units().get(order.unit()).name();
        System.out.println("Order " + unit + " in " + problem.timeline().yearMonth(order.month()));
      }
    }
    PlanFolder.write(solution, Path.of(arguments[1]));
  }
}
