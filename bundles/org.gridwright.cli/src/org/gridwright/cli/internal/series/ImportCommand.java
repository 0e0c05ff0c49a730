package org.gridwright.cli.internal.series;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Words;
import org.gridwright.series.cells.Zones;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Questions;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Profiles;
import org.gridwright.series.profile.SeriesTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright import}. */
@Command(
    name = "import",
    sortOptions = false,
    customSynopsis = {
      "gridwright import FILE",
      "   or: gridwright import FILE --column NAME [OPTIONS] --describe",
      "   or: gridwright import FILE --column NAME [OPTIONS] --into STUDY --id ID"
    },
    description = {
      "Turn a time series from a CSV, .xlsx, NEM12, Green Button or EPW file into a profile.",
      "Without --column it lists the columns. What an option does not say is found from the file;"
          + " where the file cannot tell, the import stops and names the option."
    })
public final class ImportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file, as it was downloaded or saved.")
  Path file;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      order = 1,
      description = "The column with the values.")
  String column;

  @Option(
      names = "--describe",
      order = 2,
      description = "Print the series' step, count, sum and start as JSON.")
  boolean describe;

  @Option(
      names = "--into",
      paramLabel = "STUDY",
      order = 3,
      description = "The study that gets the profile.")
  Path into;

  @Option(
      names = "--id",
      paramLabel = "ID",
      order = 4,
      description = "The profile to add, or to give new values.")
  String id;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 5,
      description =
          "The file's unit: W, kW, MW, Wh, kWh, MWh, a price such as EUR/MWh or ct/kWh, %% or share.")
  String unit;

  @Option(
      names = "--per",
      paramLabel = "NUMBER",
      order = 6,
      description = "The capacity in kW, to make the profile a share of it.")
  String per;

  @Option(
      names = "--year",
      paramLabel = "YYYY",
      order = 7,
      description = "The year to take, of several.")
  String year;

  @Option(
      names = "--fill",
      paramLabel = "METHOD",
      order = 8,
      description = "Fill gaps: linear, mean-day or zero.")
  String fill;

  @Option(
      names = "--study-zone",
      paramLabel = "ZONE",
      order = 9,
      description = "The time zone to give a study that has none.")
  String studyZone;

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE",
      order = 10,
      description =
          "Keep only these rows of a long table. Can be repeated; values of one column are alternatives.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      order = 11,
      description =
          "The zone of the timestamps: Europe/Berlin for a wall clock, +01:00 for one offset all year.")
  String zone;

  @Option(
      names = "--stamps",
      paramLabel = "start|end",
      order = 12,
      description = "Whether timestamps are interval-beginning or interval-ending.")
  String stamps;

  @Option(
      names = "--time",
      paramLabel = "NAME",
      order = 13,
      description = "The column with the timestamps. Repeat it for a date and a time.")
  List<String> time = new ArrayList<>();

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      order = 14,
      description = "day-first, month-first or year-first.")
  String dates;

  @Option(
      names = "--repeats",
      paramLabel = "METHOD",
      order = 15,
      description = "Of values with a duplicate timestamp, keep the first, last, mean or sum.")
  String repeats;

  @Option(
      names = "--values",
      paramLabel = "KIND",
      order = 16,
      description = "interval, or cumulative to take the differences of a meter's running total.")
  String values;

  @Option(
      names = "--table",
      paramLabel = "N",
      order = 17,
      description = "The table to take, of several in one file or sheet.")
  String table;

  @Mixin FileOptions fileOptions;

  @Override
  public Integer call() throws IOException {
    checkUsage();
    Study study = into == null ? null : StudyFiles.load(into);
    if (study != null) {
      Profiles.checkId(study, id);
    }
    Choices choices = choices();
    Account account = new Account();
    Conversion.Result profile;
    try {
      TableFile tables = TableFile.read(file, choices);
      if (column == null && into == null && list(SeriesTable.allIn(tables, choices))) {
        return ExitCode.DONE;
      }
      SeriesTable chosen = SeriesTable.in(tables, choices);
      if (study == null) {
        show(Questions.ask(chosen::read, choices, account, null), account);
        return ExitCode.DONE;
      }
      Conversion.Target target = Conversion.Target.of(study);
      profile =
          Questions.ask(
              (given, told) -> Conversion.of(chosen.read(given, told), target, given, told),
              choices,
              account,
              target.timeZone());
    } catch (ImportException e) {
      throw e.in(file);
    }
    Profiles.checkUsers(study, id, profile, account);
    Profiles.announceDays(study, profile.values(), account);
    boolean known = Profiles.find(study, id).isPresent();
    boolean used = Profiles.isUsed(study, profile.putInto(study, id));
    StudyFiles.save(study, into);
    account.note(
        "%s the profile %s in %s: %s."
            .formatted(
                known ? "Replaced" : "Added",
                Words.quote(id),
                into,
                Profiles.describe(profile, study.getHorizon().getStepMinutes())));
    if (!used) {
      account.note(
          "Nothing uses it yet: name it as a tariff, a unit's output or a load's profile.");
    }
    Reports.print(account, spec.commandLine());
    return ExitCode.DONE;
  }

  private void checkUsage() throws ImportException {
    if (describe && into != null) {
      throw new BadInputException("Use either --describe or --into.");
    }
    if (into == null
        && Stream.of(id, per, year, fill, studyZone).anyMatch(option -> option != null)) {
      throw new BadInputException(
          "--id, --per, --year, --fill and --study-zone need --into STUDY.");
    }
    if (into != null && id == null) {
      throw new BadInputException("--into needs --id, the name of the profile.");
    }
  }

  private Choices choices() {
    return fileOptions
        .choices()
        .with(Setting.COLUMN, column)
        .with(Setting.WHERE, where)
        .with(Setting.TIME, time)
        .with(Setting.ZONE, zone)
        .with(Setting.STAMPS, stamps)
        .with(Setting.DATES, dates)
        .with(Setting.REPEATS, repeats)
        .with(Setting.VALUES, values)
        .with(Setting.TABLE, table)
        .with(Setting.UNIT, unit)
        .with(Setting.PER, per)
        .with(Setting.YEAR, year)
        .with(Setting.FILL, fill)
        .with(Setting.STUDY_ZONE, studyZone);
  }

  /** Lists the columns, unless there is only one and it is to be described. */
  private boolean list(List<SeriesTable> tables) {
    if (describe && tables.stream().mapToInt(one -> one.series().size()).sum() == 1) {
      return false;
    }
    PrintWriter out = spec.commandLine().getOut();
    for (SeriesTable found : tables) {
      String sheet = found.table().sheet();
      String place = sheet.isEmpty() ? "" : ", sheet " + Words.quote(sheet);
      place +=
          found.number() == 0
              ? ""
              : ", table %d from line %d".formatted(found.number(), found.firstLine());
      out.println("Columns of " + file + place + ":");
      found.series().forEach(one -> out.println("  " + one.name()));
      if (!found.timeColumns().isEmpty()) {
        out.println("The timestamps are in " + Column.names(found.timeColumns()) + ".");
      }
    }
    out.println("Choose one with --column NAME.");
    return true;
  }

  private void show(Series series, Account account) throws IOException {
    if (!describe) {
      Reports.print(account, spec.commandLine());
      spec.commandLine().getOut().println("Add it to a study with --into STUDY --id ID.");
      return;
    }
    DoubleSummaryStatistics all = series.statistics();
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject();
      json.name("column").value(series.name());
      json.name("unit").value(series.unit() == null ? null : series.unit().symbol());
      json.name("zone").value(series.zone() == null ? null : Zones.name(series.zone()));
      json.name("stepMinutes").value(series.stepMinutes());
      json.name("values").value(all.getCount());
      json.name("missing").value(series.values().length - all.getCount());
      json.name("sum").jsonValue(Decimals.format(Conversion.round(all.getSum(), 14)));
      json.name("max").jsonValue(Decimals.format(all.getMax()));
      json.name("first").value(series.stamp(0));
      json.endObject();
    }
    spec.commandLine().getOut().println(text);
    Reports.warn(account, spec.commandLine());
  }
}
