package org.gridwright.workbench.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.days.DayGroups;
import org.gridwright.workbench.internal.desk.Background;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.FileStamp;
import org.gridwright.workbench.internal.desk.Settings;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** New, open, save and close, with the questions that keep work from being lost. */
public final class FileActions {
  private final Desk desk;
  private final Dialogs dialogs;
  private final Settings settings;
  private final Solving solving;
  private final Background background;
  private final Map<Path, FutureTask<Document>> readAhead = new HashMap<>();

  public FileActions(
      Desk desk, Display display, Dialogs dialogs, Settings settings, Solving solving) {
    this.desk = desk;
    this.dialogs = dialogs;
    this.settings = settings;
    this.solving = solving;
    background = new Background(display, "files");
  }

  public void newStudy() {
    if (mayLeave()) {
      desk.open(Document.blank());
      desk.say(DayGroups.NOTICE);
    }
  }

  public void chooseAndOpen() {
    dialogs
        .chooseFile(SWT.OPEN, "Open a study", folder(), "", StudyFiles.EXTENSION)
        .ifPresent(this::open);
  }

  public void open(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    FutureTask<Document> started = readAhead.remove(file);
    load(absolute, started == null ? () -> Document.load(absolute) : started::get, this::mayLeave);
  }

  /** Starts reading a study that will be opened, while the window is still being built. */
  public void readAhead(Path file) {
    FutureTask<Document> reading =
        new FutureTask<>(() -> Document.load(file.toAbsolutePath().normalize()));
    readAhead.put(file, reading);
    background.run(Executors.callable(reading), done -> {}, fault -> {});
  }

  public void forgetReadAhead() {
    readAhead.clear();
  }

  /** Opens a copy without a file, so that neither edits nor plans land among the examples. */
  public void openExample(Path file) {
    load(
        file,
        () -> {
          Document example = Document.load(file);
          return new Document(example.study(), example.layout());
        },
        this::mayLeave);
  }

  /** Reads the file again, giving up the edits that the user has agreed to lose. */
  void reload(Path file) {
    long agreed = desk.document().history().revision();
    load(
        file,
        () -> Document.load(file),
        () -> desk.document().history().revision() == agreed || mayLeave());
  }

  /** The present study is left only once the next has been read, so a bad file costs nothing. */
  private void load(Path file, Callable<Document> reader, BooleanSupplier mayReplace) {
    desk.say("Opening " + file.getFileName() + "…");
    background.run(
        reader,
        document -> {
          desk.say("");
          boolean wasDirty = desk.document().isDirty();
          if (!mayReplace.getAsBoolean()) {
            return;
          }
          if (wasDirty
              && !desk.document().isDirty()
              && document.file().equals(desk.document().file())) {
            return; // It was saved just now over the file that was read, so it is that file.
          }
          document.file().ifPresent(settings::remember);
          desk.open(document);
        },
        fault -> {
          desk.say("");
          dialogs.error(
              "The study could not be opened",
              fault instanceof ExecutionException ? fault.getCause() : fault);
        });
  }

  /** Closes the study, and tells whether the user let it. */
  public boolean close() {
    boolean leave = mayLeave();
    if (leave) {
      desk.close();
    }
    return leave;
  }

  private boolean mayLeave() {
    if (solving.isRunning()
        && dialogs.ask(
                "A solve is running",
                "Its plan will be lost if you leave the study now.",
                "&Leave",
                "Cancel")
            != 0) {
      return false;
    }
    if (!desk.document().isDirty()) {
      return true;
    }
    int answer =
        dialogs.ask(
            "Save changes?",
            "“" + desk.document().name() + "” has changes that are not saved.",
            "&Save",
            "&Don't Save",
            "Cancel");
    return answer == 1 || answer == 0 && save();
  }

  /** Tells whether the study was saved. */
  public boolean save() {
    Document document = desk.document();
    if (!desk.settle("saved")) {
      return false;
    }
    if (document.file().isEmpty()) {
      return saveAs();
    }
    Path file = document.file().get();
    FileStamp now = document.stamp().renewed(file);
    if (now.isMissing() || now.sameContent(document.stamp())) {
      return saveTo(file);
    }
    int answer =
        dialogs.ask(
            "The file has changed on disk",
            "Another program has changed " + file + ". Saving would replace its changes.",
            "Save &As…",
            "&Replace",
            "Cancel");
    return answer == 0 ? saveAs() : answer == 1 && saveTo(file);
  }

  public boolean saveAs() {
    return desk.settle("saved")
        && dialogs
            .chooseFile(SWT.SAVE, "Save the study", folder(), baseName(), StudyFiles.EXTENSION)
            .filter(this::saveTo)
            .isPresent();
  }

  private boolean saveTo(Path file) {
    try {
      desk.document().save(file);
      settings.remember(file);
      desk.say("Saved " + file);
      return true;
    } catch (IOException e) {
      dialogs.error("The study could not be saved", e);
      return false;
    } finally {
      desk.announce(Topic.FILE);
    }
  }

  /** Where a file dialog starts. */
  public Path folder() {
    return desk.document()
        .file()
        .or(() -> settings.recent().stream().findFirst())
        .map(Path::getParent)
        .orElse(Path.of("").toAbsolutePath());
  }

  /** A name for the study's files, without an extension. */
  public String baseName() {
    return desk.document()
        .file()
        .map(file -> file.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
        .orElse(
            desk.document()
                .name()
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "")
                .toLowerCase(Locale.ROOT));
  }

  /** The studies that come with the product, smallest first. */
  public static List<Path> examples() {
    String folder = System.getProperty("gridwright.examples");
    File root =
        folder != null
            ? new File(folder)
            : new File(Platform.getInstallLocation().getURL().getPath(), "examples");
    File[] files = root.listFiles(file -> file.getName().endsWith("." + StudyFiles.EXTENSION));
    return files == null
        ? List.of()
        : Stream.of(files)
            .sorted(Comparator.comparingLong(File::length))
            .map(File::toPath)
            .toList();
  }
}
