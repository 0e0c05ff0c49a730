package org.gridwright.workbench.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.desk.Document;
import org.gridwright.workbench.internal.desk.FileStamp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryStoreTest {
  @TempDir Path folder;

  private static RecoveryStore.Work work(String name) {
    Document document = Document.blank();
    document.study().setName(name);
    // Work in progress is often not valid.
    Template.SOLAR_SITE.addTo(document.study(), null);
    document.study().getDso().setGridTariff(null);
    document.study().getHorizon().setMonths(-3);
    return RecoveryStore.Work.of(document);
  }

  @Test
  void workIsAbandonedOnlyOnceItsWindowIsGone() throws IOException {
    RecoveryStore.Work work = work("Größe 東京 = <&>");
    try (RecoveryStore next = new RecoveryStore(folder)) {
      try (RecoveryStore running = new RecoveryStore(folder)) {
        running.write(work);
        assertEquals(List.of(), next.abandoned());
      }
      Path left = next.abandoned().get(0);
      assertEquals(work, RecoveryStore.read(left));
      Document restored = RecoveryStore.read(left).restore();
      assertEquals(work.study(), RecoveryStore.Work.of(restored).study());
      assertTrue(restored.isDirty());
    }
  }

  @Test
  void adoptedWorkSurvivesASecondCrashAndClearedWorkLeavesNothing() throws IOException {
    try (RecoveryStore first = new RecoveryStore(folder)) {
      first.write(work("A"));
    }
    try (RecoveryStore second = new RecoveryStore(folder)) {
      second.adopt(second.abandoned().get(0));
    }
    try (RecoveryStore third = new RecoveryStore(folder)) {
      assertEquals(1, third.abandoned().size());
      third.adopt(third.abandoned().get(0));
      third.clear();
    }
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aCrashJustAfterSavingIsNotTakenForAChangeByAnotherProgram() throws IOException {
    Path file = folder.resolve("a.gridwright");
    Document document = Document.blank();
    document.save(file);
    document.study().setName("Edited");
    RecoveryStore.Work kept = RecoveryStore.Work.of(document);
    document.save(file);
    assertTrue(kept.restore().stamp().sameContent(FileStamp.of(file)));
  }

  @Test
  void recoveredWorkKnowsWhetherItsFileHasChangedSince() throws IOException {
    Path file = folder.resolve("a.gridwright");
    Document document = Document.blank();
    document.save(file);
    FileStamp known = RecoveryStore.Work.of(document).restore().stamp();
    assertTrue(known.renewed(file).sameContent(known));
    Files.writeString(file, "<!-- -->", StandardOpenOption.APPEND);
    assertFalse(known.renewed(file).sameContent(known));
  }
}
