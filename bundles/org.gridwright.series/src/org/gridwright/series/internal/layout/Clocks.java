package org.gridwright.series.internal.layout;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.TimestampParser;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;

/** Finds every way in which a table tells the time, and the one to trust. */
final class Clocks {
  private final Frame frame;
  private final List<TimePart> moments = new ArrayList<>();
  private final List<TimePart> dates = new ArrayList<>();
  private final List<TimePart> times = new ArrayList<>();

  Clocks(Frame frame, Choices choices) throws ImportException {
    this.frame = frame;
    List<Column> chosen = new ArrayList<>();
    for (String name : choices.all(Setting.TIME)) {
      chosen.add(Column.find(name, frame.columns(), Setting.TIME));
    }
    boolean sure = !chosen.isEmpty();
    List<Column> columns = sure ? chosen : frame.columns();
    NumberedTimes numbered = new NumberedTimes(frame, columns);
    for (Column column : columns) {
      if (column.kind() == CellKind.STAMP) {
        sort(written(column));
      } else if (column.kind() == CellKind.NUMBER && (sure || Headings.isTimely(column.name()))) {
        numbered.serial(column, true).ifPresent(this::sort);
      }
    }
    numbered.date().ifPresent(dates::add);
    if (!isDated() && columns.size() > 1) {
      columns.stream()
          .filter(column -> column.kind() == CellKind.NUMBER)
          .flatMap(column -> numbered.serial(column, false).stream())
          .findFirst()
          .ifPresent(this::sort);
    }
    if (columns.size() > 1 || sure) {
      Set<Column> taken = columns();
      numbered.times(isDated(), sure).stream()
          .filter(part -> !taken.contains(part.columns().get(0)))
          .forEach(times::add);
    }
    if (moments.isEmpty() && times.isEmpty() && !dates.isEmpty()) {
      numbered.counter(dates.get(0)).ifPresent(times::add);
    }
    if (sure && best().isEmpty()) {
      throw new ImportException(
          "There are no dates or times in " + Column.names(chosen) + ".", Setting.TIME, "NAME");
    }
  }

  /** Returns all columns that are about time. */
  Set<Column> columns() {
    Set<Column> columns = new HashSet<>();
    List.of(moments, dates, times)
        .forEach(parts -> parts.forEach(p -> columns.addAll(p.columns())));
    return columns;
  }

  /** Returns the best way to the time of each row. */
  Optional<Clock> best() {
    List<Clock> clocks = new ArrayList<>();
    moments.forEach(moment -> clocks.add(new Clock(moment, null)));
    for (TimePart time : times) {
      Comparator<TimePart> fit =
          Comparator.comparing((TimePart date) -> !Headings.isClerical(date.name()))
              .thenComparing(date -> isUtc(date.name()) == isUtc(time.name()))
              .thenComparing(date -> isEnd(date.name()) == isEnd(time.name()))
              .thenComparing(date -> variety(new Clock(date, null)));
      clocks.add(new Clock(dates.stream().max(fit).orElse(null), time));
    }
    dates.forEach(date -> clocks.add(new Clock(date, null)));
    return best(clocks);
  }

  /** Returns the best way to the date of each row. */
  Optional<Clock> bestDate() {
    return best(dates.stream().map(date -> new Clock(date, null)).toList());
  }

  /** Returns how many different timestamps a clock gives the sample. */
  long variety(Clock clock) {
    return sample(clock::stamp).stream().distinct().count();
  }

  /** A clock must tell the rows apart. Of those that do, UTC is best, then starts. */
  private Optional<Clock> best(List<Clock> clocks) {
    long most = clocks.stream().mapToLong(this::variety).max().orElse(0);
    return clocks.stream()
        .filter(clock -> variety(clock) >= 0.8 * most || isFilledDown(clock))
        .max(
            Comparator.comparing((Clock clock) -> !Headings.isClerical(clock.names()))
                .thenComparing(clock -> clock.date() != null)
                .thenComparing(clock -> clock.time() != null || moments.contains(clock.date()))
                .thenComparing(this::isAbsolute)
                .thenComparing(clock -> !Headings.isLocal(clock.names()))
                .thenComparing(clock -> !isEnd(clock.name()))
                .thenComparing(clock -> clock.numbering() == null)
                .thenComparing(clock -> Headings.side(clock.name()) == Side.START));
  }

  /** Tells whether only each day's first row has the date, as under a merged cell. */
  private boolean isFilledDown(Clock clock) {
    return clock.date() != null
        && clock.time() != null
        && 2 * sample(clock.date().stamps()).size() < sample(clock.time().stamps()).size();
  }

  private boolean isAbsolute(Clock clock) {
    return isUtc(clock.names())
        || sample(clock::stamp).stream().allMatch(stamp -> stamp.offset() != Timestamp.NONE);
  }

  private boolean isDated() {
    return !moments.isEmpty() || !dates.isEmpty();
  }

  private TimePart written(Column column) {
    List<String> sample = frame.sample(column.index());
    IntFunction<String> cells = row -> frame.table().cell(row, column.index());
    long hours = sample.stream().filter(cell -> TimestampParser.hourRange(cell) != null).count();
    if (hours > 0.8 * sample.size()) {
      return new TimePart(column, row -> TimestampParser.hourRange(cells.apply(row)));
    }
    TimestampParser parser = TimestampParser.suiting(sample);
    return new TimePart(column, row -> parser.parse(cells.apply(row)));
  }

  private void sort(TimePart part) {
    List<Timestamp> sample = sample(part.stamps());
    if (2 * sample.stream().filter(stamp -> stamp.day() == null).count() > sample.size()) {
      times.add(part);
    } else if (sample.stream().map(stamp -> Math.max(0, stamp.minute())).distinct().count() > 1) {
      moments.add(part);
    } else if (!sample.isEmpty()) {
      dates.add(part);
    }
  }

  private List<Timestamp> sample(IntFunction<Timestamp> stamps) {
    return IntStream.of(frame.sampleRows()).mapToObj(stamps).filter(Objects::nonNull).toList();
  }

  private static boolean isEnd(String name) {
    return Headings.side(name) == Side.END;
  }

  private static boolean isUtc(String name) {
    return Zones.namedIn(name).equals(List.of(ZoneOffset.UTC));
  }
}
