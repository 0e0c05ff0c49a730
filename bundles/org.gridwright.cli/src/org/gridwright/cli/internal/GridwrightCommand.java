package org.gridwright.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.diagram.DiagramCommand;
import org.gridwright.cli.internal.network.ImportNetworkCommand;
import org.gridwright.cli.internal.series.ExportSheetCommand;
import org.gridwright.cli.internal.series.ImportBuildingsCommand;
import org.gridwright.cli.internal.series.ImportCommand;
import org.gridwright.cli.internal.series.ImportSheetCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The top command, which only holds the others. */
@Command(
    name = "gridwright",
    customSynopsis = {"gridwright COMMAND [ARGUMENTS]", "   or: gridwright [STUDY]"},
    description = {
      "Plans what a distribution operator should build, when, and whom it should pay to move load."
          + " Without a command it opens the workbench.",
      ""
    },
    versionProvider = Versions.class,
    commandListHeading = "%nCommands:%n",
    footer = {"", "Start with: gridwright solve examples/village.gridwright"},
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:A plan fails verify, or an internal error",
      "2:Bad usage or input",
      "3:No plan can keep every rule",
      "4:Stopped with no plan",
      "130:Stopped by Ctrl-C, after writing the best plan so far"
    })
final class GridwrightCommand implements Callable<Integer> {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          SolveCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          ReportCommand.class,
          ValidateCommand.class,
          VerifyCommand.class,
          RestoreCommand.class,
          ReplayCommand.class,
          MoneyCommand.class,
          ExportCommand.class,
          DiagramCommand.class,
          ImportCommand.class,
          ImportBuildingsCommand.class,
          ImportNetworkCommand.class,
          ImportSheetCommand.class,
          ExportSheetCommand.class);

  @Spec CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      description = "Show our version, the solvers' and the plug-ins'.")
  boolean version;

  /** Only the command that is asked for is set up, since reflecting on all slows every start. */
  static CommandLine parserFor(String[] arguments) {
    CommandLine parser = new CommandLine(new GridwrightCommand());
    List<Class<?>> asked =
        SUBCOMMANDS.stream()
            .filter(type -> arguments.length > 0 && nameOf(type).equals(arguments[0]))
            .toList();
    (asked.isEmpty() ? SUBCOMMANDS : asked).forEach(parser::addSubcommand);
    return parser;
  }

  private static String nameOf(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitCode.BAD_INPUT;
  }
}
