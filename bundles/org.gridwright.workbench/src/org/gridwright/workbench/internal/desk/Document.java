package org.gridwright.workbench.internal.desk;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.presentation.editing.Defaults;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.History;

/** An open study with its layout, its history and its file. */
public final class Document {
  private static final long NEVER = -1;

  private final Study study;
  private final History<Layout> history;
  private Layout layout;
  private Path file;
  private FileStamp stamp;
  private long savedRevision;
  private String warning = "";

  /** A study that has no file yet. */
  public Document(Study study, Layout layout) {
    // A file may lack them, and there would be no field in which to mend that.
    if (study.getHorizon() == null) {
      study.setHorizon(StudyFactory.eINSTANCE.createHorizon());
    }
    if (study.getDso() == null) {
      study.setDso(StudyFactory.eINSTANCE.createDso());
    }
    this.study = study;
    this.layout = layout;
    history = new History<>(study, this::layout, this::setLayout);
  }

  /** A study with nothing drawn. */
  public static Document blank() {
    Study study = Defaults.study(Year.now());
    return new Document(study, Layout.EMPTY.settled(study));
  }

  /** Reads a study and its layout, or lays it out. This takes a while for a large one. */
  public static Document load(Path file) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    Study study = StudyFiles.load(file);
    List<String> warnings = new ArrayList<>();
    Document document = new Document(study, LayoutFile.load(file, study, warnings::add));
    document.warning = String.join(" ", warnings);
    document.setFile(file, stamp);
    return document;
  }

  /** Writes the study and its layout, each whole or not at all. */
  public void save(Path target) throws IOException {
    StudyFiles.save(study, target);
    setFile(target, FileStamp.of(target));
    LayoutFile.save(target, study, layout);
    history.endRun();
    savedRevision = history.revision();
  }

  /** What went wrong in reading it, short of failure; or nothing. */
  String warning() {
    return warning;
  }

  public Study study() {
    return study;
  }

  public History<Layout> history() {
    return history;
  }

  public Layout layout() {
    return layout;
  }

  void setLayout(Layout value) {
    layout = value;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The file as it was when last read, written or knowingly left alone. */
  public FileStamp stamp() {
    return stamp;
  }

  public void setFile(Path value, FileStamp known) {
    file = value;
    stamp = known;
  }

  public boolean isDirty() {
    return history.revision() != savedRevision;
  }

  /** Notes that no state in the history is the one on disk. */
  public void markUnsaved() {
    savedRevision = NEVER;
  }

  public String name() {
    return Elements.name(study);
  }
}
