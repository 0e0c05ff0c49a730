package org.gridwright.milp;

import java.io.IOException;
import java.io.Writer;

/** A text format that other solvers read. The objective's constant is a column fixed at 1. */
public enum ModelFormat {
  /** Free MPS. */
  MPS,
  /** CPLEX's LP format, in which names have round brackets. */
  LP;

  /** Writes a model in ASCII. */
  public void write(LinearModel model, Writer out) throws IOException {
    if (this == MPS) {
      new MpsWriter(model, out).write();
    } else {
      new LpWriter(model, out).write();
    }
  }
}
