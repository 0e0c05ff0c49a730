package org.gridwright.analysis.sweep;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;

/**
 * A number to vary, and its values.
 *
 * @param path what it is in the study
 * @param relative whether the values multiply the study's own
 * @param values ascending, each once
 */
public record Parameter(String path, boolean relative, List<Double> values) {
  private static final String FORM =
      "Write NAME=FROM:TO:STEP or NAME=A,B,C, such as incentiveFactor=0:3:0.25, with decimal points.";

  /**
   * Reads {@code NAME=FROM:TO:STEP} or {@code NAME=A,B,C}, with {@code *=} for factors.
   *
   * @throws PlanningException if it is neither
   */
  public static Parameter parse(String text) {
    int sign = text.lastIndexOf('=');
    String path = text.substring(0, Math.max(0, sign)).strip();
    boolean relative = path.endsWith("*");
    path = path.substring(0, path.length() - (relative ? 1 : 0)).strip();
    String values = text.substring(sign + 1);
    String[] range = values.split(":", -1);
    if (path.isEmpty() || range.length != 1 && range.length != 3) {
      throw refusal(text, FORM);
    }
    Stream<BigDecimal> numbers =
        range.length == 1
            ? Stream.of(values.split(",", -1)).map(each -> number(each, text))
            : range(number(range[0], text), number(range[1], text), number(range[2], text), text);
    return new Parameter(
        path, relative, numbers.map(BigDecimal::doubleValue).sorted().distinct().toList());
  }

  /** In decimals, so that three steps of 0.1 are 0.3 and the end is not missed. */
  private static Stream<BigDecimal> range(
      BigDecimal from, BigDecimal to, BigDecimal step, String text) {
    if (step.signum() == 0 || to.subtract(from).signum() == -step.signum()) {
      throw refusal(text, "The step does not lead from the first value to the last. " + FORM);
    }
    BigDecimal steps = to.subtract(from).divideToIntegralValue(step);
    if (steps.compareTo(BigDecimal.valueOf(Grid.MOST_POINTS)) >= 0) {
      throw Grid.tooLarge();
    }
    return Stream.iterate(from, step::add).limit(steps.intValue() + 1L);
  }

  private static BigDecimal number(String number, String text) {
    try {
      // A value that is not finite is refused here too.
      return BigDecimal.valueOf(Decimals.parse(number.strip()));
    } catch (NumberFormatException e) {
      throw refusal(text, Words.quote(number.strip()) + " is not a number. " + FORM);
    }
  }

  private static PlanningException refusal(String text, String why) {
    return PlanningException.refusal("Cannot vary " + Words.quote(text) + ". " + why);
  }

  /** Returns its name in tables and charts. */
  public String name() {
    return relative ? path + "*" : path;
  }

  /** Returns a text that {@link #parse} reads back. */
  String text() {
    return values.stream().map(Decimals::format).collect(Collectors.joining(",", name() + "=", ""));
  }
}
