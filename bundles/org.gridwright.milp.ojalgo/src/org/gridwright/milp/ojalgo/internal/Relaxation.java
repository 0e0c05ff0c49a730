package org.gridwright.milp.ojalgo.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Result;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Solves a model's linear relaxation on ojAlgo's simplex, within bounds that change. */
final class Relaxation {
  private static final double TOLERANCE = 1e-7;

  private final LinearModel model;

  Relaxation(LinearModel model) {
    this.model = model;
  }

  /** Returns the optimum, or infeasible, or nothing if ojAlgo gives no answer that holds. */
  Result solve(double[] lower, double[] upper) {
    // ojAlgo has two simplex methods, and each fails on models that the other solves.
    Result first = solve(lower, upper, new LinearSolver.Configuration().dual());
    if (first.values() != null) {
      return first;
    }
    Result second = solve(lower, upper, new LinearSolver.Configuration().primal());
    return second.values() != null || second.isInfeasible() && first.isInfeasible()
        ? second
        : Result.NOTHING;
  }

  private Result solve(double[] lower, double[] upper, LinearSolver.Configuration method) {
    ExpressionsBasedModel lp = new ExpressionsBasedModel();
    lp.options.linear(method);
    Variable[] variables = new Variable[model.columns()];
    for (int column = 0; column < variables.length; column++) {
      variables[column] =
          lp.addVariable()
              .lower(limit(lower[column]))
              .upper(limit(upper[column]))
              .weight(model.cost(column));
    }
    for (int row = 0; row < model.rows(); row++) {
      if (model.rowStart(row) == model.rowStart(row + 1)) {
        return Result.INFEASIBLE;
      }
      Expression sum =
          lp.addExpression("row " + row)
              .lower(limit(model.rowLower(row)))
              .upper(limit(model.rowUpper(row)));
      for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
        sum.set(variables[model.entryColumn(entry)], model.entryValue(entry));
      }
    }
    Optimisation.Result result = lp.minimise();
    if (!result.getState().isOptimal()) {
      return result.getState() == Optimisation.State.INFEASIBLE
          ? Result.INFEASIBLE
          : Result.NOTHING;
    }
    double[] values = new double[variables.length];
    Arrays.setAll(
        values,
        column -> Math.max(lower[column], Math.min(upper[column], result.doubleValue(column))));
    double objective = model.objective(values);
    return model.violation(values) <= TOLERANCE
        ? new Result(values, objective, objective)
        : Result.NOTHING;
  }

  private static BigDecimal limit(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
  }
}
