package org.gridwright.workbench.internal.desk;

/** What can change on the desk. */
public enum Topic {
  /** Another study was opened, or the study was closed. Every listener hears this. */
  DOCUMENT,
  /** A value or an element of the study. */
  STUDY,
  /** Where boxes stand and which are folded. */
  LAYOUT,
  /** The study's file, or whether it holds every edit. */
  FILE,
  SELECTION,
  FINDINGS,
  /** The chosen policy, its plan, or whether that is out of date. */
  PLAN,
  /** The overlay or the month that is shown. */
  VIEW,
  /** Whether a solve runs. */
  SOLVING,
  /** How far the running solve has come. */
  PROGRESS,
  /** How far a comparison or a sweep has come. */
  BATCH,
  MESSAGE
}
