package org.gridwright.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.analysis.Phrases;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.editing.StudyCopy;

/**
 * One policy of a study, and the grid of values that it is to be solved for. Points count from 0.
 */
public final class Sweep {
  /** More would not fit in the name of a point's file. */
  private static final int MOST_PARAMETERS = 8;

  private final Study study;
  private final Policy policy;
  private final List<Parameter> parameters;
  private final List<Caption> captions = new ArrayList<>();
  private final Map<Integer, List<Finding>> warnings = new ConcurrentHashMap<>();
  private final Set<String> ownWarnings;
  private final Grid grid;
  private final List<String> caveats = new ArrayList<>();
  private final String[] fingerprints;

  /**
   * Copies the study, which must be valid.
   *
   * @throws PlanningException if a parameter names no number, or an end of its range is invalid
   */
  public Sweep(Study original, Policy originalPolicy, List<Parameter> parameters) {
    if (parameters.isEmpty() || parameters.size() > MOST_PARAMETERS) {
      throw PlanningException.refusal("A sweep varies from 1 to " + MOST_PARAMETERS + " numbers.");
    }
    StudyCopy copy = copyOf(original);
    study = copy.study();
    policy = copy.copyOf(originalPolicy);
    this.parameters = List.copyOf(parameters);
    grid = new Grid(parameters.stream().mapToInt(each -> each.values().size()).toArray());
    fingerprints = new String[grid.size()];
    ownWarnings =
        new StudyCopy(study).validate().stream().map(Sweep::describe).collect(Collectors.toSet());
    checkTargets();
    for (int end : new int[] {0, size() - 1}) {
      errorAt(studyAt(end))
          .ifPresent(
              error -> {
                throw PlanningException.refusal(
                    "With " + label(end) + " the study has an error. " + error);
              });
    }
  }

  static StudyCopy copyOf(Study original) {
    StudyCopy copy = new StudyCopy(original);
    if (copy.study().getRisk() == null) {
      copy.study().setRisk(StudyFactory.eINSTANCE.createRisk());
    }
    return copy;
  }

  private void checkTargets() {
    List<Target> earlier = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Target target = Target.find(parameter.path(), study, policy);
      if (earlier.stream().anyMatch(target::overlaps)) {
        throw PlanningException.refusal(Words.quote(parameter.path()) + " is varied twice.");
      }
      if (target.isWhole()
          && !parameter.relative()
          && parameter.values().stream().anyMatch(value -> value != value.intValue())) {
        throw PlanningException.refusal(
            Words.quote(parameter.path()) + " takes whole numbers only.");
      }
      if (target.attribute() == StudyPackage.Literals.HORIZON__TYPICAL_DAYS) {
        int[] groups = study.getHorizon().getDayGroups();
        if (groups != null && groups.length > 0) {
          throw PlanningException.refusal(
              "The horizon's dayGroups fix the typical days, so varying typicalDays would change nothing. Clear them first.");
        }
        caveats.add(
            "Fewer typical days can flatter a plan, so take the number from which the figures settle, and not the best point.");
      } else if (target.attribute() == StudyPackage.Literals.POLICY__CARBON_PRICE) {
        caveats.add(Phrases.UNLIKE_CARBON_PRICES);
      }
      earlier.add(target);
      captions.add(target.caption(parameter));
    }
  }

  /** Returns the study as it was given. */
  public Study study() {
    return study;
  }

  /** Returns the policy as it was given. */
  public Policy policy() {
    return policy;
  }

  /** Returns what is varied. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns how each parameter is shown. */
  public List<Caption> captions() {
    return List.copyOf(captions);
  }

  /** Returns why the best point may mean little. */
  List<String> caveats() {
    return List.copyOf(caveats);
  }

  Grid grid() {
    return grid;
  }

  /** Returns the number of points. */
  public int size() {
    return grid.size();
  }

  /** Returns share {@code index} of {@code count}, from 1. One of one is every point. */
  public List<Integer> shard(int index, int count) {
    return grid.shard(index, count);
  }

  /** Returns a point's value of each parameter. */
  public List<Double> valuesAt(int point) {
    return IntStream.range(0, parameters.size())
        .mapToObj(axis -> parameters.get(axis).values().get(grid.place(point, axis)))
        .toList();
  }

  /** Names a point: "Incentive factor = 0.5, Discount rate = 4%/year". */
  public String label(int point) {
    List<Double> values = valuesAt(point);
    return IntStream.range(0, values.size())
        .mapToObj(axis -> captions.get(axis).at(values.get(axis)))
        .collect(Collectors.joining(", "));
  }

  /** Returns a copy of the study with a point's values. */
  Study studyAt(int point) {
    StudyCopy copy = new StudyCopy(study);
    for (int axis = 0; axis < parameters.size(); axis++) {
      Parameter parameter = parameters.get(axis);
      Target target = Target.find(parameter.path(), copy.study(), copy.copyOf(policy));
      double value = valuesAt(point).get(axis);
      if (parameter.relative()) {
        target.scale(value);
      } else {
        target.set(value);
      }
    }
    return copy.study();
  }

  /** Returns the first error of a varied study. */
  static Optional<String> errorAt(Study varied) {
    return new StudyCopy(varied)
        .validate().stream().filter(Finding::isError).findFirst().map(Sweep::describe);
  }

  /** Returns the warnings that a point's values add to those of the study itself. */
  public List<String> warningsAt(int point) {
    return findingsAt(point).stream().map(Sweep::describe).toList();
  }

  List<Finding> findingsAt(int point) {
    return warnings.computeIfAbsent(
        point,
        any ->
            new StudyCopy(studyAt(point))
                .validate().stream()
                    .filter(
                        finding -> !finding.isError() && !ownWarnings.contains(describe(finding)))
                    // Without its element, which would keep the point's whole study in memory.
                    .map(
                        finding ->
                            new Finding(
                                finding.severity(),
                                null,
                                finding.feature(),
                                finding.path(),
                                finding.line(),
                                finding.message(),
                                finding.remedy()))
                    .toList());
  }

  static String describe(Finding finding) {
    return finding.path() + ": " + finding.message();
  }

  /** Returns the problem of a varied study that has no error. */
  Problem problemOf(Study varied) {
    return Problem.of(varied, varied.getPolicies().get(study.getPolicies().indexOf(policy)));
  }

  /**
   * Returns that of the point's own problem, or nothing if its study has an error. The unvaried
   * problem's would not do: under a factor of 0 it misses a change to the rates.
   */
  String fingerprintAt(int point) {
    if (fingerprints[point] == null) {
      Study varied = studyAt(point);
      fingerprints[point] = errorAt(varied).isPresent() ? "" : problemOf(varied).fingerprint();
    }
    return fingerprints[point];
  }
}
