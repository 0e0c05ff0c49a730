package org.gridwright.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.model.study.Study;
import org.gridwright.series.buildings.BuildingFiles;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Questions;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.Table;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Placement;
import org.gridwright.series.profile.Profiles;
import org.gridwright.series.profile.SeriesTable;

/** How far one try at a time series got. A field is null if the try stopped before it. */
final class SeriesTrial {
  private static final int MOST_VALUES_OFFERED = 40;

  TableFile file;
  SeriesTable table;
  Column column;
  List<String> conditions = List.of();
  Series series;
  Conversion.Result profile;
  String id;
  List<SeriesTable> tables = List.of();
  List<Placement> placements = List.of();
  Placement placement;

  private List<List<String>> fileChoices;

  /** Starts a try that reads the file again only if the choices about its text have changed. */
  SeriesTrial(SeriesTrial last) {
    if (last != null) {
      file = last.file;
      fileChoices = last.fileChoices;
    }
  }

  void readFile(Path path, Choices choices) throws ImportException {
    List<List<String>> wanted =
        Stream.of(Setting.ENCODING, Setting.SEPARATOR).map(choices::all).toList();
    if (file == null || !wanted.equals(fileChoices)) {
      file = null;
      fileChoices = wanted;
      file = TableFile.read(path, choices.with(Setting.SHEET, List.of()));
    }
  }

  /** Finds the table and the column. Unlike the command, it starts with a guess at both. */
  void findColumn(Choices choices, Account account) throws ImportException {
    account.addAll(file.account());
    List<Table> sheets =
        file.tables().stream()
            .filter(one -> one.sheet().equals(choices.text(Setting.SHEET).orElse(one.sheet())))
            .toList();
    List<SeriesTable> all =
        SeriesTable.allIn(
            new TableFile(file.path(), file.sheets(), sheets, file.account()), choices);
    String sheet = largest(all.stream()).table().sheet();
    account.detect(Setting.SHEET, sheet);
    tables = all.stream().filter(one -> one.table().sheet().equals(sheet)).toList();
    List<SeriesTable> numbered = SeriesTable.numbered(tables, choices);
    String name = choices.text(Setting.COLUMN).orElse("");
    Predicate<SeriesTable> hasColumn = one -> !Column.called(name, one.series()).isEmpty();
    table =
        largest(
            numbered.stream().anyMatch(hasColumn)
                ? numbered.stream().filter(hasColumn)
                : numbered.stream());
    account.detect(Setting.TABLE, String.valueOf(Math.max(1, table.number())));
    column = table.likeliest();
    account.detect(Setting.COLUMN, column.name());
    conditions = conditions(choices.all(Setting.WHERE));
    column = name.isEmpty() ? column : table.column(choices);
  }

  /** Makes the profile and finds its use, or asks all that is open. */
  void convert(Study study, Conversion.Target target, Choices choices, Account account)
      throws ImportException {
    placements = Placement.offered(study, null);
    String label = choices.text(Setting.USE).orElse("");
    placement =
        placements.stream().filter(one -> one.label().equals(label)).findFirst().orElse(null);
    String name =
        column.isNamed() && !column.name().equals("value")
            ? column.name()
            : BuildingFiles.stem(file.path());
    Optional<String> replaced = placement == null ? Optional.empty() : placement.replacedId();
    account.detect(Setting.ID, replaced.orElse(Profiles.freeId(study, name)));
    String chosen =
        replaced.or(() -> choices.text(Setting.ID)).orElse(Profiles.freeId(study, name));

    List<Remark> questions = new ArrayList<>();
    try {
      profile =
          Questions.ask(
              (given, told) -> attempt(target, given, told, told == account),
              choices.with(Setting.COLUMN, column.name()),
              account,
              target.timeZone());
      Profiles.checkId(study, chosen);
      if (replaced.isEmpty() || !placement.isSingle()) {
        Profiles.checkUsers(study, chosen, profile, account);
      }
    } catch (ImportException e) {
      questions.addAll(e.remarks());
    }
    if (series != null && series.unit() != null) {
      placements = Placement.offered(study, series.unit().kind());
    }
    boolean inUse =
        Profiles.find(study, chosen).filter(one -> Profiles.isUsed(study, one)).isPresent();
    if (placement == null && !inUse) {
      questions.add(new Remark("A profile changes a plan only where it is used.", Setting.USE, ""));
    }
    if (!questions.isEmpty()) {
      throw new ImportException(questions);
    }
    if (placement != null && !(inUse && placement == Placement.NOWHERE)) {
      placement.announce(profile, account);
    }
    Profiles.announceDays(study, profile.values(), account);
    id = chosen;
  }

  /**
   * Reads and converts the series.
   *
   * @param shown false while stand-ins answer the open questions
   */
  private Conversion.Result attempt(
      Conversion.Target target, Choices choices, Account account, boolean shown)
      throws ImportException {
    Series read = table.read(choices, account);
    series = shown ? read : series;
    boolean inKilowatts =
        read.unit() != null
            && List.of(Unit.Kind.POWER, Unit.Kind.ENERGY).contains(read.unit().kind());
    if (placement == null
        || !placement.isOutput()
        || !inKilowatts
        || choices.text(Setting.PER).isPresent()) {
      return Conversion.of(read, target, choices, account);
    }
    String capacity =
        table
            .capacity()
            .orElseThrow(
                () ->
                    new ImportException(
                        "An output is a share of capacity, so the size of the plant in the file is needed.",
                        Setting.PER,
                        "NUMBER"));
    account.detect(Setting.PER, capacity);
    return Conversion.of(read, target, choices.with(Setting.PER, capacity), account);
  }

  private static SeriesTable largest(Stream<SeriesTable> tables) {
    return tables
        .max(Comparator.comparingInt(one -> one.table().size() - one.firstRow()))
        .orElseThrow();
  }

  /** Returns the conditions so far with one more, for each value of a long table's keys. */
  private List<String> conditions(List<String> chosen) {
    List<String> offers = new ArrayList<>();
    Table rows = table.table();
    for (Column key : table.columns()) {
      if (key.kind() == CellKind.TEXT) {
        List<String> values =
            IntStream.range(table.firstRow(), rows.size())
                .mapToObj(row -> rows.cell(row, key.index()))
                .distinct()
                .limit(MOST_VALUES_OFFERED)
                .toList();
        List<String> others =
            chosen.stream()
                .filter(one -> one.contains("=") && !one.startsWith(key.name() + "="))
                .toList();
        for (String value : values.size() > 1 ? values : List.<String>of()) {
          List<String> all = new ArrayList<>(others);
          all.add(key.name() + "=" + value);
          offers.add(String.join(ChoiceFields.JOINERS.get(Setting.WHERE), all));
        }
        // Another value of a column that has a condition is an alternative.
        for (String value : others.size() < chosen.size() ? values : List.<String>of()) {
          Set<String> all = new LinkedHashSet<>(chosen);
          if (all.add(key.name() + "=" + value)) {
            offers.add(String.join(ChoiceFields.JOINERS.get(Setting.WHERE), all));
          }
        }
      }
    }
    return offers;
  }
}
