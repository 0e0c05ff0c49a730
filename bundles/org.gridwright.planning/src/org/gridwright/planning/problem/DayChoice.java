package org.gridwright.planning.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a study says about its typical days. A plan is always read on the days that it was made for,
 * which a later release might not choose.
 */
public final class DayChoice {
  static final DayChoice ONE = new DayChoice(1, false, null);

  private final int most;
  private final boolean fixed;
  private final Function<List<Integer>, Problem> regroup;

  DayChoice(int most, boolean fixed, Function<List<Integer>, Problem> regroup) {
    this.most = most;
    this.fixed = fixed;
    this.regroup = regroup;
  }

  /** Returns the most typical days that a month may have, unless the groups are fixed. */
  public int most() {
    return most;
  }

  /** Tells whether the study fixes the groups itself. */
  public boolean isFixed() {
    return fixed;
  }

  /**
   * Returns the problem on other {@link Timeline#dayGroups}. It is empty if they do not fit the
   * study's profiles, or if the study has neither groups nor a full year.
   */
  public Optional<Problem> problemOn(List<Integer> dayGroups) {
    return Optional.ofNullable(regroup).map(other -> other.apply(dayGroups));
  }

  /** This is what the fingerprint sees. */
  @Override
  public String toString() {
    return fixed ? "fixed" : Integer.toString(most);
  }
}
