package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.StudyResource;

/** Finds studies in the window's editors and selections. */
final class Editors {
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

  private static Optional<StudyResource> study(IWorkbenchPart part) {
    return Sirius.representation(part).flatMap(Views::element).flatMap(StudyResource::of);
  }

  private static Stream<IEditorPart> of(StudyResource study) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(editor -> study(editor).orElse(null) == study);
  }
}
