package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;

/**
 * The rows of a long table that the user's conditions keep. Conditions on one column are
 * alternatives, and letter case never counts.
 */
final class RowFilter {
  private static final int MOST_REGISTERS = 12;
  private static final int SAMPLE_ROWS = 1000;

  private final Frame frame;
  private final Table table;

  /** For each column with a condition, the cells that meet it, as the file spells them. */
  private final Map<Column, Set<String>> wanted = new LinkedHashMap<>();

  RowFilter(Frame frame, Choices choices) throws ImportException {
    this.frame = frame;
    table = frame.table();
    for (String condition : choices.all(Setting.WHERE)) {
      String[] sides = sides(condition);
      Column column = Column.find(sides[0], frame.columns(), Setting.WHERE);
      List<String> present = frame.distinct(column.index());
      String value = loose(sides[1]);
      List<String> found = present.stream().filter(cell -> loose(cell).equals(value)).toList();
      if (found.isEmpty()) {
        throw new ImportException(
            "No row has %s in %s. It holds %s."
                .formatted(Words.quote(sides[1]), Words.quote(sides[0]), Words.list(present)),
            Setting.WHERE,
            "HEADER=VALUE");
      }
      wanted.computeIfAbsent(column, key -> new LinkedHashSet<>()).addAll(found);
    }
  }

  /** Parts a condition into its header and its value. */
  static String[] sides(String condition) throws ImportException {
    String[] sides = condition.split("=", 2);
    if (sides.length < 2) {
      throw new ImportException(
          Words.quote(condition) + " is not a condition.", Setting.WHERE, "HEADER=VALUE");
    }
    return new String[] {sides[0].strip(), sides[1].strip()};
  }

  /** Refuses conditions on a layout that has no rows to choose from. */
  static void refuse(Choices choices) throws ImportException {
    if (!choices.all(Setting.WHERE).isEmpty()) {
      throw new ImportException("It has no rows to choose from: the column alone names a series.");
    }
  }

  boolean test(int row) {
    return keeps(row, null);
  }

  /** Advises the conditions that keep a row, and with it all of its series. */
  Remark advice(String cause, Column key, int row, IntFunction<Timestamp> stamps) {
    List<String> present = frame.distinct(key.index());
    List<String> values = withRegisters(key, List.of(table.cell(row, key.index())), stamps);
    return new Remark(
        "%s %s, which holds %s.".formatted(cause, Words.quote(key.name()), Words.list(present)),
        Setting.WHERE,
        conditions(key, values));
  }

  /** Warns if the conditions keep a meter's day register and not its night one, or the like. */
  void warnOfRegisters(IntFunction<Timestamp> stamps, Account account) {
    wanted.forEach(
        (key, chosen) -> {
          List<String> all = withRegisters(key, List.copyOf(chosen), stamps);
          if (all.size() > chosen.size()) {
            account.warn(
                "The times that %s lacks are under %s."
                    .formatted(
                        Words.list(chosen), Words.list(all.subList(chosen.size(), all.size()))),
                Setting.WHERE,
                conditions(key, all));
          }
        });
  }

  /** Adds the values that take turns with the given ones within a day, and are named alike. */
  private List<String> withRegisters(
      Column key, List<String> given, IntFunction<Timestamp> stamps) {
    Map<String, Set<Timestamp>> times = new LinkedHashMap<>();
    for (int row = frame.firstRow(); row < table.size() && times.size() <= MOST_REGISTERS; row++) {
      if (keeps(row, key)) {
        Set<Timestamp> own =
            times.computeIfAbsent(table.cell(row, key.index()), value -> new HashSet<>());
        Timestamp stamp = own.size() < SAMPLE_ROWS ? stamps.apply(row) : null;
        if (stamp != null) {
          own.add(stamp);
        }
      }
    }
    List<String> values = new ArrayList<>(given);
    if (times.size() > MOST_REGISTERS) {
      return values;
    }
    Set<Timestamp> taken = new HashSet<>();
    given.forEach(value -> taken.addAll(times.getOrDefault(value, Set.of())));
    Set<Day> days = taken.stream().map(Timestamp::day).collect(Collectors.toSet());
    Comparator<String> likeness = Comparator.comparingInt(value -> likeness(value, given.get(0)));
    for (String value : times.keySet().stream().sorted(likeness.reversed()).toList()) {
      Set<Timestamp> own = times.get(value);
      if (likeness(value, given.get(0)) > 0
          && Collections.disjoint(own, taken)
          && own.stream().anyMatch(stamp -> days.contains(stamp.day()))) {
        values.add(value);
        taken.addAll(own);
      }
    }
    return values;
  }

  /** Counts the words that two names have in the same place; a shared first word counts double. */
  private static int likeness(String one, String other) {
    String[] ours = Words.of(one).split(" ");
    String[] theirs = Words.of(other).split(" ");
    return IntStream.range(0, Math.min(ours.length, theirs.length))
        .filter(i -> ours[i].equals(theirs[i]))
        .map(i -> i == 0 ? 2 : 1)
        .sum();
  }

  private boolean keeps(int row, Column ignored) {
    for (Map.Entry<Column, Set<String>> condition : wanted.entrySet()) {
      if (!condition.getKey().equals(ignored)
          && !condition.getValue().contains(table.cell(row, condition.getKey().index()))) {
        return false;
      }
    }
    return true;
  }

  /** Unlike a quoted cell, a condition is never cut short: it is there to be typed. */
  private static String conditions(Column key, List<String> values) {
    return values.stream()
        .map(
            value ->
                '"' + org.gridwright.model.text.Words.printable(key.name() + "=" + value) + '"')
        .collect(Collectors.joining(" --" + Setting.WHERE.key() + " "));
  }

  private static String loose(String text) {
    return Words.fold(text).replaceAll("\\s+", " ");
  }
}
