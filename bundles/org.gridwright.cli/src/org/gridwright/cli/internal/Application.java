package org.gridwright.cli.internal;

import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.FrameworkUtil;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
  static final String VERSION = "gridwright.version";

  @Override
  public Object start(IApplicationContext context) {
    System.setProperty(VERSION, FrameworkUtil.getBundle(getClass()).getVersion().toString());
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Without this the launcher reports an exit code other than 0 as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return Main.run(Arrays.stream(arguments).map(a -> a.substring(1)).toArray(String[]::new));
  }

  @Override
  public void stop() {}
}
