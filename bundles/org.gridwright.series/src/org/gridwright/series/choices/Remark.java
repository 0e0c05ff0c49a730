package org.gridwright.series.choices;

/**
 * Something said to the user about an import.
 *
 * @param setting what settles or changes it, or null
 * @param example values for that setting
 */
public record Remark(String text, Setting setting, String example) {
  /** Makes a remark that no setting changes. */
  public static Remark of(String text) {
    return new Remark(text, null, "");
  }

  /** Words it for the command line. */
  public String withOption() {
    return setting == null ? text : text + " Use --" + setting.key() + " " + example + ".";
  }

  /** Words it for a screen. */
  public String withField() {
    return setting == null ? text : text + " Set “" + setting.label() + "”.";
  }
}
