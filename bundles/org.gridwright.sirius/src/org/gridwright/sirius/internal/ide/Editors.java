package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.sirius.internal.diagram.OpenDiagram;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.services.LabelServices;
import org.gridwright.sirius.internal.study.NetworkFolds;
import org.gridwright.sirius.internal.study.StudyResource;

/** Finds studies in the window's editors and selections. */
final class Editors {
  private static final String SYSTEM = "SystemDiagram";
  private static final String LOADS = "ConsumerDiagram";
  private static final String ASSUMPTIONS = "AssumptionsDiagram";
  private static final Map<String, String> SUBJECTS =
      Map.of(
          SYSTEM, "system", LOADS, "loads", ASSUMPTIONS, "assumptions", Views.NETWORK, "network");

  private Editors() {}

  static List<EObject> elements(ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? Stream.of(items.toArray()).flatMap(it -> Views.element(it).stream()).distinct().toList()
        : List.of();
  }

  /** Returns the study that a part shows, or in which something is selected. */
  static Optional<StudyResource> study(IWorkbenchPart part, ISelection selection) {
    return elements(selection).stream()
        .findFirst()
        .flatMap(StudyResource::of)
        .or(() -> study(part));
  }

  /** Returns the study that the user is working on. */
  static Optional<StudyResource> study(IWorkbenchPage page) {
    return study(page.getActivePart(), page.getSelection()).or(() -> study(page.getActiveEditor()));
  }

  /** Returns the diagrams and tables of a study that are open in any window. */
  static List<EObject> representations(StudyResource study) {
    return of(study).flatMap(editor -> Sirius.representation(editor).stream()).distinct().toList();
  }

  /** Opens the diagram that shows an element, and selects the element there. */
  static IEditorPart open(EObject element) {
    EObject root = EcoreUtil.getRootContainer(element);
    EObject subject = root;
    String kind = element == root ? SYSTEM : ASSUMPTIONS;
    for (EObject at = element; at != root && kind.equals(ASSUMPTIONS); at = at.eContainer()) {
      if (at instanceof Load) {
        subject = at.eContainer();
        kind = LOADS;
      } else if (at instanceof Bus) {
        kind = Views.NETWORK;
      } else if (at instanceof Dso) {
        kind = SYSTEM;
      }
    }
    IEditorPart editor = open(subject, kind);
    if (kind.equals(Views.NETWORK)) {
      NetworkFolds.revealed(element);
      Sirius.changeUnrecorded(
          element.eResource(), () -> Sirius.representation(editor).ifPresent(Sirius::refresh));
      OpenDiagram.of(editor).ifPresent(OpenDiagram::settle);
    }
    Sirius.representation(editor)
        .flatMap(diagram -> Views.showing(diagram, element))
        .ifPresent(view -> Sirius.reveal(editor, view));
    return editor;
  }

  /** Opens an element's diagram of a kind, and makes it if the project has none yet. */
  static IEditorPart open(EObject subject, String kind) {
    return Sirius.openDiagram(
        subject, kind, new LabelServices().titled(subject, SUBJECTS.get(kind)));
  }

  /** Selects an element in the editor in front, or else in another that shows it. */
  static void reveal(IWorkbenchPage page, EObject element) {
    StudyResource study = StudyResource.of(element).orElseThrow();
    List<IEditorPart> editors = of(study).toList();
    Stream<IEditorPart> inFront = editors.stream().filter(it -> it == page.getActiveEditor());
    for (IEditorPart editor : Stream.concat(inFront, editors.stream()).toList()) {
      Optional<EObject> view =
          Sirius.representation(editor).flatMap(shown -> Views.showing(shown, element));
      if (view.isPresent()) {
        editor.getSite().getPage().bringToTop(editor);
        Sirius.reveal(editor, view.get());
        return;
      }
    }
  }

  static Optional<StudyResource> study(IWorkbenchPart part) {
    return Sirius.representation(part).flatMap(Views::element).flatMap(StudyResource::of);
  }

  /** Returns the open editors of a study's diagrams and tables. */
  static Stream<IEditorPart> of(StudyResource study) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(editor -> study(editor).orElse(null) == study);
  }
}
