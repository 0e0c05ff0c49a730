package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.sirius.internal.host.Sirius;
import org.gridwright.sirius.internal.study.StudyResource;

/** Findings as the Problems view lists them. */
final class Markers {
  private static final String FINDING = Ids.BUNDLE + ".finding";
  private static final String UNREADABLE = Ids.BUNDLE + ".unreadable";

  private static final String ELEMENT = "element";
  private static final String EDITOR = "org.eclipse.ui.editorID";

  private final IFile file;
  private final String type;
  private final Job writer;
  private volatile List<Map<String, Object>> wanted;

  private Markers(IFile file, String type) {
    this.file = file;
    this.type = type;
    // A reload holds the workspace while it waits for the user's thread, so that must not write.
    ICoreRunnable write =
        monitor -> file.getWorkspace().run(this::write, null, IWorkspace.AVOID_UPDATE, monitor);
    writer = Job.createSystem("Listing the findings of " + file.getName(), write);
    // Writers of one file take turns in the order in which they were asked.
    writer.setRule(file);
  }

  static Markers ofFindings(IFile file) {
    return new Markers(file, FINDING);
  }

  /** Marks why a file could not be read, which Sirius only logs, or takes that mark away. */
  static void afterLoad(IFile file, List<Resource.Diagnostic> faults) {
    new Markers(file, UNREADABLE).set(faults.stream().map(Markers::attributes).toList());
  }

  void replace(List<Finding> findings) {
    set(findings.stream().map(Markers::attributes).toList());
  }

  private void set(List<Map<String, Object>> next) {
    if (!next.equals(wanted)) {
      wanted = next;
      writer.schedule();
    }
  }

  private void write(IProgressMonitor monitor) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
      for (Map<String, Object> attributes : wanted) {
        file.createMarker(type, attributes);
      }
    }
  }

  /** Returns the element that a selected finding is about, if its study is open. */
  static Optional<EObject> element(ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? Optional.ofNullable(Adapters.adapt(items.getFirstElement(), IMarker.class))
            .flatMap(marker -> element(marker, Sirius.openStudies()))
        : Optional.empty();
  }

  private static Optional<EObject> element(IMarker marker, List<StudyResource> studies) {
    URI address = URI.createURI(marker.getAttribute(ELEMENT, ""));
    return studies.stream()
        .filter(study -> address.hasFragment() && study.getURI().equals(address.trimFragment()))
        .findAny()
        .map(study -> study.getEObject(address.fragment()));
  }

  private static Map<String, Object> attributes(Resource.Diagnostic fault) {
    return Map.of(
        IMarker.SEVERITY,
        IMarker.SEVERITY_ERROR,
        IMarker.MESSAGE,
        fault.getMessage(),
        EDITOR,
        Sirius.TEXT_EDITOR,
        IMarker.LINE_NUMBER,
        Math.max(1, fault.getLine()));
  }

  private static Map<String, Object> attributes(Finding finding) {
    return Map.of(
        IMarker.SEVERITY,
        finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE,
        finding.message() + " " + finding.remedy(),
        IMarker.LOCATION,
        finding.path(),
        IMarker.LINE_NUMBER,
        Math.max(1, StudyFiles.lineOf(finding.element())),
        ELEMENT,
        EcoreUtil.getURI(finding.element()).toString());
  }
}
