package org.gridwright.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.series.cells.CellKind;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.Table;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Conversion;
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

  /**
   * Reads the chosen series. Unlike the command, it starts with a guess at the sheet and column.
   */
  void readSeries(Choices choices, Account account) throws ImportException {
    account.addAll(file.account());
    List<Table> sheets =
        file.tables().stream()
            .filter(one -> one.sheet().equals(choices.text(Setting.SHEET).orElse(one.sheet())))
            .toList();
    List<SeriesTable> tables =
        SeriesTable.allIn(
            new TableFile(file.path(), file.sheets(), sheets, file.account()), choices);
    table = tables.stream().max(Comparator.comparingInt(one -> one.table().size())).orElseThrow();
    account.detect(Setting.SHEET, table.table().sheet());
    List<Column> columns = table.series();
    Column guess =
        columns.stream()
            .filter(one -> Unit.find(one.name()).isPresent())
            .findFirst()
            .orElse(columns.get(0));
    account.detect(Setting.COLUMN, guess.name());
    Choices chosen =
        choices.with(Setting.COLUMN, choices.text(Setting.COLUMN).orElse(guess.name()));
    conditions = conditions(choices.all(Setting.WHERE));
    column = table.column(chosen);
    series = table.read(chosen, account);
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
      }
    }
    return offers;
  }
}
