package org.gridwright.presentation.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.Finding;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Study;

/** A copy of the study as it is now, for another thread to read while the user edits. */
public final class StudyCopy {
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier();
  private final Study study;

  /** Copies the study. Call it on the thread that edits it. */
  public StudyCopy(Study original) {
    study = (Study) copier.copy(original);
    copier.copyReferences();
  }

  /** The copy. */
  public Study study() {
    return study;
  }

  /** The copy of a policy, or null if the study did not have it. */
  public Policy copyOf(Policy original) {
    return (Policy) copier.get(original);
  }

  /** Validates the copy, and gives the findings on the original's elements, worded for a form. */
  public List<Finding> validate() {
    Map<EObject, EObject> originals = new HashMap<>();
    copier.forEach((original, copy) -> originals.put(copy, original));
    return Validator.validate(study).stream()
        .map(finding -> FindingText.reword(finding, originals.get(finding.element())))
        .toList();
  }
}
