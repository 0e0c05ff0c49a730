package org.gridwright.milp;

import static org.gridwright.milp.FileNames.CONSTANT;
import static org.gridwright.milp.FileNames.OBJECTIVE;
import static org.gridwright.milp.FileNames.number;

import java.io.IOException;
import java.io.Writer;

/** Writes CPLEX's LP format, one term a line, since readers limit a line's length. */
final class LpWriter {
  private final LinearModel model;
  private final Writer out;
  private final String[] columns;
  private final String[] rows;

  LpWriter(LinearModel model, Writer out) {
    this.model = model;
    this.out = out;
    columns = FileNames.of(model.columns(), model::columnName, ModelFormat.LP);
    rows = FileNames.of(model.rows(), model::rowName, ModelFormat.LP);
  }

  void write() throws IOException {
    out.write("Minimize\n " + OBJECTIVE + ":\n");
    // Every column is listed, since CBC refuses one that it first meets among the bounds.
    for (int column = 0; column < columns.length; column++) {
      term(model.cost(column), columns[column]);
    }
    term(model.constant(), CONSTANT);
    // The constant is fixed by a row, since GLPK refuses a file that has none.
    out.write("Subject To\n " + CONSTANT + ": " + CONSTANT + " = 1\n");
    for (int row = 0; row < rows.length; row++) {
      writeRow(row);
    }
    out.write("Bounds\n");
    for (int column = 0; column < columns.length; column++) {
      out.write(
          " "
              + bound(model.lower(column))
              + " <= "
              + columns[column]
              + " <= "
              + bound(model.upper(column))
              + "\n");
    }
    String heading = "Generals\n";
    for (int column = 0; column < columns.length; column++) {
      if (model.isInteger(column)) {
        out.write(heading + " " + columns[column] + "\n");
        heading = "";
      }
    }
    out.write("End\n");
  }

  private void writeRow(int row) throws IOException {
    double lower = model.rowLower(row);
    double upper = model.rowUpper(row);
    if (lower == upper) {
      writeSide(row, "", "=", lower);
      return;
    }
    // The format has no row with two limits.
    boolean both = Double.isFinite(lower) && Double.isFinite(upper);
    if (Double.isFinite(lower)) {
      writeSide(row, both ? "#lower" : "", ">=", lower);
    }
    if (Double.isFinite(upper)) {
      writeSide(row, both ? "#upper" : "", "<=", upper);
    }
  }

  private void writeSide(int row, String suffix, String relation, double side) throws IOException {
    out.write(" " + rows[row] + suffix + ":\n");
    for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
      term(model.entryValue(entry), columns[model.entryColumn(entry)]);
    }
    if (model.rowStart(row) == model.rowStart(row + 1)) {
      term(0, CONSTANT);
    }
    out.write("  " + relation + " " + number(side) + "\n");
  }

  private void term(double coefficient, String column) throws IOException {
    out.write(
        (coefficient < 0 ? "  - " : "  + ") + number(Math.abs(coefficient)) + " " + column + "\n");
  }

  private static String bound(double value) {
    return Double.isFinite(value) ? number(value) : value < 0 ? "-inf" : "+inf";
  }
}
