package org.gridwright.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * Starts the command line in Equinox, from the class path. Eclipse's own launcher would take
 * arguments such as {@code -data} for itself, and start an extension registry that no command
 * needs.
 */
public final class Launcher {
  private Launcher() {}

  /** Takes the product's folder, a cache folder, and then the user's arguments. */
  public static void main(String[] arguments) {
    int code = 1;
    try {
      code = run(arguments);
    } catch (IOException | BundleException | ReflectiveOperationException e) {
      System.err.println("gridwright: Cannot start. If this lasts, delete " + arguments[1]);
      e.printStackTrace();
    } finally {
      // Equinox has threads that would keep the process alive, and nothing to save.
      System.exit(code);
    }
  }

  private static int run(String[] arguments)
      throws IOException, BundleException, ReflectiveOperationException {
    Bundle commands = HeadlessFramework.start(Path.of(arguments[0]), Path.of(arguments[1]));
    System.setProperty(
        "gridwright.version",
        commands.getVersion().toString().replaceFirst("\\.(\\w{4,})$", " (build $1)"));
    Object own = Arrays.copyOfRange(arguments, 2, arguments.length);
    return (Integer)
        commands
            .loadClass("org.gridwright.cli.internal.Main")
            .getMethod("run", String[].class)
            .invoke(null, own);
  }
}
