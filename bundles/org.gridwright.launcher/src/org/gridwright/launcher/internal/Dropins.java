package org.gridwright.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The plug-ins that users have added to a product. One that cannot run is named and left out. */
final class Dropins {
  /** The model's {@code Extensions.faults()} reads this. */
  private static final String FAULTS = "gridwright.plugin.faults";

  /** {@code --version} prints this. */
  private static final String RUNNING = "gridwright.plugins";

  private static final String IN_PLACE = "reference:file:";

  private record Plugin(Path file, Version version) {}

  private final Set<String> shipped;
  private final Path plugins;
  private final Map<String, Plugin> byName = new TreeMap<>();
  private final Map<Path, String> faults = new TreeMap<>();

  Dropins(Path product) throws IOException {
    plugins = product.resolve("plugins");
    Path list =
        product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    shipped =
        Files.readAllLines(list).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> Path.of(line.split(",")[2]).getFileName().toString())
            .collect(Collectors.toSet());
    // People drop jars among ours too.
    jarsIn(plugins).filter(jar -> !shipped.contains(name(jar))).forEach(this::consider);
    jarsIn(product.resolve("dropins")).forEach(this::consider);
    String more = System.getenv("GRIDWRIGHT_DROPINS");
    if (more != null && !more.isEmpty()) {
      if (!new File(more).isDirectory()) {
        faults.put(Path.of(more), "GRIDWRIGHT_DROPINS names " + more + ", which is no folder.");
      }
      jarsIn(Path.of(more).toAbsolutePath()).forEach(this::consider);
    }
  }

  /** Returns the bundles that the product came with. */
  List<Path> shipped() {
    return shipped.stream().sorted().map(plugins::resolve).toList();
  }

  /** Tells whether nothing was added, not even what cannot run. */
  boolean isEmpty() {
    return byName.isEmpty() && faults.isEmpty();
  }

  /** Returns a word that changes whenever a plug-in is added, replaced or removed. */
  String fingerprint() {
    return Integer.toHexString(
        byName.values().stream()
            .map(plugin -> plugin.file().toFile())
            .map(file -> file + " " + file.length() + " " + file.lastModified())
            .toList()
            .hashCode());
  }

  /** Returns the plug-ins' bundles, after installing those that are new to the framework. */
  Map<Path, Bundle> install(BundleContext context) {
    Map<Path, Bundle> bundles = new TreeMap<>();
    for (Plugin plugin : byName.values()) {
      try {
        bundles.put(plugin.file(), install(context, plugin.file()));
      } catch (BundleException e) {
        refuse(plugin.file(), reason(e));
      }
    }
    return bundles;
  }

  static Bundle install(BundleContext context, Path file) throws BundleException {
    return context.installBundle(IN_PLACE + file.toAbsolutePath());
  }

  static Path fileOf(Bundle installed) {
    return Path.of(installed.getLocation().substring(IN_PLACE.length()));
  }

  /** Starts the plug-ins for this run only, so that every run sees which of them fail. */
  void start(BundleContext context) {
    for (Map.Entry<Path, Bundle> plugin : install(context).entrySet()) {
      try {
        if (plugin.getValue().getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
          plugin.getValue().start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        }
      } catch (BundleException e) {
        refuse(plugin.getKey(), reason(e));
      }
    }
    System.setProperty(
        RUNNING,
        byName.entrySet().stream()
            .filter(plugin -> !faults.containsKey(plugin.getValue().file()))
            .map(plugin -> plugin.getKey() + " " + plugin.getValue().version())
            .collect(Collectors.joining(", ")));
    System.setProperty(FAULTS, String.join("\n", faults.values()));
  }

  private void consider(Path jar) {
    try (JarFile zip = new JarFile(jar.toFile(), false)) {
      Manifest manifest = zip.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        refuse(jar, "It is not an OSGi bundle, for its manifest has no Bundle-SymbolicName.");
      } else {
        Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
        byName.merge(name.split(";")[0].strip(), new Plugin(jar, version), this::newer);
      }
    } catch (IOException | IllegalArgumentException e) {
      refuse(jar, "It cannot be read as a jar: " + e.getMessage() + ".");
    }
  }

  private Plugin newer(Plugin one, Plugin other) {
    boolean isOne = one.version().compareTo(other.version()) > 0;
    Plugin kept = isOne ? one : other;
    refuse((isOne ? other : one).file(), kept.file() + " replaces it.");
    return kept;
  }

  private void refuse(Path jar, String reason) {
    faults.put(jar, ("The plug-in " + jar + " is left out. " + reason).replaceAll("\\R", " "));
  }

  private static String reason(BundleException failure) {
    // The last of Equinox's nested requirements is the one that nothing meets.
    String[] unmet = String.valueOf(failure.getMessage()).split("Unresolved requirement: ");
    if (unmet.length > 1) {
      return "It needs what is not installed: " + unmet[unmet.length - 1].split("\\R")[0];
    }
    return failure.getMessage() + (failure.getCause() == null ? "" : " " + failure.getCause());
  }

  /** Hidden files are passed over, since macOS leaves a "._" twin beside each file it copies. */
  private static Stream<Path> jarsIn(Path folder) {
    File[] files = folder.toFile().listFiles();
    return Arrays.stream(files == null ? new File[0] : files)
        .map(File::toPath)
        .filter(file -> name(file).toLowerCase(Locale.ROOT).matches("[^.].*\\.jar"))
        .sorted();
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}
