package org.gridwright.planning.internal.formulation;

/**
 * A branch's rating or a bus's voltage limit, as a row of the linearised DistFlow model: Σ onDemand
 * · (demand − shed) − Σ onSupply · (all other supply) ≤ room, over the nodes of a {@link Network}.
 * It is scaled to kW at its own bus.
 */
public record Limit(Kind kind, int bus, double[] onDemand, double[] onSupply, double room) {
  /** What is limited. */
  public enum Kind {
    FORWARD_FLOW("branch_rating", 1),
    REVERSE_FLOW("branch_rating_reverse", -1),
    LOW_VOLTAGE("min_voltage", 1),
    HIGH_VOLTAGE("max_voltage", -1);

    final String row;

    /** 1 if demand strains it, and −1 if supply does. */
    final int sign;

    Kind(String row, int sign) {
      this.row = row;
      this.sign = sign;
    }

    /** Tells whether reinforcements raise it. */
    public boolean isRating() {
      return this == FORWARD_FLOW || this == REVERSE_FLOW;
    }
  }
}
