package org.gridwright.workbench.internal.widgets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.gridwright.model.Extensions;
import org.gridwright.model.io.FileErrors;
import org.gridwright.planning.PlanningException;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultView;

/** Questions, faults and the choice of files. */
public final class Dialogs {
  private final IEclipseContext context;

  /** Stands in for the system's file dialog, which no program can drive, if the context has one. */
  public interface FileChooser {
    Optional<Path> choose(String title);
  }

  public Dialogs(IEclipseContext context) {
    this.context = context;
  }

  /** The window to which dialogs belong. */
  public Shell shell() {
    return (Shell) context.get(MApplication.class).getChildren().get(0).getWidget();
  }

  /** Returns the index of the answer, or -1 if the dialog was closed. The first is the default. */
  public int ask(String title, String question, String... answers) {
    return ask(title, question, 0, answers);
  }

  public int ask(String title, String question, int preferred, String... answers) {
    return show(MessageDialog.QUESTION, title, question, preferred, answers);
  }

  public void inform(String title, String text) {
    show(MessageDialog.INFORMATION, title, text, 0, "OK");
  }

  public void error(String title, Throwable fault) {
    show(MessageDialog.ERROR, title, title + ".\n\n" + describe(fault), 0, "OK");
  }

  private int show(int kind, String title, String text, int preferred, String... answers) {
    return new MessageDialog(shell(), title, null, Looks.plain(text), kind, preferred, answers)
        .open();
  }

  /** The fault in words for the user. One that nobody foresaw is logged too. */
  public static String describe(Throwable fault) {
    if (fault instanceof IOException io) {
      return FileErrors.describe(io);
    }
    if (fault instanceof BadValueException || fault instanceof PlanningException) {
      return fault.getMessage();
    }
    if (fault instanceof OutOfMemoryError) {
      return "Gridwright ran out of memory. Close other programs, or plan fewer months or consumers.";
    }
    ILog.get().error("Unexpected fault", fault);
    return culprit(fault)
            .map(view -> Extensions.blame(view, fault))
            .orElse("This is a fault in Gridwright: " + fault)
        + ". The details are in "
        + Platform.getLogFileLocation()
        + ".";
  }

  /** A plug-in's view also runs in its own listeners, where only the stack trace tells of it. */
  private static Optional<ResultView> culprit(Throwable fault) {
    return Extensions.all(ResultView.class).stream()
        .filter(view -> !Extensions.nameOf(view).equals(Extensions.nameOf(ResultInput.NONE)))
        .filter(
            view ->
                Stream.of(fault.getStackTrace())
                    .anyMatch(
                        frame ->
                            frame
                                .getClassName()
                                .startsWith(view.getClass().getPackageName() + ".")))
        .findFirst();
  }

  /**
   * Asks for a file. One to be written gets an extension if it has none of those given.
   *
   * @param style {@code SWT.OPEN} or {@code SWT.SAVE}
   */
  public Optional<Path> chooseFile(
      int style, String title, Path folder, String name, String... extensions) {
    FileChooser replacement = context.get(FileChooser.class);
    if (replacement != null) {
      return replacement.choose(title);
    }
    FileDialog dialog = new FileDialog(shell(), style);
    dialog.setText(title);
    dialog.setFilterPath(folder.toString());
    dialog.setFilterExtensions(
        Stream.of(extensions).map(extension -> "*." + extension).toArray(String[]::new));
    dialog.setOverwrite(true);
    if (style == SWT.SAVE) {
      dialog.setFileName(name + "." + extensions[0]);
    }
    String chosen = dialog.open();
    if (chosen == null
        || style == SWT.OPEN
        || Stream.of(extensions)
            .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    Path file = Path.of(chosen + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
    boolean keep =
        Files.exists(file)
            && ask("Replace the file?", file + " exists already.", 1, "&Replace", "Cancel") != 0;
    return keep ? Optional.empty() : Optional.of(file);
  }
}
