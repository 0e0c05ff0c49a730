package org.gridwright.milp;

import static org.gridwright.milp.FileNames.CONSTANT;
import static org.gridwright.milp.FileNames.OBJECTIVE;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Writes free MPS. */
final class MpsWriter {
  private final LinearModel model;
  private final Writer out;
  private final String[] columns;
  private final String[] rows;

  MpsWriter(LinearModel model, Writer out) {
    this.model = model;
    this.out = out;
    columns = FileNames.of(model.columns(), model::columnName, ModelFormat.MPS);
    rows = FileNames.of(model.rows(), model::rowName, ModelFormat.MPS);
  }

  void write() throws IOException {
    // Without the word FREE, CBC takes a line with short names for one with fixed fields.
    out.write("NAME gridwright FREE\nROWS\n N " + OBJECTIVE + "\n");
    for (int row = 0; row < rows.length; row++) {
      out.write(" " + sense(row) + " " + rows[row] + "\n");
    }
    writeColumns();
    out.write("RHS\n");
    for (int row = 0; row < rows.length; row++) {
      double side = sense(row) == 'G' ? model.rowLower(row) : model.rowUpper(row);
      if (side != 0 && Double.isFinite(side)) {
        line("RHS", rows[row], side);
      }
    }
    out.write("RANGES\n");
    for (int row = 0; row < rows.length; row++) {
      if (sense(row) == 'G' && Double.isFinite(model.rowUpper(row))) {
        line("RANGE", rows[row], model.rowUpper(row) - model.rowLower(row));
      }
    }
    out.write("BOUNDS\n");
    for (int column = 0; column < columns.length; column++) {
      writeBounds(columns[column], model.lower(column), model.upper(column));
    }
    writeBounds(CONSTANT, 1, 1);
    out.write("ENDATA\n");
  }

  private char sense(int row) {
    if (model.rowLower(row) == model.rowUpper(row)) {
      return 'E';
    }
    return Double.isFinite(model.rowLower(row))
        ? 'G'
        : Double.isFinite(model.rowUpper(row)) ? 'L' : 'N';
  }

  private void writeColumns() throws IOException {
    int entries = model.rowStart(rows.length);
    int[] first = new int[columns.length];
    int[] next = new int[entries];
    int[] rowOf = new int[entries];
    Arrays.fill(first, -1);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int entry = model.rowStart(row); entry < model.rowStart(row + 1); entry++) {
        rowOf[entry] = row;
        next[entry] = first[model.entryColumn(entry)];
        first[model.entryColumn(entry)] = entry;
      }
    }
    out.write("COLUMNS\n");
    boolean integer = false;
    for (int column = 0; column < columns.length; column++) {
      integer = mark(integer, model.isInteger(column));
      if (model.cost(column) != 0 || first[column] < 0) {
        line(columns[column], OBJECTIVE, model.cost(column));
      }
      for (int entry = first[column]; entry >= 0; entry = next[entry]) {
        line(columns[column], rows[rowOf[entry]], model.entryValue(entry));
      }
    }
    mark(integer, false);
    line(CONSTANT, OBJECTIVE, model.constant());
  }

  private boolean mark(boolean wasInteger, boolean integer) throws IOException {
    if (integer != wasInteger) {
      out.write(" MARKER 'MARKER' " + (integer ? "'INTORG'" : "'INTEND'") + "\n");
    }
    return integer;
  }

  private void writeBounds(String column, double lower, double upper) throws IOException {
    if (lower == upper) {
      line("FX BOUND", column, lower);
      return;
    }
    if (Double.isInfinite(lower)) {
      out.write((Double.isFinite(upper) ? " MI" : " FR") + " BOUND " + column + "\n");
    } else if (lower != 0) {
      line("LO BOUND", column, lower);
    }
    if (Double.isFinite(upper)) {
      line("UP BOUND", column, upper);
    }
  }

  private void line(String first, String second, double value) throws IOException {
    out.write(" " + first + " " + second + " " + FileNames.number(value) + "\n");
  }
}
