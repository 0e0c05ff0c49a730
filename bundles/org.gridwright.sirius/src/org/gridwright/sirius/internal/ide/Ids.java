package org.gridwright.sirius.internal.ide;

/** The names that the bundle declares. */
public final class Ids {
  /** The bundle's name, and the start of every other id. */
  public static final String BUNDLE = "org.gridwright.sirius";

  private Ids() {}
}
