package org.gridwright.analysis.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;

/**
 * Writes a report's words and tables as a workbook: a sheet for each section, numbers unrounded.
 */
final class WorkbookWriter {
  private static final String HEADER_FILL = "E3EAF2";
  private static final int NARROWEST = 12;
  private static final int WIDEST = 48;
  private static final int MOST_DECIMALS = 6;
  private static final int LINE_POINTS = 15;

  /** A paragraph runs over so many columns, and is taken to wrap after so many letters. */
  private static final int PARAGRAPH_COLUMNS = 7;

  private static final int PARAGRAPH_LETTERS = 90;

  /** A little under what a sheet and a cell can hold. */
  private static final int MOST_ROWS = 1_000_000;

  private static final int MOST_LETTERS = 32_000;

  private final Worksheet sheet;
  private final Formats formats;
  private final Map<Integer, Integer> widths = new HashMap<>();
  private int row;

  private WorkbookWriter(Worksheet sheet, Formats formats) {
    this.sheet = sheet;
    this.formats = formats;
  }

  static byte[] bytes(Report report) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Gridwright", "1.0")) {
      for (Report.Section section : report.sections()) {
        if (!section.blocks().stream().allMatch(Report.Picture.class::isInstance)) {
          new WorkbookWriter(workbook.newWorksheet(section.title()), report.formats())
              .write(report, section);
        }
      }
    }
    return bytes.toByteArray();
  }

  private void write(Report report, Report.Section section) {
    text(0, report.title() + ": " + section.title()).bold().fontSize(14).set();
    sheet.rowHeight(row++, 22);
    caption(report.subtitle());
    row++;
    for (Report.Block block : section.blocks()) {
      int start = row;
      if (block instanceof Report.Words words) {
        words.paragraphs().forEach(this::paragraph);
      } else if (block instanceof Report.Highlights highlights) {
        highlights.facts().forEach(this::fact);
      } else if (block instanceof Report.Facts facts) {
        caption(facts.caption());
        facts.facts().forEach(this::fact);
      } else if (block instanceof Report.Figures figures) {
        caption(figures.caption());
        if (section.blocks().stream().filter(other -> !(other instanceof Report.Charts)).count()
            == 1) {
          sheet.freezePane(1, row + 1);
        }
        table(figures.table());
      }
      row += row > start ? 1 : 0;
    }
    IntStream.range(0, PARAGRAPH_COLUMNS).forEach(column -> widen(column, ""));
    widths.forEach(sheet::width);
    sheet.hideGridLines();
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
  }

  private void caption(String caption) {
    text(0, caption).italic().set();
    row++;
  }

  private void paragraph(String paragraph) {
    text(0, paragraph).wrapText(true).verticalAlignment("top").set();
    sheet.range(row, 0, row, PARAGRAPH_COLUMNS - 1).merge();
    // No spreadsheet fits a merged row to its text by itself.
    sheet.rowHeight(
        row++, Math.min(400, LINE_POINTS * (1 + paragraph.length() / PARAGRAPH_LETTERS) + 4));
  }

  private void fact(Column fact) {
    text(0, fact.title()).set();
    widen(0, fact.title());
    cell(1, fact, 0, format(fact, 1)).horizontalAlignment("right").indent(0).set();
    row++;
  }

  private void table(Table table) {
    int rows = Math.min(table.rows(), MOST_ROWS - row);
    int top = row;
    sheet.rowHeight(top, 2 * LINE_POINTS);
    for (int at = 0; at < table.columns().size(); at++) {
      Column column = table.columns().get(at);
      row = top;
      text(at, column.title())
          .bold()
          .fillColor(HEADER_FILL)
          .wrapText(true)
          .indent(column.kind() == Column.Kind.TEXT && at > 0 ? 1 : 0)
          .horizontalAlignment(column.kind() == Column.Kind.TEXT ? "left" : "right")
          .set();
      // A title may take two lines.
      widen(at, column.title().substring(0, column.title().length() * 2 / 3));
      for (String word : column.title().split(" ")) {
        widen(at, word);
      }
      String format = format(column, rows);
      for (int index = 0; index < rows; index++) {
        row++;
        StyleSetter style = cell(at, column, index, format);
        (table.strong().test(index) ? style.bold() : style).set();
      }
    }
    row++;
    if (rows < table.rows()) {
      caption("A sheet has no room for the other " + (table.rows() - rows) + " rows.");
    }
  }

  private StyleSetter cell(int at, Column column, int index, String format) {
    String text = column.text().apply(index);
    widen(at, text);
    if (column.kind() == Column.Kind.TEXT) {
      return text(at, text).horizontalAlignment("left").indent(at == 0 ? 0 : 1);
    }
    double value = column.figure().applyAsDouble(index);
    if (Double.isFinite(value)) {
      sheet.value(row, at, value + 0.0);
    }
    return sheet.style(row, at).format(format);
  }

  /** Shows as many decimals as the column does on a page. */
  private String format(Column column, int rows) {
    char point = DecimalFormatSymbols.getInstance(formats.locale()).getDecimalSeparator();
    long decimals =
        IntStream.range(0, rows)
            .mapToObj(column.text())
            .mapToLong(
                text -> text.chars().dropWhile(c -> c != point).filter(Character::isDigit).count())
            .max()
            .orElse(0);
    String digits =
        "#,##0" + (decimals == 0 ? "" : "." + "0".repeat((int) Math.min(decimals, MOST_DECIMALS)));
    return column.kind() == Column.Kind.SHARE ? digits + "%" : digits;
  }

  /** The format keeps a name such as "=1+1" text even after its cell is edited. */
  private StyleSetter text(int column, String text) {
    String line = Labels.oneLine(text);
    if (!line.isEmpty()) {
      sheet.value(row, column, line.substring(0, Math.min(line.length(), MOST_LETTERS)));
    }
    // Excel shows a long text in that format as ####.
    return sheet.style(row, column).format(line.length() > 255 ? "General" : "@");
  }

  private void widen(int column, String text) {
    widths.merge(column, Math.max(NARROWEST, Math.min(WIDEST, text.length() + 3)), Math::max);
  }
}
