package org.gridwright.analysis.sweep;

import java.math.BigDecimal;
import org.gridwright.model.io.Decimals;

/**
 * How a varied number is shown: by the label and in the unit that Properties gives it.
 *
 * @param unit empty for a plain number and for factors
 * @param inPerCent whether values are fractions that are shown in per cent
 * @param relative whether they are factors
 */
public record Caption(String label, String unit, boolean inPerCent, boolean relative) {
  /** Returns a value in the unit that is shown. */
  double shown(double value) {
    return inPerCent ? BigDecimal.valueOf(value).movePointRight(2).doubleValue() : value;
  }

  /** Returns the title of a column or an axis: "Discount rate (%/year)". */
  String title() {
    return relative ? label + " (factor)" : unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** Names one value: "Capacity = 250 kW", or "Capital cost × 0.8". */
  String at(double value) {
    String space = unit.isEmpty() || inPerCent ? "" : " ";
    return label + (relative ? " × " : " = ") + Decimals.format(shown(value)) + space + unit;
  }
}
