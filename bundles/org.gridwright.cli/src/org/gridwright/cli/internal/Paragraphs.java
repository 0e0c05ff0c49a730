package org.gridwright.cli.internal;

import java.io.PrintWriter;
import org.gridwright.model.text.Words;

/** Prints running text in lines that fit a terminal. */
final class Paragraphs {
  private static final int WIDTH = 100;

  private Paragraphs() {}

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
