package org.gridwright.launcher.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Equinox with the bundles that the commands and the users' plug-ins need, and no others. */
final class HeadlessFramework {
  private static final String COMMAND_LINE = "org.gridwright.cli";
  private static final String SERVICES = "org.apache.felix.scr";
  private static final String FRAMEWORK = "org\\.eclipse\\.osgi_.*";
  private static final String PLATFORM =
      "org\\.eclipse\\.(osgi_|core\\.|e4\\.|equinox\\.|swt|jface).*";

  private final Framework framework;
  private final BundleContext context;

  private HeadlessFramework(Path storage) throws BundleException {
    framework =
        new Equinox(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                // As in Eclipse, for libraries that use javax packages without importing them.
                "osgi.compatibility.bootdelegation",
                "true"));
    framework.start();
    context = framework.getBundleContext();
  }

  /** Returns the command line's bundle. The first start fills the cache for the later ones. */
  static Bundle start(Path product, Path cache) throws IOException, BundleException {
    Dropins dropins = new Dropins(product);
    Path storage = cache.resolve("headless-" + dropins.fingerprint());
    Path filled = storage.resolve("filled");
    if (!Files.exists(filled)) {
      Path lock = Files.createDirectories(storage).resolve("filling");
      // Equinox would look for a missing one under a URL, which fails on a percent sign.
      Files.write(storage.resolve("config.ini"), new byte[0]);
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        if (!Files.exists(filled)) {
          new HeadlessFramework(storage).fill(dropins);
          Files.createFile(filled);
        }
      }
    }
    HeadlessFramework running = new HeadlessFramework(storage);
    dropins.start(running.context);
    return running.commandLine();
  }

  private Bundle commandLine() throws BundleException {
    for (Bundle bundle : context.getBundles()) {
      if (COMMAND_LINE.equals(bundle.getSymbolicName())) {
        return bundle;
      }
    }
    throw new BundleException(COMMAND_LINE + " is missing.");
  }

  private void fill(Dropins dropins) throws BundleException {
    List<Bundle> ours = installAndResolve(dropins.shipped(), PLATFORM);
    // If it did not resolve, this throws with the reason.
    commandLine().start(Bundle.START_ACTIVATION_POLICY);
    Set<Bundle> needed = new HashSet<>();
    ours.forEach(bundle -> addWithNeeds(bundle, needed));
    Collection<Bundle> added = dropins.install(context).values();
    if (!framework.adapt(FrameworkWiring.class).resolveBundles(added)) {
      // A plug-in may hold a view beside its rules, or require Eclipse's runtime as EMF's do.
      ours = installAndResolve(dropins.shipped(), FRAMEWORK);
    }
    added.forEach(bundle -> addWithNeeds(bundle, needed));
    for (Bundle bundle : ours) {
      if (!needed.contains(bundle)) {
        // Every start would pay for it.
        bundle.uninstall();
      } else if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null && offers(bundle)) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    // Equinox saves its state only when it stops.
    framework.stop();
    try {
      framework.waitForStop(0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Bundle> installAndResolve(List<Path> files, String except) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path file : files) {
      if (!file.getFileName().toString().matches(except)) {
        bundles.add(Dropins.install(context, file));
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    return bundles;
  }

  /** Adds a bundle if it is resolved, with what it is wired to and with its fragments. */
  private static void addWithNeeds(Bundle bundle, Set<Bundle> needed) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (wiring != null && needed.add(bundle)) {
      wiring
          .getRequiredWires(null)
          .forEach(wire -> addWithNeeds(wire.getProvider().getBundle(), needed));
      wiring
          .getProvidedWires(HostNamespace.HOST_NAMESPACE)
          .forEach(wire -> addWithNeeds(wire.getRequirer().getBundle(), needed));
    }
  }

  /** Services are offered by started bundles only. A lazy one costs nothing until it is used. */
  private static boolean offers(Bundle bundle) {
    return SERVICES.equals(bundle.getSymbolicName())
        || bundle.getHeaders("").get("Service-Component") != null
        || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
  }
}
