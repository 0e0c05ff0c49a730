package org.gridwright.series.choices;

/** What parts the cells of a text file. Of two that do equally well, the earlier is taken. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  PIPE('|'),
  /** One column. The parser wants some character, so it gets one that no table holds. */
  NONE('\u001f'),
  SPACE(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** Returns the character between two cells. */
  public char character() {
    return character;
  }
}
