package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.StudyFiles;
import org.gridwright.presentation.diagram.LayoutFile;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.solving.Plans;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** What the tests that drive the real window share. Each starts on the welcome page. */
abstract class InTheWindow {
  static RunningWorkbench workbench;
  static User user;
  static Desk desk;
  static Plans plans;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    workbench = RunningWorkbench.get();
    user = new User(workbench);
    desk = user.service(Desk.class);
    plans = user.service(Plans.class);
  }

  @AfterEach
  void nothingWentWrongUnseen() {
    user.clearDesk();
    assertEquals(List.of(), workbench.takeErrors());
  }

  static void draw(String... tiles) {
    user.pick("New study");
    Stream.of(tiles).forEach(user::pick);
  }

  static String studyText() {
    return user.read(() -> new String(StudyFiles.toBytes(desk.study()), StandardCharsets.UTF_8));
  }

  static String everything() {
    return studyText() + user.read(() -> LayoutFile.toText(desk.study(), desk.document().layout()));
  }

  static <T extends EObject> List<String> names(Class<T> type) {
    return user.read(() -> Elements.all(desk.study(), type).stream().map(Elements::name).toList());
  }
}
