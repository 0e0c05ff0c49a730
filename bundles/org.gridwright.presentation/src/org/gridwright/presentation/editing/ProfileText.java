package org.gridwright.presentation.editing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;

/** A profile's values as the text that is typed or pasted, and as days to draw. */
public final class ProfileText {
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final Pattern SEPARATOR = Pattern.compile(",?[\\s;]+|,$");

  private final NumberText numbers;

  /** Writes and reads numbers for the locale. */
  public ProfileText(Locale locale) {
    numbers = new NumberText(locale);
  }

  /** The steps of the study's day; 24 while its step does not divide a day. */
  public static int stepsPerDay(Study study) {
    int minutes = study.getHorizon() == null ? 0 : study.getHorizon().getStepMinutes();
    return minutes > 0 && MINUTES_PER_DAY % minutes == 0 ? MINUTES_PER_DAY / minutes : 24;
  }

  /** The values of the profile, which a file may have left out. */
  public static double[] valuesOf(Profile profile) {
    return profile.getValues() == null ? new double[0] : profile.getValues();
  }

  /** What so many values stand for, or nothing if no profile has that length. */
  public static Optional<String> shape(int length, int steps) {
    if (length == 1) {
      return Optional.of("constant");
    }
    return Optional.ofNullable(
        switch (length % steps == 0 ? length / steps : 0) {
          case 1 -> "one day";
          case 12 -> "a day for each month";
          case 365, 366 -> "a whole year";
          default -> null;
        });
  }

  /** Says when a value holds: "07:00–08:00", "Feb, 07:00–08:00" or "3 Feb, 07:00–08:00". */
  public static String timeOf(int index, int length, int steps, Formats formats) {
    if (shape(length, steps).isEmpty()) {
      return "Value " + (index + 1);
    }
    int step = index % steps;
    String hours =
        formats.time(24.0 * step / steps) + "–" + formats.time(24.0 * (step + 1) / steps);
    int days = length / steps;
    if (days <= 1) {
      return hours;
    }
    LocalDate newYear = LocalDate.of(days == 366 ? 2000 : 2001, 1, 1);
    LocalDate day =
        days == 12 ? newYear.plusMonths(index / steps) : newYear.plusDays(index / steps);
    return DateTimeFormatter.ofPattern(days == 12 ? "LLL" : "d MMM", formats.locale()).format(day)
        + ", "
        + hours;
  }

  /** The mean over its days of each step, for a preview. */
  public static double[] meanDay(double[] values, int steps) {
    if (values.length == 0 || values.length % steps != 0) {
      return values;
    }
    double[] day = new double[steps];
    for (int i = 0; i < values.length; i++) {
      day[i % steps] += values[i] * steps / values.length;
    }
    return day;
  }

  /** One day on each line. */
  public String format(double[] values, int steps) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      text.append(i == 0 ? "" : i % steps == 0 ? "\n" : "  ").append(numbers.format(values[i], 0));
    }
    return text.toString();
  }

  /**
   * Reads numbers that are set apart by spaces, tabs, lines, semicolons or a comma and a space.
   *
   * @throws BadValueException if there is none, or something else stands among them
   */
  public double[] parse(String text) {
    String[] words =
        SEPARATOR.splitAsStream(text).filter(word -> !word.isEmpty()).toArray(String[]::new);
    if (words.length == 0) {
      throw new BadValueException("Type or paste at least one number.");
    }
    double[] values = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      try {
        boolean perCent = words[i].endsWith("%");
        values[i] =
            numbers.parse(
                words[i].substring(0, words[i].length() - (perCent ? 1 : 0)), perCent ? 2 : 0);
      } catch (BadValueException e) {
        throw new BadValueException("Value " + (i + 1) + ": " + e.getMessage());
      }
    }
    return values;
  }
}
