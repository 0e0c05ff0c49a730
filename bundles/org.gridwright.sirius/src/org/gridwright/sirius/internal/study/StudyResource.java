package org.gridwright.sirius.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.gridwright.model.StudyFileException;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;

/** A study file as EMF's tools see it. It is read and written as the command line does it. */
public final class StudyResource extends ResourceImpl {
  private static final List<Consumer<StudyResource>> LOAD_LISTENERS = new CopyOnWriteArrayList<>();

  private final StudyState state = new StudyState();
  private final PlanFolders folders = new PlanFolders(this::path);
  private final NetworkFolds network = new NetworkFolds(this);
  private final List<Runnable> editListeners = new CopyOnWriteArrayList<>();

  /** Registered for the file extension. */
  public static final class Factory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return new StudyResource(uri);
    }
  }

  private StudyResource(URI uri) {
    super(uri);
    eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (isEdit(change)) {
                  network.forget();
                  editListeners.forEach(Runnable::run);
                }
              }
            });
  }

  /** Calls a listener whenever any study has been read or found unreadable, until told to stop. */
  public static Runnable watchLoads(Consumer<StudyResource> listener) {
    LOAD_LISTENERS.add(listener);
    return () -> LOAD_LISTENERS.remove(listener);
  }

  /** Returns the file of an element, unless the element has been deleted or is not ours. */
  public static Optional<StudyResource> of(EObject element) {
    return element.eResource() instanceof StudyResource file ? Optional.of(file) : Optional.empty();
  }

  /** Returns the study, unless the file is closed or could not be read. */
  public Optional<Study> study() {
    return getContents().stream().filter(Study.class::isInstance).map(Study.class::cast).findAny();
  }

  /** Returns the plan and the findings. They outlast a reload of the file. */
  public StudyState state() {
    return state;
  }

  NetworkFolds network() {
    return network;
  }

  public PlanFolders folders() {
    return folders;
  }

  /** Returns the study's file in the workspace. */
  public Optional<IFile> file() {
    return Optional.ofNullable(getURI().toPlatformString(true))
        .filter(path -> getURI().isPlatformResource())
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromOSString(path)));
  }

  private Optional<Path> path() {
    return getURI().isFile()
        ? Optional.of(Path.of(getURI().toFileString()))
        : file().map(IFile::getLocation).map(IPath::toPath);
  }

  /** Calls a listener during each change to the study, be it an edit, an undo or a reload. */
  public void addEditListener(Runnable listener) {
    editListeners.add(listener);
  }

  public void removeEditListener(Runnable listener) {
    editListeners.remove(listener);
  }

  private static boolean isEdit(Notification change) {
    return !change.isTouch()
        && (change.getNotifier() instanceof EObject
            || change.getFeatureID(Resource.class) == RESOURCE__CONTENTS);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      getContents().add(StudyFiles.read(in, name()));
      study().ifPresent(folders::loaded);
    } catch (StudyFileException e) {
      getErrors().add(new Unreadable(e.getMessage(), String.valueOf(getURI()), e.line(), 0));
      throw e;
    } finally {
      LOAD_LISTENERS.forEach(listener -> listener.accept(this));
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    // EMF opens the file, and so empties it, before it asks for the content.
    Study study = studyToSave();
    super.save(options);
    try {
      folders.followRenames(study);
    } catch (IOException e) {
      state.refuse("The study is saved, but a plan keeps its old name. " + e.getMessage());
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(StudyFiles.toBytes(studyToSave()));
  }

  @Override
  public String getURIFragment(EObject element) {
    return Addresses.of(element);
  }

  @Override
  public EObject getEObject(String fragment) {
    return Addresses.isAddress(fragment)
        ? study().flatMap(study -> Addresses.find(study, fragment)).orElse(null)
        : super.getEObject(fragment);
  }

  private Study studyToSave() throws IOException {
    return study()
        .orElseThrow(() -> new IOException(name() + " holds no study, and was left as it is."));
  }

  private String name() {
    return URI.decode(getURI().lastSegment());
  }

  private record Unreadable(String getMessage, String getLocation, int getLine, int getColumn)
      implements Diagnostic {}
}
