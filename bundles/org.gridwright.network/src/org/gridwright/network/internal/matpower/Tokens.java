package org.gridwright.network.internal.matpower;

import org.gridwright.model.text.Words;

/** A cursor over the words of MATLAB's language. It passes over comments and continuations. */
final class Tokens {
  enum Kind {
    NUMBER,
    /** With its fields, as in {@code mpc.bus}. */
    NAME,
    TEXT,
    SIGN,
    NEWLINE,
    END
  }

  private final String source;
  private int at;
  private int start;
  private Kind kind;
  private String text;
  private boolean spaced;

  /** The cursor is before the first word. */
  Tokens(String source) {
    this.source = source.replace("\r\n", "\n").replace('\r', '\n');
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return text;
  }

  boolean is(String word) {
    return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(word);
  }

  /** Between brackets, spaces tell {@code [1 -2]} from {@code [1 - 2]}. */
  boolean hasSpaceBefore() {
    return spaced;
  }

  boolean hasSpaceAfter() {
    return isSpace(peek(0)) || source.startsWith("...", at);
  }

  /** Moves past a word if it is next. */
  boolean take(String word) throws NotUnderstood {
    boolean found = is(word);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String word) throws NotUnderstood {
    if (!take(word)) {
      throw unexpected();
    }
  }

  NotUnderstood unexpected() {
    return new NotUnderstood(
        switch (kind) {
          case END -> "The file ends in the middle of a statement.";
          case NEWLINE -> "The line ends in the middle of a statement.";
          default -> Words.quote(text) + " is not understood here.";
        });
  }

  /** Returns the number and the text of the line that the cursor is in. */
  String place() {
    int position = kind == Kind.END ? source.stripTrailing().length() : start;
    int from = source.lastIndexOf('\n', position - 1) + 1;
    long number = source.chars().limit(from).filter(c -> c == '\n').count() + 1;
    String line = source.substring(from, lineEnd(from)).strip().replaceAll("\\s+", " ");
    return "Line " + number + ", " + Words.quote(line);
  }

  void advance() throws NotUnderstood {
    int before = at;
    skipBlanks();
    spaced = at > before;
    start = at;
    char first = peek(0);
    if (at >= source.length()) {
      kind = Kind.END;
    } else if (isDigit(first) || first == '.' && isDigit(peek(1))) {
      scanNumber();
    } else if (isLetter(first)) {
      kind = Kind.NAME;
      while (isLetter(peek(0)) || isDigit(peek(0)) || peek(0) == '.' && isLetter(peek(1))) {
        at++;
      }
    } else if (first == '"' || first == '\'' && (spaced || !endsValue())) {
      scanText(first);
      return;
    } else {
      kind = first == '\n' ? Kind.NEWLINE : Kind.SIGN;
      boolean pair =
          first == '.' && "*/^'".indexOf(peek(1)) >= 0
              || "=~<>".indexOf(first) >= 0 && peek(1) == '=';
      at += pair ? 2 : 1;
    }
    text = source.substring(start, at);
  }

  /** Right after a value, a quote transposes it. */
  private boolean endsValue() {
    return kind == Kind.NAME || kind == Kind.NUMBER || is(")") || is("]") || is("}") || is("'");
  }

  private void skipBlanks() {
    while (true) {
      if (isSpace(peek(0))) {
        at++;
      } else if (source.startsWith("...", at)) {
        at = Math.min(source.length(), lineEnd(at) + 1);
      } else if (peek(0) == '%' || peek(0) == '#') {
        skipComment();
      } else {
        return;
      }
    }
  }

  /** A block comment's marks stand alone on their lines, and it may hold others. */
  private void skipComment() {
    int depth = 0;
    int from = source.lastIndexOf('\n', at) + 1;
    do {
      at = lineEnd(from);
      String line = source.substring(from, at).strip();
      depth += line.equals("%{") ? 1 : line.equals("%}") ? -1 : 0;
      from = at + 1;
    } while (depth > 0 && at < source.length());
  }

  private void scanNumber() {
    kind = Kind.NUMBER;
    skipDigits();
    if (peek(0) == '.' && "*/^'".indexOf(peek(1)) < 0 && !source.startsWith("...", at)) {
      at++;
      skipDigits();
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ("eEdD".indexOf(peek(0)) >= 0 && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      skipDigits();
    }
  }

  private void scanText(char quote) throws NotUnderstood {
    kind = Kind.TEXT;
    StringBuilder letters = new StringBuilder();
    for (at++; peek(0) != quote || peek(1) == quote; at += peek(0) == quote ? 2 : 1) {
      if (at >= source.length() || peek(0) == '\n') {
        throw new NotUnderstood("A text lacks its closing quote.");
      }
      letters.append(peek(0));
    }
    at++;
    text = letters.toString();
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private int lineEnd(int from) {
    int end = source.indexOf('\n', from);
    return end < 0 ? source.length() : end;
  }

  private char peek(int ahead) {
    return at + ahead < source.length() ? source.charAt(at + ahead) : '\0';
  }

  /** Tables that are pasted from a page bring spaces that do not break. */
  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\u00A0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
  }
}
