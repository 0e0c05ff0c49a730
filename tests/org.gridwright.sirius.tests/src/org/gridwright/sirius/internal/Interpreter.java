package org.gridwright.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Evaluates the only expressions that the viewpoint may hold: a path of features, or one call of a
 * service. Where Sirius would leave a label blank, this fails.
 */
final class Interpreter {
  static final List<Method> SERVICES =
      Design.below(Design.ROOT, "ownedJavaExtensions")
          .flatMap(
              it -> Stream.of(load(it.getAttribute("qualifiedClassName")).getDeclaredMethods()))
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .toList();

  private static final Pattern CALL = Pattern.compile("aql:(\\w+)\\.(\\w+)\\(([^()]*)\\)");
  private static final Pattern PATH = Pattern.compile("aql:\\w+(\\.\\w+)*");
  private static final String BARE = "service:";

  private Interpreter() {}

  static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError("There is no class " + name, e);
    }
  }

  static boolean isExpression(String text) {
    return text.matches("(aql|service|feature|var|ocl):.*");
  }

  /** Returns the name of the service that an expression calls, or null. */
  static String service(String expression) {
    Matcher call = CALL.matcher(asAql(expression));
    return call.matches() ? call.group(2) : null;
  }

  static Object evaluate(String expression, Map<String, Object> variables) {
    Matcher call = CALL.matcher(asAql(expression));
    if (call.matches()) {
      List<Object> arguments = new ArrayList<>(List.of(value(call.group(1), variables)));
      if (!call.group(3).isEmpty()) {
        Stream.of(call.group(3).split(", ?")).forEach(it -> arguments.add(value(it, variables)));
      }
      return invoke(call.group(2), arguments, expression);
    }
    assertTrue(PATH.matcher(expression).matches(), expression + " has logic of its own");
    String[] steps = expression.substring(4).split("\\.");
    List<?> values = List.of(value(steps[0], variables));
    for (String step : List.of(steps).subList(1, steps.length)) {
      values = values.stream().flatMap(it -> follow((EObject) it, step)).toList();
    }
    return values;
  }

  /** Returns the elements that an expression gives, be it one or several. */
  static List<EObject> elements(String expression, EObject self) {
    return many(evaluate(expression, Map.of("self", self))).map(EObject.class::cast).toList();
  }

  private static String asAql(String expression) {
    return expression.startsWith(BARE) ? expression.replace(BARE, "aql:self.") + "()" : expression;
  }

  private static Object value(String word, Map<String, Object> variables) {
    if (word.startsWith("'") || word.equals("false")) {
      return word.replace("'", "");
    }
    assertNotNull(variables.get(word), "There is no variable " + word);
    return variables.get(word);
  }

  private static Stream<?> follow(EObject element, String name) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    assertNotNull(feature, element.eClass().getName() + " has no feature " + name);
    return many(element.eGet(feature));
  }

  private static Stream<?> many(Object value) {
    return value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
  }

  private static Object invoke(String name, List<Object> arguments, String expression) {
    List<Method> named = SERVICES.stream().filter(it -> it.getName().equals(name)).toList();
    assertEquals(1, named.size(), "services for " + expression);
    Method service = named.get(0);
    try {
      Object holder = service.getDeclaringClass().getConstructor().newInstance();
      return service.invoke(holder, arguments.toArray());
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new AssertionError(expression + " fails on " + arguments, e);
    }
  }
}
