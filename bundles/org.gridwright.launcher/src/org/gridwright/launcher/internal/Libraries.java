package org.gridwright.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Dictionary;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Gathers the bundles that the commands need into a folder, to serve as a plain class path while
 * there are no plug-ins. Java can then archive their lambdas, and Equinox need not start.
 */
public final class Libraries {
  private static final String OURS = "org.gridwright.";

  private Libraries() {}

  /** Takes the product's folder and a cache folder, in which it makes {@code libraries}. */
  public static void main(String[] arguments) {
    try {
      gather(Path.of(arguments[0]), Path.of(arguments[1]));
    } catch (IOException | BundleException | RuntimeException e) {
      // The commands then run in Equinox.
      e.printStackTrace();
    } finally {
      // Equinox has threads that would keep the process alive.
      System.exit(0);
    }
  }

  private static void gather(Path product, Path cache) throws IOException, BundleException {
    if (!new Dropins(product).isEmpty()
        || !isPlain(product.resolve("plugins"))
        || !isPlain(cache)) {
      return;
    }
    Bundle[] bundles = HeadlessFramework.start(product, cache).getBundleContext().getBundles();
    if (Arrays.stream(bundles).anyMatch(Libraries::isPlugin)) {
      return;
    }
    Path folder = Files.createDirectory(cache.resolve("gathering"));
    for (Bundle bundle : bundles) {
      // The framework is bundle 0. It and the launcher are on the class path anyway.
      if (bundle.getBundleId() > 0 && !bundle.getSymbolicName().equals(OURS + "launcher")) {
        add(Dropins.fileOf(bundle), folder);
      }
    }
    Files.move(folder, cache.resolve("libraries"));
  }

  /** A class path's URLs would be escaped, and then Java 17 archives nothing, or cut at a "!". */
  private static boolean isPlain(Path folder) throws IOException {
    return folder.toRealPath().toString().matches("[\\w/.@+~-]*");
  }

  /** One that p2 has installed is listed among the product's own bundles. */
  private static boolean isPlugin(Bundle bundle) {
    Dictionary<String, String> headers = bundle.getHeaders("");
    return !bundle.getSymbolicName().startsWith(OURS)
        && (headers.get(Constants.REQUIRE_BUNDLE) + headers.get(Constants.IMPORT_PACKAGE))
            .contains(OURS);
  }

  private static void add(Path jar, Path folder) throws IOException {
    Path entry = folder.resolve(jar.getFileName());
    if (Preparation.isSigned(jar)) {
      Preparation.copyUnsigned(jar, entry);
      return;
    }
    try {
      Files.createSymbolicLink(entry, jar);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(jar, entry);
    }
  }
}
