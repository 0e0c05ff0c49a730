package org.gridwright.model.internal.plugins;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The providers in OSGi's registry. A plain Java program never loads this class. */
public final class OsgiServices {
  private OsgiServices() {}

  /** Returns those that can be made. */
  public static <T> List<T> all(Class<T> service) {
    // The bundle is lazily activated, so loading this class has given it a context.
    BundleContext context = FrameworkUtil.getBundle(OsgiServices.class).getBundleContext();
    List<T> providers = new ArrayList<>();
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(service, null)) {
        T provider = context.getService(reference);
        Bundle bundle = reference.getBundle();
        if (provider != null) {
          providers.add(provider);
        } else if (bundle != null) {
          PluginFaults.note(
              "The plug-in %s failed to create its %s, which is left out."
                  .formatted(bundle.getSymbolicName(), service.getSimpleName()));
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    return providers;
  }

  /** Returns the name of the bundle that a class comes from. */
  public static String bundleOf(Class<?> type) {
    Bundle bundle = FrameworkUtil.getBundle(type);
    return bundle == null ? type.getName() : bundle.getSymbolicName();
  }
}
