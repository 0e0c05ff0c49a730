package org.gridwright.network.internal.reading;

import java.io.IOException;
import org.gridwright.model.io.Decimals;

/** The named numbers of one element in a file. Their bounds keep every product of them finite. */
public interface Figures {
  double LARGEST = 1e12;
  double SMALLEST = 1e-9;

  /** Returns a number as it stands, or NaN if there is none. */
  double raw(String column) throws IOException;

  /** Returns the element and the column, to begin a message with. */
  String where(String column);

  /** Returns a number that must be there. */
  default double number(String column) throws IOException {
    double value = raw(column);
    if (Math.abs(value) <= LARGEST) {
      return value;
    }
    throw fault(column, Double.isNaN(value) ? "a number" : "between -1e12 and 1e12");
  }

  /** Returns a number, or another if there is none. */
  default double number(String column, double otherwise) throws IOException {
    return Double.isNaN(raw(column)) ? otherwise : number(column);
  }

  /** Returns a number that must be above zero. */
  default double positive(String column) throws IOException {
    if (number(column) < SMALLEST) {
      throw fault(column, "above 0");
    }
    return number(column);
  }

  /** Returns a rating or a bound, or NaN for the zero, gap or infinity that stands for none. */
  default double limit(String column) throws IOException {
    double value = raw(column);
    return value > 0 && value <= LARGEST ? value : Double.NaN;
  }

  /** Returns the failure of a number that is not what it must be. */
  default IOException fault(String column, String rule) throws IOException {
    double value = raw(column);
    String found = Double.isNaN(value) ? "missing" : Decimals.brief(value);
    return new IOException("%s must be %s, but is %s.".formatted(where(column), rule, found));
  }
}
