package org.gridwright.series.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.Table;

/**
 * Parts a sheet or a text file into its tables. A new header opens a new table, and one that comes
 * again goes on with its own, as in files that give each day a table for each direction.
 */
public final class Sections {
  private static final int FEWEST_STAMPED = 12;

  /** Settings above a table are lists of numbers too, but are shorter than a day of hours. */
  private static final int FEWEST_BARE = 23;

  private static final int MOST_TITLE_ROWS = 40;
  private static final int MOST_TABLES = 200;

  /** Rows of data that follow each other. */
  private record Run(int from, int to) {}

  /** A header, from the first row of its title to its first row of data. */
  private record Opening(int title, int names, int units, int data) {}

  private final Table table;
  private final Map<Opening, IntStream.Builder> tables = new LinkedHashMap<>();

  private Sections(Table table) {
    this.table = table;
  }

  /** Returns the tables, each with its header and the notes at the top of the file. */
  public static List<Table> of(Table table) throws ImportException {
    return Layout.hasRecords(table) ? List.of(table) : new Sections(table).part();
  }

  private List<Table> part() throws ImportException {
    List<Opening> openings = openings(runs());
    if (openings.size() < 2) {
      return List.of(table);
    }
    for (int i = 0; i < openings.size(); i++) {
      Opening opening = openings.get(i);
      int end = i + 1 < openings.size() ? openings.get(i + 1).title : table.size();
      Opening same =
          tables.keySet().stream()
              .filter(earlier -> continues(opening, earlier))
              .findFirst()
              .orElse(null);
      if (same != null) {
        IntStream.range(opening.data, end).forEach(tables.get(same));
        continue;
      }
      if (tables.size() == MOST_TABLES) {
        throw new ImportException(
            table.place(opening.names) + " is past the limit of " + MOST_TABLES + " tables.");
      }
      IntStream.Builder rows = IntStream.builder();
      if (i > 0) {
        sharedNotes(openings.get(0), opening).forEach(rows);
      }
      IntStream.range(opening.title, end).forEach(rows);
      tables.put(opening, rows);
    }
    return tables.values().stream().map(rows -> table.select(rows.build())).toList();
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    for (int row = 0; row <= table.size(); row++) {
      if (row == table.size() || !hasData(row)) {
        if (row > from) {
          runs.add(new Run(from, row));
        }
        from = row + 1;
      }
    }
    return runs;
  }

  private List<Opening> openings(List<Run> runs) {
    List<Opening> openings = new ArrayList<>();
    int longest = runs.stream().mapToInt(run -> run.to - run.from).max().orElse(0);
    Run last = null;
    for (Run run : runs.size() < 2 ? List.<Run>of() : runs) {
      Header header = new Header(table, run.from, false);
      int rows = run.to - run.from;
      if (last == null) {
        boolean stamped = kinds(run.from).containsAll(List.of(CellKind.STAMP, CellKind.NUMBER));
        if (rows >= Math.min(longest, stamped ? FEWEST_STAMPED : FEWEST_BARE)) {
          int names = header.nameRow() >= 0 && !hasData(header.nameRow()) ? header.nameRow() : -1;
          openings.add(new Opening(0, names, header.unitRow(), run.from));
          last = run;
        }
      } else if (rows > 1
          && header.nameRow() >= 0
          && !hasData(header.nameRow())
          && heads(header.nameRow(), run, last, openings.get(openings.size() - 1))) {
        openings.add(
            new Opening(
                title(header.nameRow(), last), header.nameRow(), header.unitRow(), run.from));
        last = run;
      }
    }
    return openings;
  }

  /** Tells a header from a remark among the data. */
  private boolean heads(int row, Run below, Run above, Opening earlier) {
    List<CellKind> kinds = kinds(below.from);
    boolean covers =
        kinds.contains(CellKind.NUMBER)
            && IntStream.range(1, kinds.size())
                .noneMatch(c -> kinds.get(c) == CellKind.NUMBER && table.cell(row, c).isEmpty());
    List<String> before = earlier.names < 0 ? List.of() : keys(earlier.names);
    return covers
        && !Body.isAside(table, row)
        && (!shape(below.from).equals(shape(above.from))
            || keys(row).stream().anyMatch(key -> !key.isEmpty() && before.contains(key))
            || table.row(row).stream()
                .anyMatch(cell -> Headings.isTimely(cell) || Unit.find(cell).isPresent()));
  }

  /** Returns the first of the rows above a header that are not the earlier table's. */
  private int title(int names, Run above) {
    int row = names;
    while (row - 1 > above.from && names - row < MOST_TITLE_ROWS && isNote(row - 1, above.from)) {
      row--;
    }
    return row;
  }

  private boolean isNote(int row, int data) {
    int first = kinds(data).indexOf(CellKind.STAMP);
    int column = first >= 0 ? first : Math.max(0, kinds(data).indexOf(CellKind.NUMBER));
    String cell = table.cell(row, column);
    boolean dataLike =
        CellKind.of(cell).isData() || !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    // A blank date beside a time is the date above.
    return table.width(row) == 1 || !dataLike && !(table.cell(row, 0).isEmpty() && hasData(row));
  }

  /**
   * The same header goes on with its table, unless it starts the same times again under another
   * title.
   */
  private boolean continues(Opening later, Opening earlier) {
    if (earlier.names < 0) {
      return false;
    }
    List<String> names = keys(later.names);
    List<String> known = keys(earlier.names);
    int shared = Math.min(names.size(), known.size());
    boolean same =
        names.subList(0, shared).equals(known.subList(0, shared))
            && (later.units < 0
                || earlier.units < 0
                || keys(later.units).equals(keys(earlier.units)));
    return same
        && (Collections.indexOfSubList(titleOf(earlier), titleOf(later)) >= 0
            || !labels(later.data).equals(labels(earlier.data)));
  }

  /** Returns the notes at the top of the file, but those that a table's own title gives anew. */
  private IntStream sharedNotes(Opening first, Opening own) {
    Set<String> anew = new HashSet<>();
    IntStream.range(own.title, own.names).forEach(row -> anew.add(subject(row)));
    return IntStream.range(0, Math.min(first.names < 0 ? first.data : first.names, MOST_TITLE_ROWS))
        .filter(row -> isNote(row, first.data) && !anew.contains(subject(row)));
  }

  private String subject(int row) {
    return Words.key(table.cell(row, 0).split("[:=]| in ", 2)[0]);
  }

  private List<List<String>> titleOf(Opening opening) {
    return IntStream.range(Math.max(opening.title, opening.names - MOST_TITLE_ROWS), opening.names)
        .filter(row -> !Body.isAside(table, row) || table.cell(row, 0).startsWith("#"))
        .mapToObj(table::row)
        .toList();
  }

  private List<String> labels(int row) {
    return table.row(row).stream()
        .filter(cell -> List.of(CellKind.STAMP, CellKind.TEXT).contains(CellKind.of(cell)))
        .toList();
  }

  private List<String> keys(int row) {
    return table.row(row).stream().map(Words::key).toList();
  }

  private List<CellKind> kinds(int row) {
    return table.row(row).stream().map(CellKind::of).toList();
  }

  private List<Integer> shape(int row) {
    return List.of(kinds(row).indexOf(CellKind.STAMP), kinds(row).indexOf(CellKind.NUMBER));
  }

  /** Nearly every row has a cell with digits and no letter, which spares it the parsing. */
  private boolean hasData(int row) {
    for (int column = table.width(row) - 1; column >= 0; column--) {
      String cell = table.cell(row, column);
      if (isFigure(cell)) {
        return true;
      }
    }
    return kinds(row).stream().anyMatch(CellKind::isData);
  }

  private static boolean isFigure(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetter(cell.charAt(i))) {
        return false;
      }
    }
    return !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
  }
}
