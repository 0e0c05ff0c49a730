package org.gridwright.presentation.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.replay.Outcome;
import org.gridwright.planning.replay.Overload;
import org.gridwright.planning.replay.Replay;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Table;

/** The branches that the real days overload, beside what the typical days showed. */
public final class Overloads {
  private static final String TITLE = "Branches on real days";
  private static final int MOST_IN_WORDS = 3;

  private final Replay replay;
  private final List<Overload> planned;
  private final List<Overload> real;
  private final Wording words;

  private Overloads(Replay replay, Formats formats) {
    this.replay = replay;
    planned = Replay.total(replay.planned()).overloads();
    real = Replay.total(replay.real()).overloads();
    words = new Wording(replay.problem(), formats);
  }

  /** Returns the passage, which is empty unless some branch has a rating. */
  public static Passage of(Replay replay, Formats formats) {
    return replay.problem().buses().stream().anyMatch(bus -> Double.isFinite(bus.ratingKw()))
        ? new Overloads(replay, formats).passage()
        : Passage.words(TITLE, List.of());
  }

  private Passage passage() {
    List<Integer> worse =
        IntStream.range(0, real.size())
            .filter(bus -> unforeseen(bus).findAny().isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(bus -> -real.get(bus).kwh()))
            .toList();
    if (worse.isEmpty()) {
      return Passage.words(
          TITLE,
          List.of("The real days overload no branch in a month in which the typical days do not."));
    }
    List<String> sentences = new ArrayList<>();
    worse.stream().limit(MOST_IN_WORDS).forEach(bus -> sentences.add(sentence(bus)));
    sentences.add("More typical days a month let the plan see such peaks.");
    Passage.Figures figures =
        new Passage.Figures("Every branch that the real days overload unforeseen.", table(worse));
    return new Passage(
        TITLE, sentences, worse.size() > MOST_IN_WORDS ? List.of(figures) : List.of(), List.of());
  }

  /** The months in which only the real days overload a branch. */
  private IntStream unforeseen(int bus) {
    return IntStream.range(0, replay.real().size())
        .filter(
            month ->
                hours(replay.real().get(month), bus) > 0
                    && hours(replay.planned().get(month), bus) == 0);
  }

  private static double hours(Outcome outcome, int bus) {
    return outcome.overloads().get(bus).hours();
  }

  private String sentence(int bus) {
    Formats formats = words.formats();
    Overload overload = real.get(bus);
    return ("The real days overload %s in %s in which the typical days do not, first in %s. It"
            + " would carry up to %s of its rating, with %s shed or curtailed in %s%s.")
        .formatted(
            words.branch(bus),
            formats.count(unforeseen(bus).count(), "month"),
            words.month(unforeseen(bus).findFirst().orElseThrow()),
            words.loading(overload.highestLoading()),
            formats.energy(overload.kwh()),
            words.hours(overload.hours()),
            planned.get(bus).kwh() > 0
                ? " all told, against " + formats.energy(planned.get(bus).kwh()) + " in the plan"
                : "");
  }

  private Table table(List<Integer> buses) {
    Formats formats = words.formats();
    List<Column> columns =
        List.of(
            Column.names("Branch to", row -> words.name(buses.get(row))),
            Column.names(
                "From", row -> words.month(unforeseen(buses.get(row)).findFirst().orElseThrow())),
            Column.of(
                "Loading",
                "What it would carry with nothing shed or curtailed",
                Column.Kind.SHARE,
                row -> real.get(buses.get(row)).highestLoading(),
                words::loading),
            Column.of(
                "Hours",
                "On the real days",
                Column.Kind.NUMBER,
                row -> real.get(buses.get(row)).hours(),
                formats::whole),
            Column.of(
                "Real days (kWh)",
                "Shed or curtailed behind it",
                Column.Kind.NUMBER,
                row -> real.get(buses.get(row)).kwh(),
                formats::whole),
            Column.of(
                "Plan (kWh)",
                "The same on the typical days",
                Column.Kind.NUMBER,
                row -> planned.get(buses.get(row)).kwh(),
                formats::whole));
    return new Table(columns, buses.size(), row -> false);
  }
}
