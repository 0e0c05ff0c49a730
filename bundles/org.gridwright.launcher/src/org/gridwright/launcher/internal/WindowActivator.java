package org.gridwright.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Adds users' plug-ins before the window opens. Eclipse removes them again at the next start, so
 * nothing stale stays in its cache.
 */
public final class WindowActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) throws IOException {
    String product = context.getProperty(Startup.HOME);
    if (product != null) {
      new Dropins(Path.of(product)).start(context);
    }
  }

  @Override
  public void stop(BundleContext context) {}
}
