package org.gridwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.editing.Elements;
import org.junit.jupiter.api.Test;

/** A number or a switch that never reached the problem could be edited and swept to no effect. */
class AttributesCountTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("gridwright.root"), "examples");
  private static final Set<Class<?>> KINDS =
      Set.of(double.class, Double.class, int.class, Integer.class, boolean.class);

  @Test
  void everyNumberAndSwitchChangesTheFingerprintOfSomeExample() throws IOException {
    Set<String> idle = new TreeSet<>();
    StudyPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof EAttribute attribute
                  && KINDS.contains(attribute.getEType().getInstanceClass())) {
                idle.add(name(attribute));
              }
            });
    // Another step would not fit the examples' profiles.
    idle.remove(name(StudyPackage.Literals.HORIZON__STEP_MINUTES));
    for (String example : List.of("village", "depot", "valley")) {
      Study study = StudyFiles.load(EXAMPLES.resolve(example + ".gridwright"));
      List<String> before = fingerprints(study);
      for (EObject element : Elements.all(study, EObject.class)) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
          if (idle.contains(name(attribute))) {
            Object value = element.eGet(attribute);
            element.eSet(attribute, other(value));
            if (!fingerprints(study).equals(before)) {
              idle.remove(name(attribute));
            }
            element.eSet(attribute, value);
          }
        }
      }
    }
    assertEquals(Set.of(), idle, "See \"Change the metamodel\" in docs/contributing.md");
  }

  private static String name(EAttribute attribute) {
    return attribute.getEContainingClass().getName() + "." + attribute.getName();
  }

  private static Object other(Object value) {
    if (value instanceof Boolean on) {
      return !on;
    } else if (value instanceof Integer whole) {
      return whole + 1;
    }
    return value instanceof Double real && real != 0 ? real / 2 : 0.9;
  }

  private static List<String> fingerprints(Study study) {
    return study.getPolicies().stream()
        .map(policy -> Problem.of(study, policy).fingerprint())
        .toList();
  }
}
