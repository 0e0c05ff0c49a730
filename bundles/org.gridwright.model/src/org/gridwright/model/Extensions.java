package org.gridwright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.internal.plugins.ClassPathServices;
import org.gridwright.model.internal.plugins.OsgiServices;
import org.gridwright.model.internal.plugins.Packages;
import org.gridwright.model.internal.plugins.PluginFaults;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.Words;

/**
 * Finds what plug-ins provide. In OSGi a provider is a service, usually a declarative one; on a
 * plain class path it is listed in {@code META-INF/services}. Ours are found in the same way.
 */
public final class Extensions {
  private static final boolean IN_OSGI =
      Extensions.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");
  private static final List<Map.Entry<Class<?>, Object>> ADDED = new CopyOnWriteArrayList<>();

  private Extensions() {}

  /** A provider that was added by hand. */
  public interface Registration extends AutoCloseable {
    /** Removes the provider. */
    @Override
    void close();
  }

  /**
   * Returns the providers of a service, in no particular order. One that cannot be made is left
   * out, and named in {@link #faults()}.
   */
  public static <T> List<T> all(Class<T> service) {
    List<T> providers =
        new ArrayList<>(IN_OSGI ? OsgiServices.all(service) : ClassPathServices.all(service));
    for (Map.Entry<Class<?>, Object> added : ADDED) {
      if (added.getKey() == service) {
        providers.add(service.cast(added.getValue()));
      }
    }
    return providers;
  }

  /** Adds a provider for the whole process, as a test or a plain program may wish to. */
  public static <T> Registration add(Class<T> service, T provider) {
    Map.Entry<Class<?>, Object> entry = Map.entry(service, provider);
    ADDED.add(entry);
    return () -> ADDED.remove(entry);
  }

  /** Returns the classes that can stand for a general one: ours, and then those of plug-ins. */
  public static List<EClass> kindsOf(EClass general) {
    return Stream.concat(
            Stream.of(StudyPackage.eINSTANCE, general.getEPackage()),
            Packages.installed().stream().map(Packages.Installed::ePackage))
        .distinct()
        .flatMap(home -> home.getEClassifiers().stream())
        .filter(c -> c instanceof EClass kind && !kind.isAbstract() && general.isSuperTypeOf(kind))
        .map(EClass.class::cast)
        .toList();
  }

  /** Returns a sentence for each plug-in or provider that has been left out so far, and why. */
  public static List<String> faults() {
    return PluginFaults.all();
  }

  /** Returns the name of a provider's bundle or, outside OSGi, of its class. */
  public static String nameOf(Object provider) {
    return IN_OSGI ? OsgiServices.bundleOf(provider.getClass()) : provider.getClass().getName();
  }

  /** Returns a sentence that names the plug-in of a provider that has thrown, and what it threw. */
  public static String blame(Object provider, Throwable failure) {
    return "The plug-in %s failed: %s"
        .formatted(nameOf(provider), Words.printable(failure.toString()));
  }
}
