package org.gridwright.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Equinox with those of the product's bundles that work without the Eclipse platform. */
final class HeadlessFramework {
  private static final String COMMAND_LINE = "org.gridwright.cli";
  private static final String SERVICES = "org.apache.felix.scr";
  private static final String PLATFORM =
      "org\\.eclipse\\.(osgi_|core\\.|e4\\.|equinox\\.|swt|jface).*";

  private HeadlessFramework() {}

  /** Returns the command line's bundle. The first start fills the cache for the later ones. */
  static Bundle start(Path product, Path cache) throws IOException, BundleException {
    Framework framework = open(cache);
    if (commandLine(framework) == null) {
      install(product.resolve("plugins"), framework);
      // Equinox saves its state only when it stops.
      framework.stop();
      try {
        framework.waitForStop(0);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      framework = open(cache);
    }
    return commandLine(framework);
  }

  private static Framework open(Path cache) throws BundleException {
    Framework framework =
        new Equinox(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.resolve("headless").toString(),
                // As in Eclipse, for libraries that use javax packages without importing them.
                "osgi.compatibility.bootdelegation",
                "true"));
    framework.start();
    return framework;
  }

  private static Bundle commandLine(Framework framework) {
    for (Bundle bundle : framework.getBundleContext().getBundles()) {
      if (COMMAND_LINE.equals(bundle.getSymbolicName())) {
        return bundle;
      }
    }
    return null;
  }

  private static void install(Path plugins, Framework framework)
      throws IOException, BundleException {
    BundleContext context = framework.getBundleContext();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(plugins)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (!name.matches(PLATFORM) && (name.endsWith(".jar") || Files.isDirectory(file))) {
          context.installBundle("reference:file:" + file.toAbsolutePath());
        }
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    // If it did not resolve, this throws with the reason.
    commandLine(framework).start(Bundle.START_ACTIVATION_POLICY);
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getState() == Bundle.INSTALLED) {
        // It needs the platform, and every start would try to resolve it again.
        bundle.uninstall();
      } else if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null && offers(bundle)) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
  }

  /** Services are offered by started bundles only. A lazy one costs nothing until it is used. */
  private static boolean offers(Bundle bundle) {
    return SERVICES.equals(bundle.getSymbolicName())
        || bundle.getHeaders("").get("Service-Component") != null
        || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
  }
}
