package org.gridwright.planning.explain;

import java.util.List;

/** Lists names in a sentence. */
final class Names {
  private static final int MOST = 5;

  private Names() {}

  /** Returns "A, B and C", or the first few and how many more there are. */
  static String list(List<String> names) {
    int last = names.size() > MOST + 1 ? MOST : names.size() - 1;
    String end = last == names.size() - 1 ? names.get(last) : names.size() - last + " more";
    return last == 0 ? end : String.join(", ", names.subList(0, last)) + " and " + end;
  }
}
