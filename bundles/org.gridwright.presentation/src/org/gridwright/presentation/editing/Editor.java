package org.gridwright.presentation.editing;

/** Takes changes to a study, each as one step that can be undone. */
@FunctionalInterface
public interface Editor {
  /**
   * Makes a change. If it throws, nothing of it stays.
   *
   * @param label what the step is called after "Undo"
   * @param run consecutive changes with an equal run, such as the keystrokes of one number, are
   *     undone together; null for a step of its own
   */
  void edit(String label, Object run, Runnable change);

  /** Makes a change that is a step of its own. */
  default void edit(String label, Runnable change) {
    edit(label, null, change);
  }
}
