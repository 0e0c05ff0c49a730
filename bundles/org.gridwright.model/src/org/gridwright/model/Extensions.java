package org.gridwright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds the installed providers of a service: in OSGi's registry, or else on the class path. */
public final class Extensions {
  private Extensions() {}

  /** Returns every provider of a service, in no particular order. */
  public static <T> List<T> all(Class<T> service) {
    if (Extensions.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.")) {
      return Registry.all(service);
    }
    List<T> providers = new ArrayList<>();
    ServiceLoader.load(service, service.getClassLoader()).forEach(providers::add);
    return providers;
  }

  /** A class of its own, so that a plain Java program never loads OSGi's types. */
  private static final class Registry {
    static <T> List<T> all(Class<T> service) {
      // The bundle is lazily activated, so loading this class has given it a context.
      Bundle bundle = FrameworkUtil.getBundle(Extensions.class);
      BundleContext context = bundle.getBundleContext();
      List<T> providers = new ArrayList<>();
      try {
        for (ServiceReference<T> reference : context.getServiceReferences(service, null)) {
          T provider = context.getService(reference);
          if (provider != null) {
            providers.add(provider);
          }
        }
      } catch (InvalidSyntaxException e) {
        throw new IllegalStateException(e);
      }
      return providers;
    }
  }
}
