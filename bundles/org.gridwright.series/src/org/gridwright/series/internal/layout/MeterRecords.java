package org.gridwright.series.internal.layout;

import java.math.BigInteger;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.choices.Side;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Table;
import org.gridwright.series.internal.time.Reading;
import org.gridwright.series.internal.time.Readings;
import org.gridwright.series.internal.time.ZoneHint;

/**
 * Australia's NEM12 meter files. A 200 record opens a channel, each 300 record after it is a day,
 * and 400 records give the quality of parts of that day.
 */
final class MeterRecords implements Layout {
  private static final int OPENING_ROWS = 20;
  private static final int METER = 1;
  private static final int SUFFIX = 4;
  private static final int UNIT = 7;
  private static final int MINUTES = 8;
  private static final int FIRST_VALUE = 2;
  private static final ZoneHint MARKET_TIME =
      new ZoneHint(List.of(ZoneOffset.ofHours(10)), false, "the NEM12 format");

  private final Table table;
  private final Map<String, List<Integer>> channels = new LinkedHashMap<>();

  MeterRecords(Table table) {
    this.table = table;
    for (int row = 0; row < table.size(); row++) {
      if (table.cell(row, 0).equals("200")) {
        channels.computeIfAbsent(table.cell(row, SUFFIX), suffix -> new ArrayList<>()).add(row);
      }
    }
  }

  static boolean fits(Table table) {
    return IntStream.range(0, Math.min(table.size(), OPENING_ROWS))
        .dropWhile(row -> !table.cell(row, 0).equals("200") || table.width(row) <= MINUTES)
        .anyMatch(
            row ->
                table.cell(row, 0).equals("300")
                    && (table.cell(row, 1).matches("\\d{8}") || hasQuality(table, row)));
  }

  /** A spreadsheet may have spoilt the date, as 2.02E+07, and that is then to be named. */
  private static boolean hasQuality(Table table, int row) {
    return IntStream.of(48, 96, 288)
        .anyMatch(count -> table.cell(row, FIRST_VALUE + count).matches("[AEFNSV]\\d*"));
  }

  @Override
  public List<Column> series() {
    List<Column> series = new ArrayList<>();
    for (String suffix : channels.keySet()) {
      series.add(new Column(series.size(), suffix, List.of(suffix), CellKind.NUMBER));
    }
    return series;
  }

  @Override
  public List<Column> columns() {
    return List.of();
  }

  @Override
  public List<Column> timeColumns() {
    return List.of();
  }

  @Override
  public int firstRow() {
    return 0;
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    List<Integer> blocks = ofOneMeter(channels.get(column.name()), choices);
    int first = blocks.get(0);
    int step = 0;
    List<Reading> readings = new ArrayList<>();
    for (int block : blocks) {
      String minutes = table.cell(block, MINUTES);
      if (!minutes.matches("0*(1|5|10|15|30|60)")) {
        throw fault(block, Words.quote(minutes) + " is not the length of an interval.");
      }
      if (!table.cell(block, UNIT).equalsIgnoreCase(table.cell(first, UNIT))) {
        throw fault(block, "the channel's unit changes here. Import each part apart.");
      }
      int length = Integer.parseInt(minutes);
      step = BigInteger.valueOf(step).gcd(BigInteger.valueOf(length)).intValue();
      readDays(block, length, readings);
    }
    account.detect(Setting.DECIMAL, "point");
    Unit unit = Unit.parse(table.cell(first, UNIT)).orElse(null);
    return new Readings(
        table, readings, Side.START, true, step, MARKET_TIME, unit, Readings.Keys.NONE);
  }

  private List<Integer> ofOneMeter(List<Integer> blocks, Choices choices) throws ImportException {
    List<String> meters = blocks.stream().map(row -> table.cell(row, METER)).distinct().toList();
    Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    boolean known = true;
    for (String condition : choices.all(Setting.WHERE)) {
      String[] sides = RowFilter.sides(condition);
      known &=
          sides[0].equalsIgnoreCase("NMI") && meters.stream().anyMatch(sides[1]::equalsIgnoreCase);
      wanted.add(sides[1]);
    }
    if (!known
        || wanted.isEmpty()
            && meters.stream().anyMatch(one -> !one.equalsIgnoreCase(meters.get(0)))) {
      throw new ImportException(
          "One meter must be chosen from " + Words.list(meters) + ".",
          Setting.WHERE,
          "NMI=" + meters.get(0));
    }
    return blocks.stream()
        .filter(row -> wanted.isEmpty() || wanted.contains(table.cell(row, METER)))
        .toList();
  }

  private void readDays(int block, int step, List<Reading> readings) throws ImportException {
    int count = Timestamp.DAY / step;
    for (int row = block + 1; row < table.size() && !table.cell(row, 0).equals("200"); row++) {
      String record = table.cell(row, 0);
      if (record.equals("300")) {
        Day day = Day.parse(table.cell(row, 1));
        String quality = table.cell(row, FIRST_VALUE + count);
        if (day == null || !quality.matches("[A-Za-z]\\d*")) {
          throw fault(row, "a day needs its date, " + count + " values and their quality.");
        }
        for (int i = 0; i < count; i++) {
          int cell = isNull(quality) ? Reading.NO_CELL : FIRST_VALUE + i;
          readings.add(
              new Reading(row, cell, new Timestamp(day, i * step, Timestamp.NONE, false, step)));
        }
      } else if (record.equals("400") && isNull(table.cell(row, 3))) {
        blankOut(row, readings.subList(Math.max(0, readings.size() - count), readings.size()));
      } else if (!record.matches("[1459]00") && table.width(row) > count) {
        throw fault(row, Words.quote(record) + " is not a NEM12 record.");
      }
    }
  }

  /** The format writes 0 where there is no reading, and marks it with the quality N. */
  private static boolean isNull(String quality) {
    return quality.equalsIgnoreCase("N");
  }

  private void blankOut(int row, List<Reading> day) throws ImportException {
    String range = table.cell(row, 1) + " " + table.cell(row, 2);
    int to = range.matches("[1-9]\\d{0,3} \\d{1,4}") ? Integer.parseInt(table.cell(row, 2)) : -1;
    if (to < 0 || to > day.size()) {
      throw fault(row, "these intervals are not in the day above.");
    }
    for (int i = Integer.parseInt(table.cell(row, 1)) - 1; i < to; i++) {
      day.set(i, new Reading(row, Reading.NO_CELL, day.get(i).stamp()));
    }
  }

  private ImportException fault(int row, String cause) {
    return new ImportException(table.place(row) + ": " + cause);
  }
}
