package org.gridwright.sirius.internal.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.gridwright.sirius.internal.study.StudyResource;

/**
 * The calls into Sirius's sessions. Only the checking plug-in can tell whether these names are
 * right.
 */
public final class Sirius {
  /** The name of our viewpoint. */
  public static final String VIEWPOINT = "Gridwright";

  public static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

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

  /** Changes a study's diagrams as one step of Undo. */
  public static void change(Resource study, String label, Runnable change) {
    Object task =
        Proxies.of(
            new Object(),
            Map.of(
                "getLabel", none -> label,
                "canExecute", none -> true,
                "getChildrenTasks", none -> List.of(),
                "executeMyselfChildrenTasks", none -> true,
                "execute",
                    none -> {
                      change.run();
                      return null;
                    }),
            type(CORE, "business.api.helper.task.ICommandTask"));
    Handle command =
        Handle.construct(
            type(CORE, "tools.api.command.SiriusCommand"), domain(study).value(), label);
    command.call("getTasks").call("add", task);
    commandStack(study).execute((Command) command.value());
  }

  /** Cancels the running tool, which would be a step of Undo even if it changed nothing. */
  public static void cancelTool(Resource study) {
    if (isBusy(study)) {
      domain(study).call("getActiveTransaction").call("abort", Status.CANCEL_STATUS);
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
    dialects().call("refresh", representation, new NullProgressMonitor());
  }

  /** Selects a view in its editor and scrolls to it. */
  public static void reveal(IWorkbenchPart editor, EObject view) {
    Handle.instanceOf(type(UI, "business.api.dialect.DialectUIManager"))
        .call("selectAndReveal", editor, List.of(view));
  }

  public static boolean isModelling(IProject project) {
    return (Boolean) modelling().call("hasModelingProjectNature", project).value();
  }

  /** Opens a project's session with our viewpoint on, and makes it a modelling project for that. */
  public static void startModelling(IProject project, IProgressMonitor monitor) {
    if (!isModelling(project)) {
      Handle.instanceOf(type(UI, "tools.api.project.ModelingProjectManager"))
          .call("convertToModelingProject", project, monitor);
    }
    Handle modelling = modelling().call("asModelingProject", project).call("get");
    Handle file = modelling.call("getMainRepresentationsFileURI", monitor).call("get");
    Handle session = sessions().call("getSession", file.value(), monitor);
    if (!(Boolean) session.call("isOpen").value()) {
      session.call("open", monitor);
    }
  }

  /** Opens an element's diagram of a kind, which it makes and gives the title if there is none. */
  public static IEditorPart openDiagram(EObject element, String kind, String title) {
    Object session = sessions().call("getSession", element.eResource()).value();
    if (description(session, element, kind).isEmpty()) {
      Handle.construct(type(UI, "business.api.session.UserSession"), session)
          .call("selectViewpoint", VIEWPOINT);
    }
    if (diagram(session, element, kind).isEmpty()) {
      Handle create =
          Handle.construct(
              type(CORE, "business.api.dialect.command.CreateRepresentationCommand"),
              session,
              description(session, element, kind).orElseThrow(),
              element,
              title,
              new NullProgressMonitor());
      commandStack(element.eResource()).execute((Command) create.value());
    }
    Object diagram = diagram(session, element, kind).orElseThrow();
    return (IEditorPart)
        Handle.instanceOf(type(UI, "business.api.dialect.DialectUIManager"))
            .call("openEditor", session, diagram, new NullProgressMonitor())
            .value();
  }

  /** Saves a study and its diagrams. */
  public static void save(Resource study) {
    sessions().call("getSession", study).call("save", new NullProgressMonitor());
  }

  /** Opens a file as text. */
  public static void openText(IWorkbenchPage page, IFile file) {
    new Handle(type("org.eclipse.ui.ide", "IDE")).call("openEditor", page, file, TEXT_EDITOR);
  }

  private static Optional<EObject> description(Object session, EObject element, String kind) {
    Object viewpoints = new Handle(session).call("getSelectedViewpoints", false).value();
    return objects(dialects().call("getAvailableRepresentationDescriptions", viewpoints, element))
        .filter(description -> kind.equals(Views.get(description, "name")))
        .findFirst();
  }

  private static Optional<Object> diagram(Object session, EObject element, String kind) {
    return objects(dialects().call("getRepresentationDescriptors", element, session))
        .filter(descriptor -> Views.kind(descriptor).equals(kind))
        .findFirst()
        .map(descriptor -> Views.get(descriptor, "representation"));
  }

  private static Stream<EObject> objects(Handle collection) {
    return ((Collection<?>) collection.value()).stream().map(EObject.class::cast);
  }

  private static Handle dialects() {
    return Handle.instanceOf(type(CORE, "business.api.dialect.DialectManager"));
  }

  private static Handle modelling() {
    return new Handle(type(CORE, "business.api.modelingproject.ModelingProject"));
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

  static Class<?> type(String bundle, String name) {
    try {
      return Platform.getBundle(bundle).loadClass(bundle + "." + name);
    } catch (ClassNotFoundException e) {
      throw Handle.missing(bundle + "." + name, e);
    }
  }
}
