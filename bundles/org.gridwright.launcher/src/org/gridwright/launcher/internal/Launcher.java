package org.gridwright.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Starts the command line, in Equinox unless its {@link Libraries} are on the class path. Eclipse's
 * own launcher would take arguments such as {@code -data} for itself, and start an extension
 * registry that no command needs.
 */
public final class Launcher {
  private static final String MAIN = "org.gridwright.cli.internal.Main";
  private static final int FAILED = 1;

  private Launcher() {}

  /** Takes the product's folder, a cache folder, and then the user's arguments. */
  public static void main(String[] arguments) {
    int code = FAILED;
    try {
      code = run(arguments);
    } catch (InvocationTargetException e) {
      System.err.println("gridwright: Internal error. Please report it with these lines.");
      e.getCause().printStackTrace();
    } catch (Throwable e) {
      System.err.println("gridwright: " + Startup.explain(e, arguments[1]));
      if (!(e instanceof Startup.Refusal)) {
        e.printStackTrace();
      }
    } finally {
      // Equinox has threads that would keep the process alive, and nothing to save.
      System.exit(code);
    }
  }

  private static int run(String[] given)
      throws IOException, BundleException, ReflectiveOperationException, URISyntaxException {
    String[] arguments = Startup.begin(Launcher.class, given);
    Class<?> main;
    String version;
    if (Boolean.getBoolean("gridwright.libraries")) {
      main = Class.forName(MAIN);
      try (JarFile jar =
          new JarFile(
              new File(main.getProtectionDomain().getCodeSource().getLocation().toURI()), false)) {
        version = jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_VERSION);
      }
    } else {
      Bundle commands = HeadlessFramework.start(Path.of(arguments[0]), Path.of(arguments[1]));
      main = commands.loadClass(MAIN);
      version = commands.getVersion().toString();
    }
    System.setProperty("gridwright.version", version.replaceFirst("\\.(\\w{4,})$", " (build $1)"));
    Object own = Arrays.copyOfRange(arguments, 2, arguments.length);
    return (Integer) main.getMethod("run", String[].class).invoke(null, own);
  }
}
