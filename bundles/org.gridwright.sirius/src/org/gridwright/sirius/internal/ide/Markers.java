package org.gridwright.sirius.internal.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.Finding;
import org.gridwright.model.StudyFiles;
import org.gridwright.sirius.internal.Activator;
import org.gridwright.sirius.internal.study.StudyResource;

/** Findings as the Problems view lists them. */
final class Markers {
  static final String TYPE = Activator.ID + ".finding";

  private static final String ELEMENT = "element";

  private final IFile file;
  private final Job writer;
  private volatile List<Map<String, Object>> wanted = List.of();

  Markers(IFile file) {
    this.file = file;
    // A reload holds the workspace while it waits for the user's thread, so that must not write.
    ICoreRunnable write =
        monitor -> file.getWorkspace().run(this::write, null, IWorkspace.AVOID_UPDATE, monitor);
    writer = Job.createSystem("Listing the findings of " + file.getName(), write);
  }

  void replace(List<Finding> findings) {
    List<Map<String, Object>> next = findings.stream().map(Markers::attributes).toList();
    if (!next.equals(wanted)) {
      wanted = next;
      writer.schedule();
    }
  }

  private void write(IProgressMonitor monitor) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      for (Map<String, Object> attributes : wanted) {
        file.createMarker(TYPE, attributes);
      }
    }
  }

  /** Returns the element that a marker is about, if it is in one of the studies. */
  static Optional<EObject> element(IMarker marker, List<StudyResource> studies) {
    URI address = URI.createURI(marker.getAttribute(ELEMENT, ""));
    return studies.stream()
        .filter(study -> address.hasFragment() && study.getURI().equals(address.trimFragment()))
        .findAny()
        .map(study -> study.getEObject(address.fragment()));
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
