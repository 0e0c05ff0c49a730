package org.gridwright.sirius.internal.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.Function;

/** Implements interfaces that the build does not have. */
final class Proxies {
  private Proxies() {}

  /** Returns an object that has the methods given by name, and leaves all others to a delegate. */
  static Object of(
      Object delegate, Map<String, Function<Object[], Object>> methods, Class<?>... types) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          if (method.getName().equals("equals")) {
            return self == arguments[0];
          }
          if (methods.containsKey(method.getName())) {
            return methods.get(method.getName()).apply(arguments);
          }
          try {
            return method.invoke(delegate, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return Proxy.newProxyInstance(types[0].getClassLoader(), types, handler);
  }
}
