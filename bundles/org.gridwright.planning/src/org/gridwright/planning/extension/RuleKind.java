package org.gridwright.planning.extension;

import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.study.Rule;

/** The service that makes one class of constraint or cost known to the planner. */
public interface RuleKind {
  /** Returns the class that it reads. A subclass needs a kind of its own. */
  EClass type();

  /**
   * Returns what a valid rule asks for. The answer must not refer to the study, which may be edited
   * during a solve.
   */
  PlanRule read(Rule rule, TypicalDays days);
}
