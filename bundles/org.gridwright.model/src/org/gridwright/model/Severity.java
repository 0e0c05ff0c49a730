package org.gridwright.model;

/** How much a {@link Finding} matters. */
public enum Severity {
  /** The study cannot be solved. */
  ERROR,
  /** The study can be solved, but probably does not say what its author meant. */
  WARNING
}
