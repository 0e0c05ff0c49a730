package org.gridwright.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.gridwright.model.text.Words;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Passage;

/** Prints running text in lines that fit a terminal. */
final class Paragraphs {
  private static final int WIDTH = 100;

  private Paragraphs() {}

  /** Prints a passage's sentences and tables under its title, unless it has none. */
  static void print(Passage passage, PrintWriter out) {
    if (passage.sentences().isEmpty() && passage.tables().isEmpty()) {
      return;
    }
    out.println(passage.title());
    passage.sentences().forEach(sentence -> print("  " + sentence, out));
    out.println();
    for (Passage.Figures figures : passage.tables()) {
      print(figures.caption(), out);
      List<Column> columns = figures.table().columns();
      int words = (int) columns.stream().takeWhile(each -> each.kind() == Column.Kind.TEXT).count();
      TextTable.of(figures.table(), words).print(out);
    }
    out.flush();
  }

  /** Breaks a text between words. Its leading spaces indent it, and later lines by two more. */
  static void print(String text, PrintWriter out) {
    String rest = Words.printable(text);
    int indent = rest.length() - rest.stripLeading().length();
    String hanging = " ".repeat(indent == 0 ? 0 : indent + 2);
    while (rest.length() > WIDTH) {
      int end = rest.lastIndexOf(' ', WIDTH);
      if (end <= hanging.length()) {
        break;
      }
      out.println(rest.substring(0, end));
      rest = hanging + rest.substring(end + 1);
    }
    out.println(rest);
  }
}
