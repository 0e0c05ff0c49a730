package org.gridwright.series.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Stamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;

/** Turns a series into the values of a profile: on a study's step, clock and units. */
public final class Conversion {
  /**
   * What a profile needs to know of a study. It is a copy, so a conversion can run on any thread.
   *
   * @param timeZone null if the study has none
   */
  public record Target(int stepMinutes, String timeZone, String currency) {
    /** Takes them from a study. */
    public static Target of(Study study) {
      Horizon horizon = study.getHorizon();
      String zone = horizon == null ? null : horizon.getTimeZone();
      return new Target(
          horizon == null ? 0 : horizon.getStepMinutes(),
          zone == null || zone.isBlank() ? null : zone,
          study.getCurrency() == null ? "" : study.getCurrency());
    }
  }

  /**
   * The values of a profile, and what they are in.
   *
   * @param newZone the zone that the user gave a study that had none, or null
   */
  public record Result(double[] values, String unit, ZoneId newZone) {
    /** Stores the values in a study, and the zone that they run on. */
    public Profile putInto(Study study, String id) {
      if (newZone != null) {
        study.getHorizon().setTimeZone(Zones.name(newZone));
      }
      return Profiles.put(study, id, values);
    }
  }

  private static final int DIGITS = 12;

  private final Series series;
  private final Target target;
  private final Choices choices;
  private final Account account;

  private Conversion(Series series, Target target, Choices choices, Account account) {
    this.series = series;
    this.target = target;
    this.choices = choices;
    this.account = account;
  }

  /** Converts a series, and tells the account what that took. */
  public static Result of(Series series, Target target, Choices choices, Account account)
      throws ImportException {
    if (target.stepMinutes <= 0 || Stamp.DAY % target.stepMinutes != 0) {
      throw new ImportException("The study needs a horizon whose step divides a day.");
    }
    if (series.unit() == null) {
      throw new ImportException(
          "The file does not make the unit of " + Words.quote(series.name()) + " clear.",
          Setting.UNIT,
          Unit.EXAMPLES);
    }
    return new Conversion(series, target, choices, account).convert();
  }

  /** Rounds to significant digits, so that a study does not show those that arithmetic made up. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private Result convert() throws ImportException {
    ZoneId zone = studyZone();
    long start = series.start() + shift(zone);
    long end = start + (long) series.values().length * series.stepMinutes();
    Integer year = choices.whole(Setting.YEAR);
    if (year != null && series.typical()) {
      account.warn("The series is a typical year, so the choice of a year has no effect.");
    }
    Span span = Span.of(start, end, series.typical() ? null : year, account);
    double[] values = resample(filled(start, span), start, span);
    Double per = choices.positive(Setting.PER);
    Unit.Kind kind = series.unit().kind();
    double factor = series.unit().factor() / (per == null ? 1 : per);
    double scale = kind == Unit.Kind.ENERGY ? factor * 60 / series.stepMinutes() : factor;
    Arrays.setAll(values, i -> round(values[i] * scale, DIGITS));
    String unit = kind == Unit.Kind.PRICE ? target.currency + "/kWh" : "kW";
    unit = kind == Unit.Kind.SHARE || kind != Unit.Kind.PRICE && per != null ? "share" : unit;
    reportUnits(unit, per);
    check(values, unit);
    return new Result(values, unit, target.timeZone == null ? zone : null);
  }

  private ZoneId studyZone() throws ImportException {
    ZoneId chosen = choices.zone(Setting.STUDY_ZONE);
    if (target.timeZone == null) {
      return chosen;
    }
    ZoneId zone = Zones.parse(target.timeZone).orElse(null);
    if (zone == null || chosen != null && !chosen.equals(zone)) {
      throw new ImportException(
          "The study's time zone is %s%s. Change it in the study's horizon."
              .formatted(
                  Words.quote(target.timeZone), zone == null ? ", which is unknown" : " already"));
    }
    return zone;
  }

  /** Returns the minutes from the series' own axis to the study's standard time. */
  private int shift(ZoneId zone) throws ImportException {
    if (series.zone() == null) {
      if (series.typical()) {
        account.note("Its hours are taken as the study's standard time.");
      } else if (zone == null) {
        account.warn(
            "Neither the file nor the study has a time zone, so the stamps are kept as they are.");
      } else {
        throw new ImportException(
            "The file does not say which time zone its stamps are in.",
            Setting.ZONE,
            "ZONE, such as " + Zones.name(zone) + " or UTC");
      }
      return 0;
    }
    long middle = series.start() + (long) series.values().length * series.stepMinutes() / 2;
    ZoneOffset offset =
        Series.standardOffset(
            zone == null ? Objects.requireNonNullElse(series.leastOffset(), series.zone()) : zone,
            series.typical() ? null : middle);
    if (zone == null && series.zone().equals(ZoneOffset.UTC)) {
      throw new ImportException(
          "The file is in UTC, and the study has no time zone.",
          Setting.STUDY_ZONE,
          Zones.EXAMPLES);
    }
    if (zone == null) {
      account.warn(
          "The study has no time zone, so it is taken to run on "
              + Zones.name(offset)
              + ", as the file does.",
          Setting.STUDY_ZONE,
          Zones.EXAMPLES);
    } else {
      account.note("Put on the study's standard time, " + Zones.name(offset) + ".");
    }
    return offset.getTotalSeconds() / 60;
  }

  private double[] filled(long start, Span span) throws ImportException {
    Fill fill = choices.oneOf(Setting.FILL, Fill.class);
    int step = series.stepMinutes();
    int[] gaps =
        IntStream.range(
                (int) ((span.from() - start) / step), (int) ((span.to() - start + step - 1) / step))
            .filter(i -> Double.isNaN(series.values()[i]))
            .toArray();
    if (gaps.length == 0) {
      return series.values();
    }
    if (fill == null) {
      throw new ImportException(
          "%s no value, first at %s (near line %d)."
              .formatted(
                  Words.count(gaps.length, "interval") + (gaps.length == 1 ? " has" : " have"),
                  series.stamp(gaps[0]),
                  series.lines()[gaps[0]]),
          Setting.FILL,
          Choices.spellings(Fill.class));
    }
    account.note(
        "Filled "
            + Words.count(gaps.length, "missing value")
            + " ("
            + Choices.spelling(fill)
            + ").");
    return fill.apply(series, start);
  }

  /** Each step gets the mean over the minutes that fall in it, which conserves energy. */
  private double[] resample(double[] values, long start, Span span) {
    int from = series.stepMinutes();
    int to = target.stepMinutes;
    double[] sums = new double[span.days() * Stamp.DAY / to];
    long[] minutes = new long[sums.length];
    long place = span.place();
    for (long time = span.from(); time < span.to(); ) {
      long length = Math.min(from - (time - start) % from, to - place % to);
      length = Math.min(length, span.to() - time);
      int step = (int) (place / to % sums.length);
      sums[step] += values[(int) ((time - start) / from)] * length;
      minutes[step] += length;
      time += length;
      place += length;
    }
    Arrays.setAll(sums, step -> sums[step] / minutes[step]);
    if (from != to) {
      account.note(
          "%s from steps of %d minutes to steps of %d."
              .formatted(from < to ? "Averaged" : "Spread", from, to));
    }
    return sums;
  }

  private void reportUnits(String unit, Double per) {
    Unit from = series.unit();
    boolean physical = from.kind() == Unit.Kind.POWER || from.kind() == Unit.Kind.ENERGY;
    String source = from.symbol() + (from.kind() == Unit.Kind.ENERGY ? " in each interval" : "");
    if (per != null && physical) {
      account.note("Converted " + source + " to a share of " + Words.figure(per) + " kW.");
    } else if (from.factor() != 1 || from.kind() == Unit.Kind.ENERGY) {
      account.note(
          "Converted " + source + " to " + (unit.equals("share") ? "a share" : unit) + ".");
    }
    if (per != null && !physical) {
      account.note("Divided by " + Words.figure(per) + ".");
    }
    String money = target.currency.strip().toUpperCase(Locale.ROOT);
    if (per == null && money.matches("[A-Z]{3}") && !from.currency().matches("|" + money)) {
      account.warn(
          "The prices are in %s and the study is in %s; no rate of exchange is applied."
              .formatted(from.currency(), money),
          Setting.PER,
          "NUMBER, the " + from.currency() + " that one " + money + " buys");
    }
  }

  private void check(double[] values, String unit) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    if (unit.equals("share") && (all.getMax() > 1.05 || all.getMax() < 0.01)) {
      account.warn(
          "The peak is "
              + Words.figure(all.getMax())
              + " times the capacity. Check the unit, and that the capacity is in kW.");
    }
    if (all.getMin() < 0 && series.unit().kind() != Unit.Kind.PRICE) {
      account.warn("Some values are negative, which a load or an output must not be.");
    }
    double[] read = Arrays.stream(series.values()).filter(value -> !Double.isNaN(value)).toArray();
    if (series.unit().kind() == Unit.Kind.ENERGY
        && read[read.length - 1] > read[0]
        && IntStream.range(1, read.length).allMatch(i -> read[i] >= read[i - 1])) {
      account.warn(
          "The values never fall, like a meter's running total. They are read as the energy of each interval.");
    }
  }
}
