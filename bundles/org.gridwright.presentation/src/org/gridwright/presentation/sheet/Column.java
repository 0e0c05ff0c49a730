package org.gridwright.presentation.sheet;

import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.gridwright.presentation.Labels;

/**
 * A column whose cells are worked out when they are asked for, by the number of their row.
 *
 * @param title with the unit of its figures
 * @param help a sentence on what it holds
 * @param figure the unrounded figure, which also sorts the column; null for one sorted by its text
 */
public record Column(
    String title, String help, Kind kind, IntFunction<String> text, IntToDoubleFunction figure) {
  /** What a column holds. */
  public enum Kind {
    /** Names, months and times. */
    TEXT,
    /** Amounts. */
    NUMBER,
    /** Shares, shown as percentages. */
    SHARE
  }

  /** Makes a column of text. */
  public static Column names(String title, IntFunction<String> name) {
    return new Column(title, "", Kind.TEXT, row -> Labels.oneLine(name.apply(row)), null);
  }

  /** Makes a column in which a figure that is not a number leaves its cell empty. */
  public static Column of(
      String title,
      String help,
      Kind kind,
      IntToDoubleFunction figure,
      DoubleFunction<String> format) {
    IntFunction<String> text =
        row -> {
          double value = figure.applyAsDouble(row);
          return Double.isNaN(value) ? "" : format.apply(value);
        };
    return new Column(title, help, kind, text, figure);
  }
}
