package org.gridwright.presentation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;

/** The studies that ship with the product, and a crowded one. */
public final class Examples {
  private static Results village;

  private Examples() {}

  public static Study load(String name) {
    try {
      return StudyFiles.load(
          Path.of(System.getProperty("gridwright.root"), "examples", name + ".gridwright"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the village under its first policy, solved once for all tests. */
  public static synchronized Results solvedVillage() {
    if (village == null) {
      Study study = load("village");
      Problem problem = Problem.of(study, study.getPolicies().get(0));
      village =
          Results.of(Planner.installed().solve(problem, SolveOptions.defaults().withGap(0.05)));
    }
    return village;
  }

  /** Returns the paper town with many consumers in its one aggregator. */
  public static Study crowd(int consumers) {
    Study study = PaperTown.study();
    List<Consumer> all = study.getDso().getAggregators().get(0).getConsumers();
    while (all.size() < consumers) {
      Consumer copy = EcoreUtil.copy(all.get(0));
      copy.setName("Home " + all.size());
      all.add(copy);
    }
    return study;
  }
}
