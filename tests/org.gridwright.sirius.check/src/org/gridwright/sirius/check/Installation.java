package org.gridwright.sirius.check;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.logger.RuntimeLogger;
import org.eclipse.sirius.business.api.logger.RuntimeLoggerManager;
import org.eclipse.sirius.business.internal.logger.RuntimeLoggerManagerImpl;
import org.eclipse.sirius.viewpoint.description.style.BasicLabelStyleDescription;
import org.gridwright.planning.Planner;
import org.gridwright.presentation.editing.Elements;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The bundles resolve, and Sirius accepts the viewpoint. */
final class Installation {
  private static final URI DESIGN =
      URI.createPlatformPluginURI("org.gridwright.sirius/description/gridwright.odesign", true);

  private Installation() {}

  static void check() {
    System.out.printf(
        "Sirius %s, platform %s, Java %s%n",
        Platform.getBundle("org.eclipse.sirius").getVersion(),
        Platform.getBundle("org.eclipse.platform").getVersion(),
        Runtime.version());
    Check.step("our bundles resolve, and both solvers load", Installation::resolves);
    Check.step("Sirius lists the viewpoint", Installation::isListed);
    Check.step(
        "the viewpoint passes Sirius's validation", () -> Check.equal(List.of(), faults(load())));
    Check.step("that validation finds a misspelt service", Installation::findsFault);
    Check.step("Sirius's complaints about expressions are heard", Installation::listen);
  }

  private static void resolves() {
    Bundle runtime = FrameworkUtil.getBundle(Platform.class);
    for (Bundle bundle : runtime.getBundleContext().getBundles()) {
      Check.that(
          !bundle.getSymbolicName().startsWith("org.gridwright")
              || bundle.getState() != Bundle.INSTALLED,
          bundle + " does not resolve");
    }
    Check.equal(List.of("highs", "ojalgo"), Planner.installed().solvers());
  }

  private static void isListed() {
    Check.that(
        ViewpointRegistry.getInstance().getViewpoints().stream()
            .anyMatch(viewpoint -> viewpoint.getName().equals("Gridwright")),
        "it does not");
  }

  private static void findsFault() {
    EObject design = load();
    Elements.all(design, BasicLabelStyleDescription.class)
        .get(0)
        .setLabelExpression("aql:self.tilte()");
    Check.contains(faults(design).toString(), "tilte");
  }

  private static void listen() {
    Object logger =
        Proxy.newProxyInstance(
            RuntimeLogger.class.getClassLoader(),
            new Class<?>[] {RuntimeLogger.class},
            (self, method, arguments) -> {
              if (method.getName().matches("error|warning")) {
                Check.complain("Sirius: " + Stream.of(arguments).map(String::valueOf).toList());
              }
              return method.getDeclaringClass() == Object.class
                  ? method.invoke(DESIGN, arguments)
                  : null;
            });
    ((RuntimeLoggerManagerImpl) RuntimeLoggerManager.INSTANCE).add((RuntimeLogger) logger);
  }

  private static EObject load() {
    Resource file = new ResourceSetImpl().getResource(DESIGN, true);
    Check.equal(List.of(), file.getErrors());
    return file.getContents().get(0);
  }

  private static List<String> faults(EObject design) {
    return Diagnostician.INSTANCE.validate(design).getChildren().stream()
        .filter(found -> found.getSeverity() >= Diagnostic.WARNING)
        .map(Diagnostic::getMessage)
        .distinct()
        .toList();
  }
}
