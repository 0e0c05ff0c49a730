package org.gridwright.series.choices;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds all that an import must ask, so that the user can answer in one go. */
public final class Questions {
  /** A wrong guess at these makes gaps, duplicates and years that the file does not have. */
  private static final Set<Setting> SHAPING = EnumSet.of(Setting.DATES, Setting.WHERE);

  private static final Set<Setting> SHAPED =
      EnumSet.of(Setting.FILL, Setting.REPEATS, Setting.YEAR);

  /** An import that changes nothing. */
  @FunctionalInterface
  public interface Attempt<T> {
    /** Tries it. */
    T run(Choices choices, Account account) throws ImportException;
  }

  private Questions() {}

  /**
   * Runs an import. If it stops with a question, it is run again with a stand-in for the answer, to
   * learn what it would ask next.
   *
   * @param zone the likeliest zone of the file, or null
   * @throws ImportException with every question
   */
  public static <T> T ask(Attempt<T> attempt, Choices choices, Account account, String zone)
      throws ImportException {
    try {
      return attempt.run(choices, account);
    } catch (ImportException first) {
      List<Remark> questions = new ArrayList<>(first.remarks());
      Choices assumed = choices;
      boolean shaped = false;
      for (Remark last = questions.get(0); last != null; ) {
        Choices before = assumed;
        assumed = withStandIn(assumed, last, zone);
        shaped |= SHAPING.contains(last.setting());
        last = assumed.equals(before) ? null : next(attempt, assumed, choices);
        if (last != null
            && !questions.contains(last)
            && !(shaped && SHAPED.contains(last.setting()))) {
          questions.add(last);
        }
      }
      throw new ImportException(questions);
    }
  }

  /** Returns the next question, or null if there is none or a stand-in may be to blame. */
  private static Remark next(Attempt<?> attempt, Choices assumed, Choices given) {
    try {
      attempt.run(assumed, new Account());
      return null;
    } catch (ImportException e) {
      Remark next = e.remarks().get(0);
      return next.setting() != null && assumed.all(next.setting()).equals(given.all(next.setting()))
          ? next
          : null;
    }
  }

  private static Choices withStandIn(Choices choices, Remark question, String zone) {
    Setting setting = question.setting();
    if (setting == null || !choices.all(setting).isEmpty()) {
      return choices;
    }
    return switch (setting) {
      case DATES, DECIMAL, REPEATS, VALUES, YEAR, FILL ->
          choices.with(setting, question.example().split("\\|")[0]);
      case WHERE -> choices.with(Setting.REPEATS, "first").with(Setting.FILL, "zero");
      case ZONE -> choices.with(setting, zone);
      case STUDY_ZONE -> choices.with(setting, "UTC");
      case UNIT -> choices.with(setting, "kW");
      case PER -> choices.with(setting, "1");
      default -> choices;
    };
  }
}
