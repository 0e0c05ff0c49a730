package org.gridwright.workbench.internal;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.Extensions;
import org.gridwright.model.ModelExtension;
import org.osgi.framework.FrameworkUtil;

/** The real product, started once for all tests on a UI thread of its own. */
final class RunningWorkbench {
  static final Path ROOT = Path.of(System.getProperty("gridwright.root"));

  private static RunningWorkbench instance;

  private final CompletableFuture<Display> display = new CompletableFuture<>();
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final Path state;

  private RunningWorkbench() throws IOException {
    state =
        Files.createTempDirectory(
            Files.createDirectories(ROOT.resolve("tests/org.gridwright.workbench.tests/target")),
            "state");
    System.setProperty("gridwright.state", state.toString());
    System.setProperty("gridwright.examples", ROOT.resolve("examples").toString());
    Locale.setDefault(Locale.US);
    Extensions.add(ModelExtension.class, new Depot());
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            logged.add(status);
          }
        });
    Thread thread = new Thread(this::run, "Workbench under test");
    thread.setDaemon(true);
    thread.start();
  }

  static synchronized RunningWorkbench get() throws IOException {
    if (instance == null) {
      instance = new RunningWorkbench();
    }
    return instance;
  }

  private void run() {
    try {
      IConfigurationElement product =
          Platform.getExtensionRegistry()
              .getExtension("org.gridwright.workbench.product")
              .getConfigurationElements()[0];
      IConfigurationElement application =
          Platform.getExtensionRegistry()
              .getExtension(product.getAttribute("application"))
              .getConfigurationElements()[0];
      IApplication e4 =
          (IApplication) application.getChildren("run")[0].createExecutableExtension("class");
      display.complete(Display.getDefault());
      e4.start(contextOf(product));
    } catch (Exception | LinkageError | SWTError e) {
      display.completeExceptionally(e);
      logged.add(org.eclipse.core.runtime.Status.error("The workbench ended", e));
    }
  }

  /** What the launcher would give the application: the product's properties and no arguments. */
  private static IApplicationContext contextOf(IConfigurationElement product) {
    InvocationHandler launcher =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "getArguments" -> Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]);
              case "getBrandingProperty" ->
                  Stream.of(product.getChildren("property"))
                      .filter(property -> property.getAttribute("name").equals(arguments[0]))
                      .map(property -> property.getAttribute("value"))
                      .findFirst()
                      .orElse(null);
              case "getBrandingBundle" -> FrameworkUtil.getBundle(LifeCycle.class);
              case "hashCode" -> 0;
              case "equals" -> proxy == arguments[0];
              default -> null;
            };
    return (IApplicationContext)
        Proxy.newProxyInstance(
            IApplicationContext.class.getClassLoader(),
            new Class<?>[] {IApplicationContext.class},
            launcher);
  }

  Display display() {
    return display.join();
  }

  Path state() {
    return state;
  }

  /** The errors that were logged since the last call. */
  List<IStatus> takeErrors() {
    List<IStatus> errors = List.copyOf(logged);
    logged.clear();
    return errors;
  }
}
