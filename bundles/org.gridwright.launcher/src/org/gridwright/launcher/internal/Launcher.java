package org.gridwright.launcher.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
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
      throws IOException, BundleException, ReflectiveOperationException {
    String[] arguments = Startup.begin(Launcher.class, given);
    Bundle commands = HeadlessFramework.start(Path.of(arguments[0]), Path.of(arguments[1]));
    System.setProperty(
        "gridwright.version",
        commands.getVersion().toString().replaceFirst("\\.(\\w{4,})$", " (build $1)"));
    Method main =
        commands.loadClass("org.gridwright.cli.internal.Main").getMethod("run", String[].class);
    Object own = Arrays.copyOfRange(arguments, 2, arguments.length);
    return (Integer) main.invoke(null, own);
  }
}
