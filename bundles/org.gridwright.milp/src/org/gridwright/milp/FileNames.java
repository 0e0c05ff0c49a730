package org.gridwright.milp;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Makes names that every reader of MPS and LP files accepts, and keeps them apart. */
final class FileNames {
  static final String OBJECTIVE = "objective";

  /** Readers disagree on the sign of a constant in the objective's row, so it is a column. */
  static final String CONSTANT = "constant";

  /** CBC reads 100 characters of a name in an LP file, and suffixes need some of them. */
  private static final int LONGEST = 80;

  private FileNames() {}

  static String[] of(int count, IntFunction<String> name, ModelFormat format) {
    Set<String> taken = new HashSet<>(List.of(OBJECTIVE, CONSTANT));
    String[] names = new String[count];
    for (int i = 0; i < count; i++) {
      String plain = plain(name.apply(i), format);
      // No plain name has a '#'.
      names[i] = taken.add(plain) ? plain : plain + "#" + i;
    }
    return names;
  }

  static String number(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  private static String plain(String name, ModelFormat format) {
    String letters = Normalizer.normalize(name, Normalizer.Form.NFD);
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < letters.length() && plain.length() < LONGEST; i++) {
      char c = letters.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c) || c == ',' || c == '.') {
        plain.append(c);
      } else if (c == '[' || c == ']' || c == '-') {
        plain.append(format == ModelFormat.MPS ? c : c == '[' ? '(' : c == ']' ? ')' : '_');
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        plain.append('_');
      }
    }
    // A bare word could be one of the LP format's own, such as "free" or "end".
    boolean safe =
        !plain.isEmpty()
            && Character.isLetter(plain.charAt(0))
            && !plain.chars().allMatch(Character::isLetterOrDigit);
    return safe ? plain.toString() : "_" + plain;
  }
}
