package org.gridwright.presentation.grid;

import static org.gridwright.presentation.grid.Wording.quoted;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.grid.Wiring.Work;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Passage;
import org.gridwright.presentation.sheet.Table;

/** Policies against one that builds only wires: what they avoid or put off, and what that saves. */
public final class Deferrals {
  private static final String TITLE = "Against wires alone";
  private static final int MOST_NAMED = 4;

  /** One reinforcement under two policies; null under one that does not build it. */
  private record Pair(String policy, Work wired, Work other) {
    Work any() {
      return wired == null ? other : wired;
    }

    String name() {
      String weather = any().weather().isEmpty() ? "" : " (" + any().weather() + ")";
      return Labels.oneLine(any().name() + weather);
    }

    double monthsLater() {
      return wired == null || other == null
          ? Double.NaN
          : wired.inService().until(other.inService(), ChronoUnit.MONTHS);
    }
  }

  private final Wiring wires;
  private final Formats formats;

  private Deferrals(Wiring wires, Formats formats) {
    this.wires = wires;
    this.formats = formats;
  }

  /** Returns the passage, which is empty unless there is such a policy and another. */
  public static Passage of(List<Wiring> plans, Formats formats) {
    Wiring wires = plans.stream().filter(Wiring::wiresOnly).findFirst().orElse(null);
    if (wires == null || plans.size() == 1) {
      return Passage.words(TITLE, List.of());
    }
    Deferrals deferrals = new Deferrals(wires, formats);
    List<String> sentences = new ArrayList<>(List.of(deferrals.baseline()));
    List<Pair> rows = new ArrayList<>();
    for (Wiring plan : plans) {
      if (plan != wires) {
        List<Pair> pairs = deferrals.pairs(plan);
        sentences.add(deferrals.changes(plan, pairs) + " " + deferrals.saving(plan));
        rows.addAll(pairs);
      }
    }
    Passage.Figures figures =
        new Passage.Figures("Each reinforcement's first month in service.", deferrals.table(rows));
    return new Passage(TITLE, sentences, rows.isEmpty() ? List.of() : List.of(figures), List.of());
  }

  /** Pairs like reinforcements in the order in which they are built. */
  private List<Pair> pairs(Wiring plan) {
    List<Work> left = new ArrayList<>(plan.works());
    List<Pair> pairs = new ArrayList<>();
    for (Work wired : wires.works()) {
      Work other = left.stream().filter(wired::isLike).findFirst().orElse(null);
      left.remove(other);
      pairs.add(new Pair(plan.policy(), wired, other));
    }
    left.forEach(other -> pairs.add(new Pair(plan.policy(), null, other)));
    return pairs;
  }

  private String baseline() {
    long count = wires.works().stream().map(Work::name).distinct().count();
    String builds =
        count == 0
            ? "finds none worth building"
            : "builds %s, for a present value of %s"
                .formatted(formats.count(count, "reinforcement"), formats.exactMoney(wires.cost()));
    return "%s may build only wires, and %s.%s"
        .formatted(quoted(wires.policy()), builds, shedding(wires));
  }

  /** A cable can also be put off by cutting people off, which a reader must be told. */
  private String shedding(Wiring plan) {
    return plan.shedKwh() < 1 ? "" : " It sheds " + formats.energy(plan.shedKwh()) + ".";
  }

  private String changes(Wiring plan, List<Pair> pairs) {
    List<String> changes = new ArrayList<>();
    for (Pair pair : pairs) {
      String name = quoted(pair.name());
      String months = formats.count((long) Math.abs(pair.monthsLater()), "month");
      if (pair.other() == null) {
        changes.add("does without " + name);
      } else if (pair.wired() == null) {
        changes.add("adds " + name);
      } else if (pair.monthsLater() != 0) {
        changes.add(
            (pair.monthsLater() > 0 ? "puts off %s by %s" : "brings %s forward by %s")
                .formatted(name, months));
      }
    }
    if (changes.size() > MOST_NAMED) {
      changes = tally(pairs);
    }
    String last =
        changes.isEmpty() ? "reinforces just the same" : changes.remove(changes.size() - 1);
    return "%s %s."
        .formatted(
            quoted(plan.policy()),
            changes.isEmpty() ? last : String.join(", ", changes) + " and " + last);
  }

  private List<String> tally(List<Pair> pairs) {
    Map<String, Predicate<Pair>> kinds = new LinkedHashMap<>();
    kinds.put("does without %s", pair -> pair.other() == null);
    kinds.put("puts off %s", pair -> pair.monthsLater() > 0);
    kinds.put("brings forward %s", pair -> pair.monthsLater() < 0);
    kinds.put("adds %s", pair -> pair.wired() == null);
    List<String> changes = new ArrayList<>();
    kinds.forEach(
        (words, kind) -> {
          long count = pairs.stream().filter(kind).count();
          if (count > 0) {
            changes.add(
                words.formatted(
                    changes.isEmpty()
                        ? formats.count(count, "reinforcement")
                        : formats.whole(count)));
          }
        });
    return changes;
  }

  private String saving(Wiring plan) {
    double onWires = wires.cost() - plan.cost();
    double inAll = wires.objective() - plan.objective();
    // The better plan is proven better only if it beats the other's bound.
    boolean proven =
        inAll > 0 ? plan.objective() < wires.bound() : wires.objective() < plan.bound();
    return "It spends %s on wires, and all told is %s %s off%s.%s"
        .formatted(
            Math.abs(onWires) < 0.5
                ? "as much"
                : formats.exactMoney(Math.abs(onWires)) + (onWires > 0 ? " less" : " more"),
            formats.exactMoney(Math.abs(inAll)),
            inAll < 0 ? "worse" : "better",
            proven ? "" : ", which is within the gaps",
            shedding(plan));
  }

  private Table table(List<Pair> rows) {
    List<Column> columns =
        List.of(
            Column.names("Policy", row -> rows.get(row).policy()),
            Column.names("Reinforcement", row -> rows.get(row).name()),
            Column.names("Wires alone", row -> when(rows.get(row).wired())),
            Column.names("This policy", row -> when(rows.get(row).other())),
            Column.of(
                "Months later",
                "By how many months the policy puts it off",
                Column.Kind.NUMBER,
                row -> rows.get(row).monthsLater(),
                formats::whole));
    return new Table(columns, rows.size(), row -> false);
  }

  private String when(Work work) {
    return work == null ? "not built" : formats.month(work.inService());
  }
}
