package org.gridwright.cli.internal.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.series.buildings.Building;
import org.gridwright.series.buildings.BuildingFiles;
import org.gridwright.series.buildings.BuildingImport;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.profile.Conversion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gridwright import-buildings}. */
@Command(
    name = "import-buildings",
    sortOptions = false,
    customSynopsis = "gridwright import-buildings FILE|FOLDER... --into STUDY [OPTIONS]",
    description = {
      "Turn OpenEI building files into consumers.",
      "Each electric end use becomes a load of a fitting kind, and the rest of the total a"
          + " non-deferrable load. Gas is left out."
    })
public final class ImportBuildingsCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE|FOLDER",
      arity = "1..*",
      description = "Building files, or folders of them.")
  List<Path> paths;

  @Option(
      names = "--into",
      paramLabel = "STUDY",
      required = true,
      order = 1,
      description = "The study that gets the consumers.")
  Path into;

  @Option(
      names = "--aggregator",
      paramLabel = "NAME",
      order = 2,
      description =
          "Their aggregator, which is added if it is new. Default: the folder's name, or the study's only one.")
  String aggregator;

  @Option(
      names = "--tariff",
      paramLabel = "ID",
      order = 3,
      description = "The profile that they pay. Default: what most consumers pay.")
  String tariff;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      order = 4,
      description = "The consumer's name. Default: the file's.")
  String name;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 5,
      description = "How many buildings each file stands for. Default: 1.")
  String count;

  @Option(
      names = "--fill",
      paramLabel = "METHOD",
      order = 6,
      description = "Fill gaps: linear, mean-day or zero.")
  String fill;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      order = 7,
      description = "The zone of the timestamps. Default: the study's standard time.")
  String zone;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 8,
      description = "The columns' unit, if their headers have none.")
  String unit;

  @Mixin FileOptions fileOptions;

  @Override
  public Integer call() throws IOException {
    Study study = StudyFiles.load(into);
    Choices choices =
        fileOptions
            .choices()
            .with(Setting.AGGREGATOR, aggregator)
            .with(Setting.TARIFF, tariff)
            .with(Setting.NAME, name)
            .with(Setting.COUNT, count)
            .with(Setting.FILL, fill)
            .with(Setting.ZONE, zone)
            .with(Setting.UNIT, unit);
    Account account = new Account();
    List<Building> buildings =
        BuildingFiles.read(paths, Conversion.Target.of(study), choices, account);
    String folder = BuildingFiles.folderName(paths);
    BuildingImport addition = new BuildingImport(study, buildings, folder, choices, account);
    addition.apply();
    StudyFiles.save(study, into);
    account.note("Added to " + into + ": " + addition.summary() + ".");
    Reports.print(account, spec.commandLine());
    return ExitCode.DONE;
  }
}
