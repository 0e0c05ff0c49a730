package org.gridwright.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gridwright.milp.Solver;
import org.gridwright.model.Extensions;
import picocli.CommandLine.IVersionProvider;

/** The lines of {@code --version}. The launcher sets the properties; a class path has none. */
final class Versions implements IVersionProvider {
  @Override
  public String[] getVersion() {
    List<String> lines = new ArrayList<>();
    lines.add("Gridwright " + System.getProperty("gridwright.version", "(development)"));
    lines.add(
        Extensions.all(Solver.class).stream()
            .map(Versions::describe)
            .sorted()
            .collect(Collectors.joining(", ", "Solvers: ", "")));
    String plugins = System.getProperty("gridwright.plugins", "");
    if (!plugins.isEmpty()) {
      lines.add("Plug-ins: " + plugins);
    }
    lines.add("Java " + Runtime.version());
    // Picocli takes each line for a format.
    return lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new);
  }

  private static String describe(Solver solver) {
    try {
      return solver.name()
          + " "
          + solver.whyUnavailable().map("(cannot run: %s)"::formatted).orElseGet(solver::version);
    } catch (RuntimeException | LinkageError e) {
      return "(" + Extensions.blame(solver, e) + ")";
    }
  }
}
