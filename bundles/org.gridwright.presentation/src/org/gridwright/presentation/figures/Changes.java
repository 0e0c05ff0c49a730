package org.gridwright.presentation.figures;

import org.gridwright.planning.plan.Audit;
import org.gridwright.presentation.Account;

/** What a plan adds to an account, with the solver's noise taken for 0. */
public final class Changes {

  private Changes() {}

  /** Returns the change of the balance. */
  public static double of(Account account) {
    return isNoise(account.gain(), account) ? 0 : account.gain();
  }

  /** Returns the change of one of the account's items. */
  public static double of(Account.Item item, Account account) {
    // A new income or cost is no difference of large sums, and must agree with its own figure.
    boolean isNew = item.before() == 0 && Math.abs(item.after()) >= 0.5;
    return !isNew && isNoise(item.gain(), account) ? 0 : item.gain();
  }

  private static boolean isNoise(double change, Account account) {
    double turnover = account.items().stream().mapToDouble(item -> Math.abs(item.after())).sum();
    return Math.abs(change) <= Audit.tolerance(turnover);
  }
}
