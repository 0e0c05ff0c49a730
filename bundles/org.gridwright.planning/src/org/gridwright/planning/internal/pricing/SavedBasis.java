package org.gridwright.planning.internal.pricing;

import java.util.BitSet;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.internal.formulation.ConsumerDay;

/** Where a solve of a consumer's day ended. It also starts a like day, with or without events. */
public final class SavedBasis {
  private final BitSet basic = new BitSet();
  private final BitSet atUpper = new BitSet();
  private final ConsumerDay.Layout layout;
  private final int columns;
  private final int rows;

  /** Saves the part of a basis that belongs to the day's own columns and rows, which come first. */
  public SavedBasis(DualSimplex simplex, LinearModel model, ConsumerDay.Layout layout) {
    this.layout = layout;
    columns = layout.columns();
    rows = layout.rows();
    for (int variable = columns + rows - 1; variable >= 0; variable--) {
      int own = variable < columns ? variable : variable - columns + model.columns();
      if (simplex.isBasic(own)) {
        basic.set(variable);
      } else if (simplex.isAtUpper(own)) {
        atUpper.set(variable);
      }
    }
  }

  /** Suggests it to a simplex that has loaded a day's model. */
  public void restore(DualSimplex simplex, LinearModel model, ConsumerDay.Layout now) {
    boolean sameEvents =
        now.columns() - now.firstEventColumn() == columns - layout.firstEventColumn()
            && now.firstBalanceRow() - now.firstEventRow()
                == layout.firstBalanceRow() - layout.firstEventRow();
    copy(simplex, 0, 0, Math.min(now.firstEventColumn(), layout.firstEventColumn()));
    copy(simplex, columns, model.columns(), Math.min(now.firstEventRow(), layout.firstEventRow()));
    copy(
        simplex,
        columns + layout.firstBalanceRow(),
        model.columns() + now.firstBalanceRow(),
        Math.min(now.rows() - now.firstBalanceRow(), rows - layout.firstBalanceRow()));
    if (sameEvents) {
      copy(
          simplex,
          layout.firstEventColumn(),
          now.firstEventColumn(),
          columns - layout.firstEventColumn());
      copy(
          simplex,
          columns + layout.firstEventRow(),
          model.columns() + now.firstEventRow(),
          layout.firstBalanceRow() - layout.firstEventRow());
    }
  }

  private void copy(DualSimplex simplex, int from, int to, int count) {
    for (int i = 0; i < count; i++) {
      simplex.suggest(to + i, basic.get(from + i), atUpper.get(from + i));
    }
  }
}
