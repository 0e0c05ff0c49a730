package org.gridwright.presentation.sheet;

import java.util.List;
import org.gridwright.presentation.chart.Chart;

/**
 * A part of an answer that the command line prints under its title, and a report makes a section.
 *
 * @param title short, since it also names a workbook's sheet
 * @param charts left out where there can be no picture
 */
public record Passage(
    String title, List<String> sentences, List<Passage.Figures> tables, List<Chart> charts) {
  /** A table, and a sentence on what it holds. */
  public record Figures(String caption, Table table) {}

  /** Makes a passage of sentences alone. */
  public static Passage words(String title, List<String> sentences) {
    return new Passage(title, sentences, List.of(), List.of());
  }

  /** Tells whether there is nothing under the title. */
  public boolean isEmpty() {
    return sentences.isEmpty() && tables.isEmpty() && charts.isEmpty();
  }
}
