package org.gridwright.series.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.Finding;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.internal.Parties;

/**
 * A spreadsheet of a study's elements, tried on a copy of a study. Only {@link #apply} changes it.
 */
public final class SheetImport {
  private static final int MOST_FINDINGS = 10;

  private final List<SheetCells> sheets;
  private final Study study;
  private final boolean prune;
  private final boolean changes;

  /**
   * Reads the sheets, and refuses them if they would bring an error into the study.
   *
   * @param prune whether what a sheet does not list is removed
   */
  public SheetImport(TableFile file, Study study, boolean prune, Choices choices, Account account)
      throws ImportException {
    this.study = study;
    this.prune = prune;
    Parties.dso(study);
    sheets = sheetsIn(file);
    if (sheets.isEmpty()) {
      throw new ImportException(
          "No table has the headers Name and Aggregator, Consumer or Site, nor those of buses,"
              + " sites or reinforcements. Export the study's consumers and units to see the form.");
    }
    if (sheets.stream().map(sheet -> sheet.roster).distinct().count() < sheets.size()) {
      throw new ImportException(
          "Two of the sheets " + Words.list(file.sheets()) + " list the same things.",
          Setting.SHEET,
          "NAME");
    }
    account.addAll(file.account());
    for (SheetCells sheet : sheets) {
      sheet.read(study, choices, account);
    }
    Study copy = EcoreUtil.copy(study);
    Set<String> known =
        Validator.validate(copy).stream().map(SheetImport::gist).collect(Collectors.toSet());
    Map<EObject, String> places = new HashMap<>();
    changes = merge(copy, places, account);
    report(
        Validator.validate(copy).stream().filter(one -> !known.contains(gist(one))).toList(),
        places,
        account);
  }

  /** Tells whether a file lists elements of a study. */
  public static boolean isIn(TableFile file) {
    return !sheetsIn(file).isEmpty();
  }

  /** Tells whether the sheets differ from the study. */
  public boolean changesAnything() {
    return changes;
  }

  /** Changes the study as the copy was changed. */
  public void apply() {
    try {
      merge(study, new HashMap<>(), new Account());
    } catch (ImportException e) {
      throw new IllegalStateException("The study has changed since the sheets were tried", e);
    }
  }

  private static List<SheetCells> sheetsIn(TableFile file) {
    return file.tables().stream()
        .flatMap(table -> SheetCells.in(table).stream())
        .sorted(Comparator.comparing(sheet -> sheet.roster))
        .toList();
  }

  private boolean merge(Study target, Map<EObject, String> places, Account account)
      throws ImportException {
    List<SheetMerge> merges = new ArrayList<>();
    for (SheetCells sheet : sheets) {
      SheetMerge merge = new SheetMerge(sheet, target, account);
      merge.run(places);
      merges.add(merge);
    }
    boolean changed = false;
    for (SheetMerge merge : merges) {
      changed |= merge.finish(prune);
    }
    return changed;
  }

  private static String gist(Finding finding) {
    return finding.path() + finding.message();
  }

  private static void report(List<Finding> findings, Map<EObject, String> places, Account account)
      throws ImportException {
    List<Finding> errors = findings.stream().filter(Finding::isError).toList();
    List<Finding> shown = errors.isEmpty() ? findings : errors;
    List<String> lines =
        shown.stream()
            .limit(MOST_FINDINGS)
            .map(
                f ->
                    places.getOrDefault(f.element(), f.path())
                        + ": "
                        + f.message()
                        + " "
                        + f.remedy())
            .toList();
    if (!errors.isEmpty()) {
      throw new ImportException(
          "It would bring "
              + Words.count(errors.size(), "error")
              + " into the study.\n"
              + String.join("\n", lines));
    }
    lines.forEach(account::warn);
  }
}
