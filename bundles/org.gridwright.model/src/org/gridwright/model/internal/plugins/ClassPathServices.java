package org.gridwright.model.internal.plugins;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** The providers that {@code META-INF/services} lists. */
public final class ClassPathServices {
  private ClassPathServices() {}

  /** Returns those that can be made. */
  public static <T> List<T> all(Class<T> service) {
    List<T> providers = new ArrayList<>();
    Set<String> failures = new HashSet<>();
    Iterator<T> listed = ServiceLoader.load(service, service.getClassLoader()).iterator();
    while (true) {
      try {
        if (!listed.hasNext()) {
          return providers;
        }
        providers.add(listed.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        String cause = e.getCause() == null ? e.toString() : e.getMessage() + ": " + e.getCause();
        // The loader does not promise to get past a failure.
        if (!failures.add(cause)) {
          return providers;
        }
        String fault = "A plug-in's " + service.getSimpleName() + " is left out: " + cause;
        if (PluginFaults.note(fault)) {
          // A plain program may never ask for the faults.
          System.getLogger("org.gridwright").log(System.Logger.Level.WARNING, fault);
        }
      }
    }
  }
}
