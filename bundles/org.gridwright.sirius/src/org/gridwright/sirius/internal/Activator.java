package org.gridwright.sirius.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.PlatformUI;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.ide.Ids;
import org.gridwright.sirius.internal.ide.OpenStudies;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Gives Sirius the viewpoint. Sirius starts this bundle when it first lists its viewpoints. */
public final class Activator implements BundleActivator {
  /** The viewpoint's file in the bundle. */
  public static final String DESIGN = "description/gridwright.odesign";

  private final List<Runnable> withdrawals = new ArrayList<>();

  @Override
  public void start(BundleContext context) {
    if (Sirius.isInstalled()) {
      withdrawals.add(Sirius.register(Ids.BUNDLE + "/" + DESIGN));
      if (PlatformUI.isWorkbenchRunning()) {
        withdrawals.add(OpenStudies.follow(PlatformUI.getWorkbench().getDisplay()));
      }
    }
  }

  @Override
  public void stop(BundleContext context) {
    withdrawals.forEach(Runnable::run);
    withdrawals.clear();
  }
}
