package org.gridwright.network.radial;

/** Says to the user why a radial network's state could not be solved. */
public final class NoPowerFlowException extends Exception {
  private static final long serialVersionUID = 1;

  NoPowerFlowException(String message) {
    super(message);
  }
}
