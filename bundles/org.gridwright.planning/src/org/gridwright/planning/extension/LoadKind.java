package org.gridwright.planning.extension;

import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.study.Load;

/** The service that makes one class of load known to the planner. */
public interface LoadKind {
  /** Returns the class that it reads. A subclass needs a kind of its own. */
  EClass type();

  /**
   * Returns how a valid load may change. The answer must not refer to the study, which may be
   * edited during a solve.
   */
  Flexibility read(Load load, TypicalDays days);
}
