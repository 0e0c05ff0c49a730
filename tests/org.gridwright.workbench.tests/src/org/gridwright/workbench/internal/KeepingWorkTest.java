package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.study.Consumer;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.files.FileActions;
import org.gridwright.workbench.internal.files.Recovery;
import org.junit.jupiter.api.Test;

/** No bad file, other program, crash or fault loses work. */
class KeepingWorkTest extends InTheWindow {
  @Test
  void neitherABadFileNorCancelLosesWork() throws IOException {
    draw("Homes");
    String drawn = everything();
    user.willChoose(
        Files.writeString(folder.resolve("cut.gridwright"), studyText().substring(0, 400)));
    user.menu("File", "Open…");
    assertTrue(user.answer("OK").contains("cut.gridwright"));
    user.menu("File", "New");
    assertTrue(user.answer("Cancel").contains("not saved"));
    user.menu("File", "Quit");
    user.answer("Cancel");
    user.saveAs(folder.resolve("cut.gridwright").resolve("below.gridwright"));
    assertTrue(user.answer("OK").contains("could not be saved"));
    assertEquals(drawn, everything());
    assertTrue(user.title().startsWith("*"));
  }

  @Test
  void aChangeOnDiskIsNoticedAndNeverOverwrittenUnasked() throws IOException {
    draw("Homes");
    Path file = folder.resolve("shared.gridwright");
    user.saveAs(file);
    AtomicFiles.write(
        file, studyText().replace("New study", "Theirs").getBytes(StandardCharsets.UTF_8));
    user.comeBack();
    user.answer("Reload");
    user.until("the new name", () -> desk.document().name().equals("Theirs"));
    user.pick("Solar site");
    FileActions files = user.service(FileActions.class);
    // In one go, so that the watch cannot see the change before the save does.
    user.act(
        () -> {
          assertTrue(
              file.toFile().delete() && Path.of(file + ".layout").toFile().renameTo(file.toFile()));
          files.save();
        });
    assertTrue(user.answer("Cancel").contains("would replace its changes"));
    assertFalse(Files.readString(file).contains("Solar site"));
  }

  @Test
  void unsavedEditsAreKeptByThemselvesAndComeBack() throws IOException {
    Path kept = workbench.state().resolve("recovery");
    FilenameFilter unsaved = (parent, name) -> name.endsWith(".unsaved") && !name.startsWith(".");
    Files.createDirectories(kept);
    user.until("earlier work to be cleared", () -> kept.toFile().list(unsaved).length == 0);
    draw();
    user.run(
        () ->
            Stream.of(Template.SOLAR_SITE, Template.HOMES)
                .forEach(template -> user.service(EditActions.class).add(template, null)));
    String drawn = everything();
    File own =
        user.await("the copy", () -> Stream.of(kept.toFile().listFiles(unsaved)).findFirst());
    Files.copy(own.toPath(), kept.resolve("crashed.unsaved"));
    user.clearDesk();
    user.act(user.service(Recovery.class)::offer);
    user.answer("Recover");
    assertEquals(drawn, everything());
    assertEquals("*New study - Gridwright", user.title());
  }

  @Test
  void aFaultIsReportedOnceAndTheWindowGoesOn() {
    draw("Homes");
    for (int i = 0; i < 2; i++) {
      user.act(
          () -> {
            throw new IllegalStateException("planted");
          });
    }
    assertTrue(user.answer("OK").contains("fault in Gridwright"));
    assertEquals(1, workbench.takeErrors().size());
    user.pick("Businesses");
    assertEquals(List.of("Homes", "Shops"), names(Consumer.class));
  }
}
