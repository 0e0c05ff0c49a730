package org.gridwright.model.internal.xmi;

import static org.gridwright.model.text.Words.offer;
import static org.gridwright.model.text.Words.quote;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.io.Decimals;

/** Turns the value of an attribute into text and back. */
final class AttributeText {
  private static final String EMPTY = "%00";

  private AttributeText() {}

  static String format(EAttribute attribute, Object value) {
    if (value instanceof Double number) {
      return Decimals.format(number);
    } else if (value instanceof double[] numbers) {
      StringBuilder text = new StringBuilder();
      for (double number : numbers) {
        text.append(text.isEmpty() ? "" : " ").append(Decimals.format(number));
      }
      return text.toString();
    }
    return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
  }

  /** Throws an {@link IllegalArgumentException} whose message gives the cause and a remedy. */
  static Object parse(EAttribute attribute, String text) {
    return attribute.isMany()
        ? split(text).stream().map(one -> parseOne(attribute, one)).toList()
        : parseOne(attribute, text);
  }

  /** Puts spaces between the values of a list, and so must escape those inside them. */
  static String join(List<String> values) {
    return values.stream()
        .map(value -> value.isEmpty() ? EMPTY : value.replace("%", "%25").replace(" ", "%20"))
        .collect(Collectors.joining(" "));
  }

  static List<String> split(String text) {
    return Arrays.stream(text.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.equals(EMPTY) ? "" : word.replace("%20", " ").replace("%25", "%"))
        .toList();
  }

  private static Object parseOne(EAttribute attribute, String text) {
    EDataType type = attribute.getEAttributeType();
    Class<?> holder = EcoreUtil.wrapperClassFor(type.getInstanceClass());
    if (holder == String.class) {
      return FeatureInfo.of(attribute).isMonth() || attribute.isID() ? text.strip() : text;
    } else if (holder == Double.class) {
      return number(text.strip());
    } else if (holder == double[].class) {
      return numbers(text);
    } else if (holder == int[].class) {
      return wholeNumbers(text);
    } else if (holder == Integer.class) {
      return whole(number(text.strip()), text.strip());
    } else if (holder == Boolean.class) {
      return Boolean.valueOf(choice(text, List.of("true", "false")));
    } else if (type instanceof EEnum choices) {
      List<String> words = choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
      return EcoreUtil.createFromString(type, choice(text, words));
    }
    return EcoreUtil.createFromString(type, text);
  }

  private static String choice(String text, List<String> words) {
    if (!words.contains(text.strip())) {
      throw new IllegalArgumentException(quote(text) + " is not allowed. " + offer(text, words));
    }
    return text.strip();
  }

  private static double number(String text) {
    try {
      return Decimals.parse(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(notANumber(text), e);
    }
  }

  private static int whole(double number, String text) {
    if (number != Math.rint(number)) {
      throw new IllegalArgumentException(quote(text) + " is not a whole number. Round it.");
    } else if (number != (int) number) {
      throw new IllegalArgumentException(quote(text) + " is far past the limit. Lower it.");
    }
    return (int) number;
  }

  private static int[] wholeNumbers(String text) {
    double[] numbers = numbers(text);
    int[] whole = new int[numbers.length];
    for (int i = 0; i < whole.length; i++) {
      try {
        whole[i] = whole(numbers[i], Decimals.format(numbers[i]));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("At position " + (i + 1) + ", " + e.getMessage(), e);
      }
    }
    return whole;
  }

  private static double[] numbers(String text) {
    // Room for numbers of five characters and a space, so that a long list is seldom copied.
    double[] numbers = new double[1 + text.length() / 6];
    int count = 0;
    int from = 0;
    while (from < text.length()) {
      int to = from;
      while (to < text.length() && text.charAt(to) > ' ') {
        to++;
      }
      if (to > from) {
        if (count == numbers.length) {
          numbers = Arrays.copyOf(numbers, 2 * count);
        }
        try {
          numbers[count++] = Decimals.parse(text, from, to);
        } catch (NumberFormatException e) {
          throw new IllegalArgumentException(
              "At position " + count + ", " + notANumber(text.substring(from, to)), e);
        }
      }
      from = to + 1;
    }
    return Arrays.copyOf(numbers, count);
  }

  private static String notANumber(String text) {
    String quoted = quote(text);
    if (text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
      return "%s has a decimal comma or a thousands separator. Write %s or %s."
          .formatted(quoted, text.replace(',', '.'), text.replace(",", ""));
    } else if (text.matches("[+-]?\\d{0,20},\\d{1,20}([eE][+-]?\\d{1,3})?")) {
      return "%s has a decimal comma. Write %s.".formatted(quoted, text.replace(',', '.'));
    } else if (text.endsWith("%")) {
      return quoted + " is a percentage. Write a fraction, such as 0.05 for 5%.";
    } else if (text.contains(",") || text.contains(";")) {
      return quoted + " is not a number. Use a decimal point, and only spaces between numbers.";
    }
    return quoted + " is not a number. Write digits with a decimal point and no unit.";
  }
}
