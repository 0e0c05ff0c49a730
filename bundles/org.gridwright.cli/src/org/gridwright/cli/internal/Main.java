package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridwright.cli.internal.common.BadInputException;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.Extensions;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.io.FileErrors;
import org.gridwright.model.text.Words;
import org.gridwright.planning.Method;
import org.gridwright.planning.PlanningException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
  private static final String WARNING = "gridwright: warning: ";

  // Not lambdas: Java 17 crashes as it archives one that implements an interface as old as
  // picocli's.
  private record Converter<T>(Function<String, T> read) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return read.apply(text);
    }
  }

  private record Failures(PrintWriter err)
      implements IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException failure, String[] arguments) {
      return explainUsage(failure, err);
    }

    @Override
    public int handleExecutionException(
        Exception failure, CommandLine command, ParseResult parsed) {
      return explain(failure, err);
    }
  }

  private Main() {}

  /** Runs on a plain class path, without OSGi. */
  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  /** Runs with the process's own output, and returns the exit code. */
  public static int run(String[] arguments) {
    return run(arguments, writer(System.out, "stdout"), writer(System.err, "stderr"));
  }

  /** A file or a pipe gets UTF-8. Java names a stream's encoding only if it is a terminal. */
  private static PrintWriter writer(PrintStream stream, String name) {
    Charset charset = StandardCharsets.UTF_8;
    try {
      charset = Charset.forName(System.getProperty("sun." + name + ".encoding", charset.name()));
    } catch (IllegalArgumentException e) {
      // Such as cp65001, which is Windows's name for UTF-8.
    }
    return new PrintWriter(stream, true, charset);
  }

  /** Writes results to {@code out}, progress and errors to {@code err}; returns the exit code. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      Stream<String> command = Stream.of(arguments).skip(1).limit(1);
      return run(Stream.concat(command, Stream.of("--help")).toArray(String[]::new), out, err);
    }
    List<String> faults = Extensions.faults();
    faults.forEach(fault -> err.println(WARNING + fault));
    try {
      return GridwrightCommand.parserFor(arguments)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .registerConverter(Method.class, new Converter<>(Main::method))
          .setOverwrittenOptionsAllowed(true)
          .registerConverter(Path.class, new Converter<>(Main::path))
          .registerConverter(Double.class, new Converter<>(Main::number))
          .registerConverter(double.class, new Converter<>(Main::number))
          .setParameterExceptionHandler(new Failures(err))
          .setExecutionExceptionHandler(new Failures(err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      return explain(e, err);
    } finally {
      out.flush();
      Extensions.faults().stream().skip(faults.size()).forEach(f -> err.println(WARNING + f));
      err.flush();
    }
  }

  private static double number(String text) {
    try {
      return Decimals.parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          Words.quote(text) + " is not a number with a decimal point and no unit.");
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      // Java puts these in place of the letters that it cannot read from the command line.
      boolean garbled = text.contains("?") || text.contains("\uFFFD");
      String cause =
          garbled
              ? "It may have letters that this system's encoding, %s, lacks. Use a plainer name."
                  .formatted(System.getProperty("native.encoding"))
              : e.getReason() + ".";
      throw new TypeConversionException(Words.quote(text) + " is no file name here. " + cause);
    }
  }

  private static Method method(String text) {
    List<String> names =
        Stream.of(Method.values()).map(method -> method.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(Words.quote(text) + ". " + Words.choices(names));
    }
    return Method.values()[index];
  }

  private static int explainUsage(ParameterException failure, PrintWriter err) {
    CommandLine command = failure.getCommandLine();
    String message = failure.getMessage();
    if (failure instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
      String word = unmatched.getUnmatched().get(0);
      message =
          command.getParent() == null
              ? "There is no command %s. %s"
                  .formatted(
                      Words.quote(word), Words.offer(word, command.getSubcommands().keySet()))
              : "The argument " + Words.quote(word) + " is one too many.";
    } else if (failure instanceof UnmatchedArgumentException unmatched) {
      String option = unmatched.getUnmatched().get(0);
      message +=
          Words.suggest(option, command.getCommandSpec().optionsMap().keySet())
              .map(". "::concat)
              .orElse("");
    }
    err.println("gridwright: " + message);
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  static int explain(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println(
            "gridwright: Out of memory: Java may use " + megabytes + " MB. No file was changed.");
        err.println(
            "Allow more, as with GRIDWRIGHT_JAVA_OPTIONS=-Xmx%dg, or use fewer months or consumers."
                .formatted(Math.max(1, megabytes / 512)));
        return ExitCode.FAILED;
      }
    }
    String refusal = refusal(failure);
    if (refusal != null) {
      refusal.lines().forEach(line -> err.println("gridwright: " + Words.printable(line)));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof PlanningException) {
      err.println("gridwright: " + failure.getMessage());
    } else {
      err.println("gridwright: Internal error. Please report it with the study and these lines.");
      failure.printStackTrace(err);
    }
    return ExitCode.FAILED;
  }

  /** Returns the message if the input is at fault, and null if we are. */
  private static String refusal(Throwable failure) {
    if (failure instanceof IOException io) {
      return FileErrors.describe(io);
    } else if (failure instanceof UncheckedIOException unchecked) {
      return FileErrors.describe(unchecked.getCause());
    }
    boolean refused =
        failure instanceof BadInputException
            || failure instanceof InvalidPathException
            || failure instanceof PlanningException planning && planning.isRefusal();
    return refused ? failure.getMessage() : null;
  }
}
