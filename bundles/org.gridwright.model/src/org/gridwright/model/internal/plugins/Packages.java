package org.gridwright.model.internal.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.gridwright.model.Extensions;
import org.gridwright.model.ModelExtension;

/** The EMF packages of the installed plug-ins. */
public final class Packages {
  private Packages() {}

  /** A plug-in with the answers that it gave, so that nobody else has to guard against it. */
  public record Installed(ModelExtension provider, String name, String uri, EPackage ePackage) {}

  /** Returns the packages by namespace, without those whose plug-in throws. */
  public static List<Installed> installed() {
    List<Installed> all = new ArrayList<>();
    for (ModelExtension provider : Extensions.all(ModelExtension.class)) {
      try {
        EPackage home = provider.ePackage();
        String name = Objects.requireNonNull(provider.name(), "It has no name");
        String uri = Objects.requireNonNull(home.getNsURI(), "Its package has no namespace");
        all.add(new Installed(provider, name, uri, home));
      } catch (RuntimeException | LinkageError e) {
        PluginFaults.note(Extensions.blame(provider, e));
      }
    }
    all.sort(Comparator.comparing(Installed::uri));
    return all;
  }

  /** Returns the package with a namespace. */
  public static Optional<Installed> find(String uri) {
    return installed().stream().filter(plugin -> plugin.uri().equals(uri)).findFirst();
  }
}
