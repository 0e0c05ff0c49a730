package org.gridwright.cli.internal.series;

import java.io.PrintWriter;
import org.gridwright.model.text.Words;
import org.gridwright.series.choices.Account;
import picocli.CommandLine;

/** Prints what an import did. */
public final class Reports {
  private Reports() {}

  /** Prints the notes as results, and the warnings to standard error. */
  public static void print(Account account, CommandLine command) {
    PrintWriter out = command.getOut();
    account.notes().forEach(note -> out.println(Words.printable(note)));
    out.flush();
    warn(account, command);
  }

  static void warn(Account account, CommandLine command) {
    PrintWriter err = command.getErr();
    account.warnings().forEach(one -> err.println("warning: " + Words.printable(one.withOption())));
    err.flush();
  }
}
