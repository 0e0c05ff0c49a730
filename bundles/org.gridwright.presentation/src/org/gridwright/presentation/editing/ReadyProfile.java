package org.gridwright.presentation.editing;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;

/** Made-up curves and prices of a usual size, so that a new drawing solves before it has data. */
public enum ReadyProfile {
  SUN("sun", "Solar output", 12, ReadyProfile::sun),
  WIND(
      "wind",
      "Wind output",
      12,
      (month, hour) -> 0.3 + 0.08 * winter(month) + 0.05 * wave(hour - 3)),
  HOME(
      "home",
      "Household load",
      1,
      (month, hour) -> 0.4 + 0.25 * bump(hour, 7.5, 1.5) + 0.6 * bump(hour, 19, 2.5)),
  WORKDAY("workday", "Business load", 1, (month, hour) -> 0.35 + 0.65 * bump(hour, 14, 4.5)),
  BATCH(
      "evening-batch",
      "Batch run in the evening",
      1,
      (month, hour) -> hour >= 17 && hour < 20 ? 1 : 0),
  GRID_PRICE(
      "grid-price",
      "Grid price with an evening peak",
      1,
      (month, hour) -> 0.08 + 0.01 * bump(hour, 9, 4) + 0.13 * bump(hour, 19, 1.8)),
  WHOLESALE("wholesale", "Flat wholesale tariff", 0, (month, hour) -> 0.14),
  RETAIL("retail", "Flat retail tariff", 0, (month, hour) -> 0.18);

  private final String id;
  private final String label;
  private final int days;
  private final DoubleBinaryOperator byMonthAndHour;

  ReadyProfile(String id, String label, int days, DoubleBinaryOperator byMonthAndHour) {
    this.id = id;
    this.label = label;
    this.days = days;
    this.byMonthAndHour = byMonthAndHour;
  }

  /** What a menu calls it. */
  public String label() {
    return label;
  }

  /** The study's profile of this name, which is added if there is none. */
  Profile in(Study study) {
    return study.getProfiles().stream()
        .filter(profile -> id.equals(profile.getId()))
        .findFirst()
        .orElseGet(() -> addTo(study));
  }

  /** Adds a new profile with these values, at the study's step. */
  public Profile addTo(Study study) {
    int steps = ProfileText.stepsPerDay(study);
    double[] values = new double[Math.max(1, days * steps)];
    for (int i = 0; i < values.length; i++) {
      double hour = (i % steps + 0.5) * 24 / steps;
      values[i] = Math.round(1000 * byMonthAndHour.applyAsDouble(i / steps, hour)) / 1000.0;
    }
    Profile profile = StudyFactory.eINSTANCE.createProfile();
    profile.setId(id);
    profile.setValues(values);
    study.getProfiles().add(profile);
    Names.makeUnique(List.of(profile));
    return profile;
  }

  private static double sun(double month, double hour) {
    double halfDay = 6 - 1.7 * winter(month);
    double fromNoon = Math.abs(hour - 12) / halfDay;
    return fromNoon >= 1 ? 0 : (0.55 - 0.15 * winter(month)) * Math.cos(fromNoon * Math.PI / 2);
  }

  /** 1 at the turn of the year and -1 half a year later. */
  private static double winter(double month) {
    return wave(2 * month + 1);
  }

  private static double wave(double hour) {
    return Math.cos(hour * Math.PI / 12);
  }

  private static double bump(double hour, double peak, double width) {
    return Math.exp(-0.5 * Math.pow((hour - peak) / width, 2));
  }
}
