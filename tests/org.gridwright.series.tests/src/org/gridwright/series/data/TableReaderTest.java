package org.gridwright.series.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridwright.model.Extensions;
import org.gridwright.series.TableReader;
import org.gridwright.series.TableSink;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.internal.formats.TextReader;
import org.gridwright.series.profile.SeriesTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader as a plug-in would write it. */
class TableReaderTest {
  /** Reads a file that holds only the number of hours. */
  private static final class Hours implements TableReader {
    @Override
    public boolean reads(Path file, byte[] start) {
      return file.toString().endsWith(".hours");
    }

    @Override
    public void read(Path file, TableSink sink) throws IOException {
      sink.begin("");
      sink.add(1, List.of("Start", "Power (MW)"));
      for (int hour = 0; hour < Integer.parseInt(Files.readString(file)); hour++) {
        sink.add(
            hour + 2,
            List.of(OffsetDateTime.parse("2030-05-01T00:00+02:00").plusHours(hour), 1.125));
      }
    }
  }

  @TempDir Path folder;

  private TableFile read(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("a.hours"), content);
    return TableFile.read(file, Choices.NONE, List.of(new TextReader(), new Hours()));
  }

  @Test
  void outranksTheBuiltInOnesAndGetsAllTheRules() throws IOException {
    Series series = SeriesTable.in(read("48"), Choices.NONE).read(Choices.NONE, new Account());
    assertEquals("2030-05-01T00:00+02:00 MW", series.stamp(0) + " " + series.unit().symbol());
    assertEquals(54, series.statistics().getSum());
  }

  @Test
  void isNamedWhenItThrows() {
    assertTrue(
        assertThrows(ImportException.class, () -> read("many"))
            .getMessage()
            .contains(Extensions.nameOf(new Hours()) + " failed"));
  }
}
