package org.gridwright.series.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.io.AtomicFiles;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Study;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.internal.Parties;

/** Writes a study's consumers, loads, assets, sites and buses as a workbook. */
public final class SheetExport {
  private static final String HEADER_FILL = "E3EAF2";
  private static final String TEXT = "@";
  private static final int WIDEST_COLUMN = 45;

  /** What is edited most comes first. */
  private static final List<Roster> ORDER =
      List.of(
          Roster.CONSUMERS,
          Roster.LOADS,
          Roster.UNITS,
          Roster.BATTERIES,
          Roster.SITES,
          Roster.BUSES,
          Roster.REINFORCEMENTS);

  private SheetExport() {}

  /** Writes the workbook atomically, and says what it holds. */
  public static String write(Study study, Path file) throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new ImportException("The name of a workbook must end in .xlsx.").in(file);
    }
    Dso dso = Parties.dso(study);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Gridwright", "1.0")) {
      for (Roster roster : ORDER) {
        fill(workbook.newWorksheet(roster.title), roster, study);
      }
    }
    AtomicFiles.write(file, bytes.toByteArray());
    List<String> counts = new ArrayList<>();
    for (Roster roster : ORDER) {
      int count = roster.elements(dso).size();
      if (roster != Roster.SITES && (count > 0 || counts.size() < 3)) {
        String noun = count == 1 ? roster.noun : roster.title.toLowerCase(Locale.ROOT);
        counts.add(String.format(Locale.ROOT, "%,d %s", count, noun));
      }
    }
    String last = counts.remove(counts.size() - 1);
    return String.join(", ", counts) + " and " + last;
  }

  private static void fill(Worksheet sheet, Roster roster, Study study) {
    List<? extends EObject> elements = roster.elements(study.getDso());
    int column = 0;
    if (roster.ownerHeader != null) {
      List<String> owners = elements.stream().map(Roster::ownerOf).toList();
      put(sheet, column++, roster.ownerHeader, owners, TEXT);
    }
    for (EStructuralFeature feature : roster.features()) {
      List<Object> cells = new ArrayList<>();
      elements.forEach(element -> cells.add(cell(element, feature)));
      // As text, a month such as 2030-04 is not turned into a date.
      boolean number = SheetCells.isNumeric(feature);
      String format = !number ? TEXT : FeatureInfo.of(feature).isFraction() ? "0.0#%" : null;
      String header =
          feature == roster.key
              ? roster.keyHeaders.get(0)
              : Roster.header(feature, study.getCurrency());
      put(sheet, column++, header, cells, format);
      if (column == 2 && roster.type.isAbstract()) {
        List<String> kinds =
            elements.stream().map(one -> FeatureInfo.labelOf(one.eClass())).toList();
        put(sheet, column++, Roster.KIND, kinds, TEXT);
      }
    }
    sheet.freezePane(roster.ownerHeader == null ? 1 : 2, 1);
  }

  private static Object cell(EObject element, EStructuralFeature feature) {
    if (!element.eClass().getEAllStructuralFeatures().contains(feature)
        || feature.isUnsettable() && !element.eIsSet(feature)) {
      return null;
    }
    Object value = element.eGet(feature);
    return value instanceof EObject target ? EcoreUtil.getID(target) : value;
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
