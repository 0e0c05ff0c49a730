package org.gridwright.workbench.internal.diagram;

/** The network diagram, with the same slider and buttons. */
public final class NetworkPart extends DiagramPart {
  @Override
  boolean isNetwork() {
    return true;
  }
}
