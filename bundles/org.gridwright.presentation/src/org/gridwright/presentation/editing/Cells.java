package org.gridwright.presentation.editing;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.gridwright.model.text.FormulaGuard;

/** The tab-separated text in which spreadsheets exchange cells through the clipboard. */
final class Cells {
  private Cells() {}

  /** The rows that hold anything, each without the empty cells at its end. */
  static List<List<String>> split(String text) {
    List<List<String>> rows = new ArrayList<>();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator('\t')
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text)) {
      for (CsvRecord record : reader) {
        List<String> row = new ArrayList<>(record.getFields());
        row.replaceAll(cell -> FormulaGuard.unguard(cell.strip()));
        while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
          row.remove(row.size() - 1);
        }
        if (!row.isEmpty()) {
          rows.add(row);
        }
      }
    } catch (IOException | CsvParseException e) {
      throw new BadValueException("The clipboard does not hold cells of a spreadsheet.");
    }
    return rows;
  }

  static String join(List<List<String>> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().fieldSeparator('\t').build(text)) {
      rows.forEach(writer::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
