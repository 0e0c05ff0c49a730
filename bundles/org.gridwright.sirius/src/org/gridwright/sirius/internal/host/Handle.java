package org.gridwright.sirius.internal.host;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An object or a class of Sirius's, which the build cannot compile against. */
record Handle(Object value) {
  /** Some calls are made for each of a thousand rows. */
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
          return Stream.of(type.getMethods()).collect(Collectors.groupingBy(Method::getName));
        }
      };

  /** Returns the singleton that a class keeps in its field {@code INSTANCE}. */
  static Handle instanceOf(Class<?> type) {
    try {
      return new Handle(type.getField("INSTANCE").get(null));
    } catch (ReflectiveOperationException e) {
      throw missing(type.getName() + ".INSTANCE", e);
    }
  }

  /** Makes an object with the public constructor that takes the arguments. */
  static Handle construct(Class<?> type, Object... arguments) {
    try {
      for (Constructor<?> constructor : type.getConstructors()) {
        if (takes(constructor, arguments)) {
          return new Handle(constructor.newInstance(arguments));
        }
      }
      throw missing("new " + type.getName(), null);
    } catch (ReflectiveOperationException e) {
      throw missing("new " + type.getName(), e);
    }
  }

  static IllegalStateException missing(String what, Exception cause) {
    return new IllegalStateException("This version of Sirius has no " + what, cause);
  }

  /** Calls the public method that takes the arguments; a static one if this is a class. */
  Handle call(String name, Object... arguments) {
    Class<?> type = value instanceof Class<?> itself ? itself : value.getClass();
    for (Method method : METHODS.get(type).getOrDefault(name, List.of())) {
      if (takes(method, arguments)) {
        return new Handle(invoke(method, arguments));
      }
    }
    throw missing(type.getName() + "." + name, null);
  }

  private static boolean takes(Executable method, Object[] arguments) {
    MethodType boxed = MethodType.methodType(void.class, method.getParameterTypes()).wrap();
    return boxed.parameterCount() == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(i -> boxed.parameterType(i).isInstance(arguments[i]));
  }

  private Object invoke(Method method, Object[] arguments) {
    try {
      return method.invoke(Modifier.isStatic(method.getModifiers()) ? null : value, arguments);
    } catch (IllegalAccessException e) {
      throw missing(method.toString(), e);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause().getMessage(), e.getCause());
    }
  }
}
