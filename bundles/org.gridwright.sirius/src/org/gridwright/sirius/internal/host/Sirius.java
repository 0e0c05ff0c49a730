package org.gridwright.sirius.internal.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.gridwright.sirius.internal.study.StudyResource;

/** Every call into Sirius. Only the checking plug-in can tell whether these names are right. */
public final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";

  private Sirius() {}

  public static boolean isInstalled() {
    return Platform.getBundle(CORE) != null;
  }

  /** Registers the viewpoints of a file in a bundle, and returns what withdraws them. */
  public static Runnable register(String path) {
    Handle registry =
        new Handle(type(CORE, "business.api.componentization.ViewpointRegistry"))
            .call("getInstance");
    Collection<?> viewpoints = (Collection<?>) registry.call("registerFromPlugin", path).value();
    return () -> viewpoints.forEach(viewpoint -> registry.call("disposeFromPlugin", viewpoint));
  }

  /** Calls back on any thread whenever a session opens, closes or changes, until told to stop. */
  public static Runnable watchSessions(Runnable changed) {
    Class<?> type = type(CORE, "business.api.session.SessionManagerListener");
    InvocationHandler handler =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> self == arguments[0];
              case "hashCode" -> System.identityHashCode(self);
              case "toString" -> "Gridwright's session listener";
              default -> {
                changed.run();
                yield null;
              }
            };
    Object listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    sessions().call("addSessionsListener", listener);
    return () -> sessions().call("removeSessionsListener", listener);
  }

  /** Returns the studies of every open session. */
  public static List<StudyResource> openStudies() {
    return List.copyOf((Collection<?>) sessions().call("getSessions").value()).stream()
        .map(Handle::new)
        .filter(session -> (Boolean) session.call("isOpen").value())
        .flatMap(session -> ((Collection<?>) session.call("getSemanticResources").value()).stream())
        .filter(StudyResource.class::isInstance)
        .map(StudyResource.class::cast)
        .toList();
  }

  /** Returns the history that a study shares with its diagrams. */
  public static CommandStack commandStack(Resource study) {
    return (CommandStack) domain(study).call("getCommandStack").value();
  }

  /** Changes a study or its diagrams without a step for Undo. */
  public static void changeUnrecorded(Resource study, Runnable change) {
    Handle transaction = domain(study).call("startTransaction", false, Map.of());
    try {
      change.run();
    } finally {
      transaction.call("commit");
    }
  }

  /** Tells whether a tool or a reload is under way, perhaps behind a dialog. */
  public static boolean isBusy(Resource study) {
    return domain(study).call("getActiveTransaction").value() != null;
  }

  /** Reads a study while no other thread can change it. */
  public static <T> T read(Resource study, Supplier<T> reader) {
    Handle transaction = domain(study).call("startTransaction", true, Map.of());
    try {
      return reader.get();
    } finally {
      transaction.call("commit");
    }
  }

  /** Returns the diagram or table that a part edits. */
  public static Optional<EObject> representation(IWorkbenchPart part) {
    return type(UI, "business.api.dialect.DialectEditor").isInstance(part)
        ? Optional.ofNullable((EObject) new Handle(part).call("getRepresentation").value())
        : Optional.empty();
  }

  /** Evaluates the labels and styles of a diagram or table again. */
  public static void refresh(EObject representation) {
    Handle.instanceOf(type(CORE, "business.api.dialect.DialectManager"))
        .call("refresh", representation, new NullProgressMonitor());
  }

  /** Selects a view in its editor and scrolls to it. */
  public static void reveal(IWorkbenchPart editor, EObject view) {
    Handle.instanceOf(type(UI, "business.api.dialect.DialectUIManager"))
        .call("selectAndReveal", editor, List.of(view));
  }

  /** Makes a project a modelling project with a viewpoint, and opens the diagram of that name. */
  public static void startModelling(
      IProject project, String viewpoint, String diagram, IProgressMonitor monitor) {
    Handle.instanceOf(type(UI, "tools.api.project.ModelingProjectManager"))
        .call("convertToModelingProject", project, monitor);
    String file = project.getFile("representations.aird").getFullPath().toString();
    Handle session =
        sessions().call("getSession", URI.createPlatformResourceURI(file, true), monitor);
    Handle user =
        Handle.construct(type(UI, "business.api.session.UserSession"), session.value())
            .call("selectViewpoint", viewpoint)
            .call("openRepresentation", diagram);
    // The editor arranges a new diagram once it is shown.
    Display.getCurrent().asyncExec(() -> user.call("save", new NullProgressMonitor()));
  }

  /** Returns a class of EMF Edit's, which Sirius brings with it. */
  static Class<?> editType(String name) {
    return type("org.eclipse.emf.edit", "provider." + name);
  }

  private static Handle sessions() {
    return Handle.instanceOf(type(CORE, "business.api.session.SessionManager"));
  }

  private static Handle domain(Resource study) {
    return sessions().call("getSession", study).call("getTransactionalEditingDomain");
  }

  private static Class<?> type(String bundle, String name) {
    try {
      return Platform.getBundle(bundle).loadClass(bundle + "." + name);
    } catch (ClassNotFoundException e) {
      throw Handle.missing(bundle + "." + name, e);
    }
  }
}
