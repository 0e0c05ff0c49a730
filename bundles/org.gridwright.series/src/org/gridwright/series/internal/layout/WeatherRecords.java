package org.gridwright.series.internal.layout;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Day;
import org.gridwright.series.cells.DecimalMark;
import org.gridwright.series.cells.Numeral;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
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
 * An EnergyPlus weather file (EPW): eight records about the place, then one for each hour, on its
 * standard time. The format fixes the columns and their codes for a missing value.
 */
final class WeatherRecords implements Layout {
  private static final int OPENING_ROWS = 20;
  private static final int ZONE = 8;
  private static final int RECORDS_AN_HOUR = 2;
  private static final List<String> FIRST_COLUMNS =
      List.of("Year", "Month", "Day", "Hour", "Minute", "Flags");
  private static final int TIME_COLUMNS = 5;

  /** A column, and the value from which on it is missing. */
  private record Field(String name, double missing) {}

  private static final List<Field> FIELDS =
      List.of(
          new Field("Dry Bulb Temperature (C)", 99.9),
          new Field("Dew Point Temperature (C)", 99.9),
          new Field("Relative Humidity (%)", 999),
          new Field("Atmospheric Station Pressure (Pa)", 999_999),
          new Field("Extraterrestrial Horizontal Radiation (Wh/m2)", 9999),
          new Field("Extraterrestrial Direct Normal Radiation (Wh/m2)", 9999),
          new Field("Horizontal Infrared Radiation Intensity (Wh/m2)", 9999),
          new Field("Global Horizontal Radiation (Wh/m2)", 9999),
          new Field("Direct Normal Radiation (Wh/m2)", 9999),
          new Field("Diffuse Horizontal Radiation (Wh/m2)", 9999),
          new Field("Global Horizontal Illuminance (lux)", 999_900),
          new Field("Direct Normal Illuminance (lux)", 999_900),
          new Field("Diffuse Horizontal Illuminance (lux)", 999_900),
          new Field("Zenith Luminance (cd/m2)", 9999),
          new Field("Wind Direction (degrees)", 999),
          new Field("Wind Speed (m/s)", 999),
          new Field("Total Sky Cover (tenths)", 99),
          new Field("Opaque Sky Cover (tenths)", 99),
          new Field("Visibility (km)", 9999),
          new Field("Ceiling Height (m)", 99_999),
          new Field("Present Weather Observation", Double.POSITIVE_INFINITY),
          new Field("Present Weather Codes", Double.POSITIVE_INFINITY),
          new Field("Precipitable Water (mm)", 999),
          new Field("Aerosol Optical Depth", 0.999),
          new Field("Snow Depth (cm)", 999),
          new Field("Days Since Last Snowfall", 99),
          new Field("Albedo", 999),
          new Field("Liquid Precipitation Depth (mm)", 999),
          new Field("Liquid Precipitation Quantity (h)", 99));

  private static final Map<Integer, String> SHORT_NAMES = Map.of(13, "GHI", 14, "DNI", 15, "DHI");

  private final Table table;
  private final int periodsRow;
  private final List<Column> columns = new ArrayList<>();

  WeatherRecords(Table table) throws ImportException {
    this.table = table;
    periodsRow = find(table, "DATA PERIODS");
    if (periodsRow < 0 || periodsRow == table.size() - 1) {
      throw new ImportException(
          "It starts as an EnergyPlus weather file, but has no DATA PERIODS with hours below.");
    }
    Stream.concat(FIRST_COLUMNS.stream(), FIELDS.stream().map(Field::name))
        .limit(Math.max(FIRST_COLUMNS.size(), table.width(firstRow())))
        .forEach(
            name -> {
              int index = columns.size();
              columns.add(
                  new Column(
                      index,
                      name,
                      List.of(name, SHORT_NAMES.getOrDefault(index, name)),
                      CellKind.NUMBER));
            });
  }

  static boolean fits(Table table) {
    return find(table, "LOCATION") >= 0
        && (find(table, "DATA PERIODS") >= 0 || find(table, "DESIGN CONDITIONS") >= 0);
  }

  private static int find(Table table, String record) {
    return IntStream.range(0, Math.min(table.size(), OPENING_ROWS))
        .filter(row -> table.cell(row, 0).equalsIgnoreCase(record))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public List<Column> series() {
    return columns.subList(FIRST_COLUMNS.size(), columns.size());
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<Column> timeColumns() {
    return columns.subList(0, TIME_COLUMNS);
  }

  @Override
  public int firstRow() {
    return IntStream.range(periodsRow + 1, table.size())
        .filter(this::isHour)
        .findFirst()
        .orElse(periodsRow + 1);
  }

  @Override
  public Readings read(Column column, Choices choices, Account account) throws ImportException {
    RowFilter.refuse(choices);
    if (!series().contains(column)) {
      throw new ImportException(
          Words.quote(column.name()) + " is not a series.", Setting.COLUMN, "NAME");
    }
    int records = whole(periodsRow, RECORDS_AN_HOUR, 1, 60, "number of records in an hour");
    if (60 % records != 0) {
      throw new ImportException(
          table.place(periodsRow) + ": " + records + " records do not divide an hour.");
    }
    int step = 60 / records;
    double missing = FIELDS.get(column.index() - FIRST_COLUMNS.size()).missing;
    int[] rows = IntStream.range(firstRow(), table.size()).filter(this::isHour).toArray();
    boolean actual = isActual(rows);
    List<Reading> readings = new ArrayList<>();
    for (int row : rows) {
      Day day = day(row, actual);
      // An hour is numbered by its end. Its minute is 0 or 60, unless it has several records.
      int minute = records == 1 ? 0 : Math.floorMod(whole(row, 4, 0, 60, "minute") - step, 60);
      int start = 60 * (whole(row, 3, 1, 24, "hour") - 1) + minute;
      int cell = number(row, column.index()) >= missing ? Reading.NO_CELL : column.index();
      readings.add(new Reading(row, cell, Timestamp.of(day, start)));
    }
    if (account.detected(Setting.SEPARATOR).filter("comma"::equals).isPresent()) {
      account.detect(Setting.DECIMAL, "point");
    }
    return new Readings(
        table,
        readings,
        Side.START,
        true,
        step,
        zone(),
        Unit.find(column.name()).orElse(null),
        Readings.Keys.NONE);
  }

  /**
   * Tells whether each day follows the one before. A typical year takes its months from many years,
   * and has no 29 February even if it names a leap year.
   */
  private boolean isActual(int[] rows) throws ImportException {
    Day before = null;
    for (int row : rows) {
      Day day = day(row, true);
      boolean newYear = before != null && before.first() == 12 && day.first() == 1;
      boolean skipsLeapDay =
          before != null
              && before.first() == 2
              && before.second() == 28
              && day.first() == 3
              && Year.isLeap(day.year());
      if (day.year() < 1900
          || day.year() > 2199
          || skipsLeapDay
          || before != null && day.year() != before.year() + (newYear ? 1 : 0)) {
        return false;
      }
      before = day;
    }
    return true;
  }

  private boolean isHour(int row) {
    return table.width(row) > 2 && !Body.isAside(table, row);
  }

  private Day day(int row, boolean actual) throws ImportException {
    int year = actual ? whole(row, 0, 0, 9999, "year") : Day.NO_YEAR;
    return new Day(
        whole(row, 1, 1, 12, "month"), whole(row, 2, 1, 31, "day"), year, Day.Form.CLEAR);
  }

  private ZoneHint zone() {
    double hours = number(find(table, "LOCATION"), ZONE);
    return Math.abs(hours) <= 14
        ? new ZoneHint(List.of(Zones.offset((int) Math.round(60 * hours))), false, "its LOCATION")
        : ZoneHint.NONE;
  }

  private int whole(int row, int column, int least, int most, String what) throws ImportException {
    double value = number(row, column);
    if (!(value >= least && value <= most) || value % 1 != 0) {
      throw new ImportException(
          "%s: %s is no %s of an EnergyPlus weather file."
              .formatted(table.place(row), Words.quote(table.cell(row, column)), what));
    }
    return (int) value;
  }

  /** The format groups no thousands, so a comma is a spreadsheet's decimal mark. */
  private double number(int row, int column) {
    Numeral numeral = Numeral.of(table.cell(row, column).replace(',', '.'));
    return numeral == null ? Double.NaN : numeral.value(DecimalMark.POINT);
  }
}
