package org.gridwright.model;

import static org.gridwright.model.Sample.TEXT;
import static org.gridwright.model.Sample.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving loses nothing, in the study or around it. */
class SavingTest {
  @TempDir Path folder;

  @Test
  void commentsAreKept() throws IOException {
    String text =
        TEXT.replace("<gw:Study", "<!-- above -->\n<gw:Study")
                .replace("  <risk", "  <!-- two\n  lines -->\n  <risk")
                .replace("  </dso>", "    <!-- last -->\n  </dso>")
            + "<!-- below -->\n";
    assertEquals(text, Sample.write(Sample.read(text)));
  }

  @Test
  void aDanglingReferenceIsKept() throws IOException {
    String text = Sample.edit("output=\"sun\"", "output=\"moon\"");
    assertEquals(text, Sample.write(Sample.read(text)));
  }

  @Test
  void theVillageIsSavedByteForByte() throws IOException {
    Path village = Sample.ROOT.resolve("examples/village.gridwright");
    assertEquals(Files.readString(village), Sample.write(StudyFiles.load(village)));
  }

  @Test
  void linesFollowTheSavedFile() throws IOException {
    Study study = Sample.read(TEXT);
    study.getDso().getSites().clear();
    StudyFiles.save(study, folder.resolve("a"));
    assertEquals(21, StudyFiles.lineOf(study.getRisk()));
  }

  @Test
  void aLinkAndThePermissionsAreKept() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    StudyFiles.save(Sample.read(TEXT), link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(TEXT, Files.readString(real));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          assertEquals("old", Files.readString(file));
          throw new IOException("No space left");
        };
    IOException failure = assertThrows(IOException.class, () -> AtomicFiles.write(file, failing));
    assertMentions(file + ": No space left", failure.getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
