package org.gridwright.sirius.internal.ide;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.resource.Resource;

/** Where a study lies. */
final class Workspace {
  private Workspace() {}

  static Optional<IFile> file(Resource study) {
    return Optional.ofNullable(study.getURI().toPlatformString(true))
        .filter(path -> study.getURI().isPlatformResource())
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromOSString(path)));
  }

  static Optional<Path> path(IFile file) {
    return Optional.ofNullable(file.getLocation()).map(IPath::toPath);
  }
}
