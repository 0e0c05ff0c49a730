package org.gridwright.cli.internal.series;

import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.Setting;
import picocli.CommandLine.Option;

/** The options that say how to read a file's cells. */
final class FileOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 30,
      description = "The sheet of a workbook.")
  String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 31,
      description = "The decimal mark.")
  String decimal;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      order = 32,
      description = "comma, semicolon, tab, pipe, space or none.")
  String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 33,
      description = "Such as UTF-8 or windows-1251.")
  String encoding;

  Choices choices() {
    return Choices.NONE
        .with(Setting.SHEET, sheet)
        .with(Setting.DECIMAL, decimal)
        .with(Setting.SEPARATOR, separator)
        .with(Setting.ENCODING, encoding);
  }
}
