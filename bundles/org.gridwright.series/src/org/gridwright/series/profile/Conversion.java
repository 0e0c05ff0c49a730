package org.gridwright.series.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Money;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;
import org.gridwright.series.internal.time.RunningTotal;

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

  /** The unit of a profile of emissions. */
  static final String EMISSIONS = "kg/kWh";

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

  /** Converts what a series has measured, and tells the account what that took. */
  public static Result of(Series series, Target target, Choices choices, Account account)
      throws ImportException {
    return ofAllRows(Gaps.trimmed(series, account), target, choices, account);
  }

  /** Takes blank rows at the ends for gaps too, so that all columns of a table come out alike. */
  public static Result ofAllRows(Series series, Target target, Choices choices, Account account)
      throws ImportException {
    if (target.stepMinutes <= 0 || Timestamp.DAY % target.stepMinutes != 0) {
      throw new ImportException("The study needs a horizon whose step divides a day.");
    }
    if (series.unit() == null && Unit.isIrradiance(series.name())) {
      throw new ImportException(
          Words.quote(series.name())
              + " is irradiance. It can stand for a panel's output, without its tilt or losses, as a share of 1,000 W/m2.",
          Setting.UNIT,
          "W/m2");
    }
    if (series.unit() == null) {
      throw new ImportException(
          "The file does not make the unit of " + Words.quote(series.name()) + " clear.",
          Setting.UNIT,
          Unit.EXAMPLES);
    }
    if (choices.all(Setting.VALUES).isEmpty() && RunningTotal.surelyIs(series)) {
      throw new ImportException(List.of(RunningTotal.DOUBT));
    }
    return new Conversion(Gaps.withRepeatedHour(series, account), target, choices, account)
        .convert();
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
    double[] filled = Gaps.filled(series, start, span, choices, account);
    int from = series.stepMinutes();
    int to = target.stepMinutes;
    double[] values = new Resampling(filled, start, from, to, span).profile(account);
    if (from != to) {
      account.note(
          "%s from steps of %d minutes to steps of %d."
              .formatted(from < to ? "Averaged" : "Spread", from, to));
    }
    Double per = choices.positive(Setting.PER);
    Unit.Kind kind = series.unit().kind();
    double factor = series.unit().factor() / (per == null ? 1 : per);
    double scale = kind == Unit.Kind.ENERGY ? factor * 60 / series.stepMinutes() : factor;
    Arrays.setAll(values, i -> round(values[i] * scale, DIGITS));
    String unit =
        switch (kind) {
          case PRICE -> target.currency + "/kWh";
          case EMISSIONS -> EMISSIONS;
          case SHARE -> "share";
          case POWER, ENERGY -> per == null ? "kW" : "share";
        };
    reportUnits(unit, per);
    check(values, unit);
    return new Result(values, unit, target.timeZone == null ? zone : null);
  }

  private ZoneId studyZone() throws ImportException {
    ZoneId chosen = choices.zone(Setting.STUDY_ZONE);
    if (target.timeZone == null) {
      // A study runs on standard time, so PDT can only mean its region.
      return choices
          .text(Setting.STUDY_ZONE)
          .filter(Zones::isSummerTime)
          .flatMap(name -> Zones.namedIn(name).stream().findFirst())
          .orElse(chosen);
    }
    ZoneId zone = Zones.named(target.timeZone).orElse(null);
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
            "Neither the file nor the study has a time zone, so the timestamps are kept as they are.");
      } else {
        throw new ImportException(
            "The file does not say which time zone its timestamps are in.",
            Setting.ZONE,
            "ZONE, such as " + Zones.name(zone) + " or UTC");
      }
      return 0;
    }
    long middle = series.start() + (long) series.values().length * series.stepMinutes() / 2;
    ZoneOffset offset =
        Series.standardOffset(
            zone == null ? Objects.requireNonNullElse(series.standardTime(), series.zone()) : zone,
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
              + (series.standardTime() != null && series.standardTime().equals(series.zone())
                  ? ", as the file does. That is an hour off if it is daylight saving time."
                  : ", the file's standard time."),
          Setting.STUDY_ZONE,
          Zones.EXAMPLES);
    } else {
      account.note("Put on the study's standard time, " + Zones.name(offset) + ".");
    }
    return offset.getTotalSeconds() / 60;
  }

  private void reportUnits(String unit, Double per) {
    Unit from = series.unit();
    boolean physical = from.kind() == Unit.Kind.POWER || from.kind() == Unit.Kind.ENERGY;
    String source = from.symbol() + (from.kind() == Unit.Kind.ENERGY ? " in each interval" : "");
    Money ours = Money.parse(target.currency).orElse(null);
    boolean foreign = from.money() != null && ours != null && from.money().isForeignTo(ours);
    if (per != null && physical) {
      account.note("Converted " + source + " to a share of " + Words.figure(per) + " kW.");
    } else if (from.factor() != 1 || from.kind() == Unit.Kind.ENERGY) {
      String result = foreign ? from.money().currency() + " for a kWh" : unit;
      account.note(
          "Converted " + source + " to " + (unit.equals("share") ? "a share" : result) + ".");
    }
    if (per != null && !physical) {
      account.note("Divided by " + Words.figure(per) + ".");
    }
    if (per == null && foreign) {
      String theirs = from.money().currency();
      account.warn(
          "The prices are in %s and the study is in %s; no rate of exchange is applied."
              .formatted(theirs, target.currency.strip()),
          Setting.PER,
          "NUMBER, the " + theirs + " that one " + target.currency.strip() + " buys");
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
  }
}
