package org.gridwright.presentation.grid;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.model.study.Response;
import org.gridwright.planning.margin.Congestion;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Table;

/** The limits that a plan reaches: which, for how long, from when, and what relief is worth. */
public final class Bottlenecks {
  private static final String TITLE = "Bottlenecks";
  private static final int MOST_IN_WORDS = 3;

  private Bottlenecks() {}

  /**
   * Returns the passage, which is empty for a study with no network. It dispatches the congested
   * months again, so call it away from a window's thread.
   */
  public static Passage of(Solution solution, Formats formats) {
    if (solution.problem().buses().isEmpty()) {
      return Passage.words(TITLE, List.of());
    }
    List<Congestion> all = Congestion.of(solution);
    if (all.isEmpty()) {
      return Passage.words(TITLE, List.of("The plan reaches no limit of the network."));
    }
    Wording words = new Wording(solution.problem(), formats);
    List<String> sentences = new ArrayList<>();
    all.stream().limit(MOST_IN_WORDS).forEach(limit -> sentences.add(sentence(limit, words)));
    if (solution.figures().modificationRate() > 0
        && solution.problem().policy().response() == Response.INCENTIVE) {
      sentences.add(
          "Relief would also spare some demand response, whose cost is not counted here.");
    }
    Passage.Figures figures =
        new Passage.Figures(
            "Every limit that the plan reaches, the dearest first.", table(all, words));
    return new Passage(
        TITLE, sentences, all.size() > MOST_IN_WORDS ? List.of(figures) : List.of(), List.of());
  }

  private static String sentence(Congestion limit, Wording words) {
    String what =
        switch (limit.kind()) {
          case IMPORT_LIMIT -> "The import is at its limit";
          case RATING -> Wording.capital(words.branch(limit.bus())) + " is full";
          case LOW_VOLTAGE -> "The voltage at " + words.bus(limit.bus()) + " is at its lower limit";
          case HIGH_VOLTAGE ->
              "The voltage at " + words.bus(limit.bus()) + " is at its upper limit";
        };
    String worth =
        limit.allWorth() < 0.005
            ? "A kW of relief there would save nothing on shedding, curtailment or batteries."
            : "A kW of relief there, in those hours, is worth %s in present value."
                .formatted(words.amount(limit.allWorth()));
    return "%s in %s, from %s. %s"
        .formatted(what, words.hours(limit.allHours()), words.month(limit.firstMonth()), worth);
  }

  private static Table table(List<Congestion> all, Wording words) {
    Formats formats = words.formats();
    List<Column> columns =
        List.of(
            Column.names("Bus", row -> words.name(all.get(row).bus())),
            Column.names(
                "Limit",
                row ->
                    switch (all.get(row).kind()) {
                      case IMPORT_LIMIT -> "import limit";
                      case RATING -> "rating";
                      case LOW_VOLTAGE -> "lowest voltage";
                      case HIGH_VOLTAGE -> "highest voltage";
                    }),
            Column.of(
                "Hours",
                "At the limit, over the horizon",
                Column.Kind.NUMBER,
                row -> all.get(row).allHours(),
                formats::whole),
            Column.of(
                "From",
                "Its first month at the limit",
                Column.Kind.TEXT,
                row -> all.get(row).firstMonth(),
                month -> words.month((int) month)),
            Column.of(
                "Relief (" + formats.currency() + "/kW)",
                "The present value of a kW of relief in those hours, with the plan's orders and schedules kept",
                Column.Kind.NUMBER,
                row -> all.get(row).allWorth(),
                worth -> formats.fixed(worth, 2)));
    return new Table(columns, all.size(), row -> false);
  }
}
