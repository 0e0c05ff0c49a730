package org.gridwright.analysis.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.picture.Raster;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Table;

/** A document that can be saved as a page or as a workbook. */
public record Report(
    String title, String subtitle, List<Report.Section> sections, Formats formats) {
  /** A heading and what stands under it. In a workbook it is a sheet, so the title is short. */
  record Section(String title, List<Block> blocks) {
    Section(String title, Block... blocks) {
      this(title, List.of(blocks));
    }

    static Section of(Passage passage) {
      List<Block> blocks = new ArrayList<>(List.of(new Words(passage.sentences())));
      if (!passage.charts().isEmpty()) {
        blocks.add(new Charts(passage.charts()));
      }
      passage.tables().forEach(each -> blocks.add(new Figures(each.caption(), each.table())));
      return new Section(passage.title(), blocks);
    }

    /** Tells whether a page has anything to show of it. */
    boolean isOnPage() {
      return !blocks.stream()
          .allMatch(block -> block instanceof Figures figures && figures.onPage() == null);
    }
  }

  /** A part of a section. A workbook leaves out the pictures. */
  sealed interface Block {}

  /** Paragraphs. */
  record Words(List<String> paragraphs) implements Block {
    Words(String... paragraphs) {
      this(List.of(paragraphs));
    }
  }

  /** Figures of different kinds, each of which is the one row of its own column. */
  record Facts(String caption, List<Column> facts) implements Block {}

  /** A few such figures, set large. */
  record Highlights(List<Column> facts) implements Block {}

  /**
   * A table.
   *
   * @param onPage the same figures as a page shows them, or null to leave them to the workbook
   */
  record Figures(String caption, Table table, Table onPage) implements Block {
    Figures(String caption, Table table) {
      this(caption, table, table);
    }
  }

  /** Charts, two in a row. */
  record Charts(List<Chart> charts) implements Block {
    Charts(Chart... charts) {
      this(List.of(charts));
    }
  }

  /** An SVG document, which is made only for a page. */
  record Picture(String caption, Supplier<String> svg) implements Block {}

  /** Refuses a file whose name asks for neither format. */
  public static void checkName(Path file) throws IOException {
    if (!file.toString().matches("(?is).*\\.(html?|xlsx)")) {
      throw new IOException(file + ": a report's name must end in .html or .xlsx");
    }
  }

  /** Writes a page or a workbook, as the file's name says. It is replaced whole or not at all. */
  public void save(Path file) throws IOException {
    checkName(file);
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      AtomicFiles.write(file, WorkbookWriter.bytes(this));
      return;
    }
    Optional<String> missing = Raster.missingFonts();
    if (missing.isPresent()) {
      throw new IOException(file + ": " + missing.get() + " An .xlsx needs none.");
    }
    AtomicFiles.write(file, PageWriter.html(this).getBytes(StandardCharsets.UTF_8));
  }
}
