package org.gridwright.model.text;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a user's text as a formula. */
public final class FormulaGuard {
  /** Apostrophes in front count too, so that a text that has them is read back as it was. */
  private static final Pattern FORMULA = Pattern.compile("'*+[=+@\\t\\r-]");

  private FormulaGuard() {}

  /** Returns the cell for a text: behind an apostrophe if it starts as a formula does. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Returns the text that {@link #guard} made a cell of. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
