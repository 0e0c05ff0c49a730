package org.gridwright.series.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.internal.Parties;

/** Writes a study's consumers, loads and units as a workbook. */
public final class SheetExport {
  private static final String HEADER_FILL = "E3EAF2";
  private static final String TEXT = "@";
  private static final int WIDEST_COLUMN = 45;

  private SheetExport() {}

  /** Writes the workbook atomically, and says what it holds. */
  public static String write(Study study, Path file) throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new ImportException("The name of a workbook must end in .xlsx.").in(file);
    }
    Dso dso = Parties.dso(study);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Gridwright", "1.0")) {
      for (Roster roster : Roster.values()) {
        fill(workbook.newWorksheet(roster.title), roster, study);
      }
    }
    AtomicFiles.write(file, bytes.toByteArray());
    return "%s, %s and %s"
        .formatted(
            Words.count(Roster.CONSUMERS.elements(dso).size(), "consumer"),
            Words.count(Roster.LOADS.elements(dso).size(), "load"),
            Words.count(Roster.UNITS.elements(dso).size(), "unit"));
  }

  private static void fill(Worksheet sheet, Roster roster, Study study) {
    List<? extends NamedElement> elements = roster.elements(study.getDso());
    int column = 0;
    put(sheet, column++, roster.ownerHeader, elements.stream().map(Roster::ownerOf).toList(), TEXT);
    for (EStructuralFeature feature : roster.features()) {
      List<Object> cells = new ArrayList<>();
      elements.forEach(element -> cells.add(cell(element, feature)));
      // As text, a month such as 2030-04 is not turned into a date.
      boolean number = SheetCells.isNumeric(feature);
      String format = !number ? TEXT : FeatureInfo.of(feature).isFraction() ? "0.0#%" : null;
      put(sheet, column++, Roster.header(feature, study.getCurrency()), cells, format);
      if (column == 2 && roster.type.isAbstract()) {
        List<String> kinds =
            elements.stream().map(one -> FeatureInfo.labelOf(one.eClass())).toList();
        put(sheet, column++, Roster.KIND, kinds, TEXT);
      }
    }
    sheet.freezePane(2, 1);
  }

  private static Object cell(NamedElement element, EStructuralFeature feature) {
    if (!element.eClass().getEAllStructuralFeatures().contains(feature)
        || feature.isUnsettable() && !element.eIsSet(feature)) {
      return null;
    }
    Object value = element.eGet(feature);
    return value instanceof Profile profile ? profile.getId() : value;
  }

  private static void put(
      Worksheet sheet, int column, String header, List<?> cells, String format) {
    sheet.value(0, column, header);
    sheet.style(0, column).bold().fillColor(HEADER_FILL).set();
    int width = header.length();
    for (int row = 1; row <= cells.size(); row++) {
      Object cell = cells.get(row - 1);
      if (cell instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cell != null && !cell.equals("")) {
        sheet.value(row, column, cell.toString());
        width = Math.max(width, cell.toString().length());
      }
    }
    if (format != null && !cells.isEmpty()) {
      sheet.range(1, column, cells.size(), column).style().format(format).set();
    }
    sheet.width(column, Math.min(width, WIDEST_COLUMN) + 3);
  }
}
