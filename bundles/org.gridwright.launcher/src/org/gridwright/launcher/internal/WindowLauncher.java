package org.gridwright.launcher.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the workbench through Eclipse's launcher, and says why if that fails. */
public final class WindowLauncher {
  private WindowLauncher() {}

  /** Takes the product's folder, a cache folder, and perhaps a study. */
  public static void main(String[] arguments) {
    String failure;
    try {
      failure = run(Startup.begin(WindowLauncher.class, arguments));
    } catch (Throwable e) {
      failure = Startup.explain(e, arguments[1]);
    }
    if (failure != null) {
      System.err.println("gridwright: " + failure);
      if (Startup.ON_WINDOWS) {
        // There the window runs without a console.
        Windows.alert(failure);
      }
    }
    System.exit(failure == null ? 0 : 1);
  }

  /** Returns when the window has closed: null, or what went wrong. */
  private static String run(String[] arguments) throws ReflectiveOperationException {
    Startup.refuse('%', arguments);
    Path product = Path.of(System.getProperty(Startup.HOME));
    Path configuration = Path.of(arguments[1], "workbench").normalize();
    System.setProperty("gridwright.examples", product.resolve("examples").toString());
    List<String> all = new ArrayList<>(List.of("-data", "@noDefault", "-nosplash"));
    all.addAll(List.of("-install", product.toString()));
    all.addAll(List.of("-configuration", configuration.toString()));
    all.addAll(List.of(arguments).subList(2, arguments.length));

    Class<?> eclipse = Class.forName("org.eclipse.equinox.launcher.Main");
    Object words = all.toArray(String[]::new);
    Object code =
        eclipse
            .getMethod("run", String[].class)
            .invoke(eclipse.getConstructor().newInstance(), words);
    return code.equals(0) ? null : "The workbench failed. Its log is in " + configuration;
  }
}
