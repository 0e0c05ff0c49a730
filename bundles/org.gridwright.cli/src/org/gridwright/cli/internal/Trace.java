package org.gridwright.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridwright.model.io.Decimals;
import org.gridwright.planning.Progress;
import org.gridwright.planning.SolveListener;

/** Writes a row of CSV for each round of a solve and for each better plan or bound, at once. */
final class Trace implements SolveListener, AutoCloseable {
  private final SolveListener next;
  private final Path file;
  private final PrintWriter out;
  private int rounds;
  private double objective = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  /** Passes all that it hears on to another listener. With no file, it does only that. */
  Trace(Path file, SolveListener next) throws IOException {
    this.next = next;
    this.file = file;
    out = new PrintWriter(file == null ? Writer.nullWriter() : Files.newBufferedWriter(file));
    out.print("round,seconds,phase,objective,bound,gap,residual\n");
  }

  @Override
  public void progress(Progress progress) {
    if (progress.objective() != objective || progress.bound() != bound) {
      write(progress, Double.NaN);
    }
    next.progress(progress);
  }

  @Override
  public void round(Progress progress, double residual) {
    rounds++;
    write(progress, residual);
    next.round(progress, residual);
  }

  @Override
  public void notice(String message) {
    next.notice(message);
  }

  private void write(Progress progress, double residual) {
    objective = progress.objective();
    bound = progress.bound();
    out.print(
        String.join(
                ",",
                Integer.toString(rounds),
                number(progress.elapsed().toMillis() / 1000.0),
                progress.phase(),
                number(objective),
                number(bound),
                number(progress.gap()),
                number(residual))
            + "\n");
    out.flush();
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimals.format(value) : "";
  }

  /** A trace that could not be written is no reason to lose the plan, so it only says so. */
  @Override
  public void close() {
    out.close();
    if (out.checkError()) {
      next.notice("The trace in " + file + " could not be written whole.");
    }
  }
}
