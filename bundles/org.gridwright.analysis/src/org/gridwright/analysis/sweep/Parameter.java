package org.gridwright.analysis.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.UnitText;

/**
 * A number to vary, and its values.
 *
 * @param path what it is in the study
 * @param relative whether the values multiply the study's own
 * @param values ascending, each once
 */
public record Parameter(String path, boolean relative, List<Double> values) {
  private static final String FORM =
      "Write NAME=FROM:TO:STEP or NAME=A,B,C, such as incentiveFactor=0:3:0.25 or discountRate=4%:8%:2%.";

  /**
   * Knows the number that a name stands for.
   *
   * @param hasDecimalComma if so, only semicolons part a list
   * @param value reads one value, or one factor if it is told that the values are relative
   */
  record Reader(String path, boolean hasDecimalComma, ToDoubleBiFunction<String, Boolean> value) {}

  /**
   * Reads {@code NAME=FROM:TO:STEP} or {@code NAME=A,B,C}, with {@code *=} for factors.
   *
   * @throws PlanningException if it is neither
   */
  static Parameter parse(String text, Function<String, Reader> readers) {
    int sign = text.lastIndexOf('=');
    String name = text.substring(0, Math.max(0, sign)).strip();
    boolean relative = name.endsWith("*");
    name = name.substring(0, name.length() - (relative ? 1 : 0)).strip();
    String values = text.substring(sign + 1);
    String[] range = values.split(":", -1);
    if (name.isEmpty() || range.length != 1 && range.length != 3) {
      throw refusal(text, FORM);
    }
    Reader reader = readers.apply(name);
    String separator = reader.hasDecimalComma || values.contains(";") ? ";" : ",";
    String[] words = range.length == 3 ? range : values.split(separator, -1);
    List<BigDecimal> given = new ArrayList<>();
    boolean bare = false;
    for (String word : words) {
      try {
        given.add(BigDecimal.valueOf(reader.value.applyAsDouble(word.strip(), relative)));
      } catch (BadValueException e) {
        throw refusal(text, e.getMessage());
      }
      bare |= !UnitText.hasUnit(word) && given.get(given.size() - 1).signum() != 0;
    }
    if (bare && Stream.of(words).anyMatch(UnitText::hasUnit)) {
      throw refusal(text, "Give every value its unit, as in 4%:8%:2%, or none.");
    }
    Stream<BigDecimal> numbers =
        range.length == 1 ? given.stream() : range(given.get(0), given.get(1), given.get(2), text);
    return new Parameter(
        reader.path, relative, numbers.map(BigDecimal::doubleValue).sorted().distinct().toList());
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

  private static PlanningException refusal(String text, String why) {
    return PlanningException.refusal("Cannot vary " + Words.quote(text) + ". " + why);
  }

  /** Returns its name in files. */
  public String name() {
    return relative ? path + "*" : path;
  }

  /** Returns an argument that {@link Variables#argument} reads back. */
  public String text() {
    return values.stream().map(Decimals::format).collect(Collectors.joining(",", name() + "=", ""));
  }
}
