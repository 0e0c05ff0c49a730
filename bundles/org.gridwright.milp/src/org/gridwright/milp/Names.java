package org.gridwright.milp;

import java.util.Arrays;

/** The names of rows or columns, kept in parts so that naming costs nothing until one is read. */
final class Names {
  private String[] kinds = new String[64];
  private Object[] owners = new Object[64];
  private int[] indexes = new int[64];

  void set(int place, String kind, Object owner, int index) {
    if (place == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * place);
      owners = Arrays.copyOf(owners, 2 * place);
      indexes = Arrays.copyOf(indexes, 2 * place);
    }
    kinds[place] = kind;
    owners[place] = owner;
    indexes[place] = index;
  }

  String get(int place) {
    String keys = owners[place].toString();
    if (indexes[place] != LinearModel.NO_INDEX) {
      keys += (keys.isEmpty() ? "" : ",") + indexes[place];
    }
    return keys.isEmpty() ? kinds[place] : kinds[place] + "[" + keys + "]";
  }
}
