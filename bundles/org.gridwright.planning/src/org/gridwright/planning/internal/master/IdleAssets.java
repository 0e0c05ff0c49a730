package org.gridwright.planning.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.interior.BlockAngular;
import org.gridwright.milp.interior.Threads;
import org.gridwright.milp.simplex.DualSimplex;
import org.gridwright.planning.internal.formulation.Gate;

/**
 * What a master with a fixed capacity has none of. An interior point cannot price it, since its
 * rows leave no inside. So it is held still, and then priced by its best day at the other rows'
 * prices: a battery's arbitrage, or the better of using and curtailing a unit's output.
 */
final class IdleAssets {
  private final LinearModel model;

  /** By column of the orders, its upper bound before the capacity is fixed. */
  private final double[] most;

  private final List<Gate> closed = new ArrayList<>();

  IdleAssets(LinearModel model, int orderColumns) {
    this.model = model;
    most = IntStream.range(0, orderColumns).mapToDouble(model::upper).toArray();
  }

  /** Holds the columns of those gates that no capacity opens. */
  void hold(BlockAngular program, List<Gate> gates) {
    for (Gate gate : gates) {
      boolean open =
          IntStream.range(gate.firstRow(), gate.endRow()).anyMatch(row -> model.rowUpper(row) > 0)
              || IntStream.range(model.rowStart(gate.firstRow()), model.rowStart(gate.endRow()))
                  .map(model::entryColumn)
                  .anyMatch(column -> column < most.length && model.upper(column) > 0);
      if (!open) {
        IntStream.range(gate.firstColumn(), gate.endColumn()).forEach(program::hold);
        closed.add(gate);
      }
    }
  }

  /** Prices the rows of the closed gates, a batch of neighbours at a time. */
  void price(BlockAngular program, Threads threads) {
    int batch = 256;
    threads.runAll(
        (closed.size() + batch - 1) / batch,
        task -> {
          LinearModel own = new LinearModel();
          DualSimplex simplex = new DualSimplex();
          for (Gate gate :
              closed.subList(task * batch, Math.min(closed.size(), (task + 1) * batch))) {
            price(program, gate, own, simplex);
          }
        });
  }

  private void price(BlockAngular program, Gate gate, LinearModel own, DualSimplex simplex) {
    IntStream.range(gate.firstRow(), gate.endRow()).forEach(row -> program.setPrice(row, 0));
    own.clear();
    for (int column = gate.firstColumn(); column < gate.endColumn(); column++) {
      own.addCost(
          own.addColumn("x", "", column, 0, model.upper(column)),
          model.cost(column) - program.priceIn(column, 0, model.rows()));
    }
    List<Integer> rows = new ArrayList<>();
    for (int row = gate.firstRow(); row < gate.endRow(); row++) {
      LinearModel.Row same = own.addRow("r", "", row);
      double capacity = 0;
      for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
        int column = model.entryColumn(entry);
        if (column < most.length) {
          capacity -= model.entryValue(entry) * most[column];
        } else {
          same.add(column - gate.firstColumn(), model.entryValue(entry));
        }
      }
      same.between(model.rowLower(row) + capacity, model.rowUpper(row) + capacity);
      if (own.rows() > rows.size()) {
        rows.add(row);
      }
    }
    simplex.load(own);
    simplex.loadCosts(own);
    simplex.solve(0);
    double[] prices = simplex.prices();
    IntStream.range(0, prices.length).forEach(i -> program.setPrice(rows.get(i), prices[i]));
  }
}
