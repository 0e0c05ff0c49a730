package org.gridwright.presentation.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.gridwright.planning.margin.BreakEven;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;

/** What keeps each candidate that a plan does not order out of it. */
public final class NotBuilt {
  private NotBuilt() {}

  /** Returns the passage, with a table if some candidate is left out. */
  public static Passage of(Problem problem, List<BreakEven> rows, Formats formats) {
    String title = "Not built";
    if (rows.isEmpty()) {
      boolean any = problem.assets().stream().anyMatch(AssetData::candidate);
      return Passage.words(
          title,
          List.of(any ? "The plan orders every candidate." : "The study has no candidates."));
    }

    Table table =
        new Table(
            List.of(
                Column.names("Candidate", row -> rows.get(row).asset().name()),
                Column.names("Kept out by", row -> cause(problem, rows.get(row), formats)),
                Column.of(
                    Focus.perUnit("Cost", "kW", formats),
                    "Its capital cost at the start of the horizon",
                    Column.Kind.NUMBER,
                    row -> rows.get(row).asset().capitalCostPerKw(),
                    formats::number),
                Column.of(
                    Focus.perUnit("Break-even", "kW", formats),
                    "The capital cost below which it is worth ordering",
                    Column.Kind.NUMBER,
                    row ->
                        rows.get(row).obstacle() == BreakEven.Obstacle.PRICE
                            ? roundedDown(rows.get(row).pricePerKw())
                            : Double.NaN,
                    formats::number)),
            rows.size(),
            row -> false);
    return new Passage(
        title,
        List.of(
            "The plan leaves out "
                + formats.count(rows.size(), "candidate")
                + ". Each is tried alone, on top of the plan as it is."
                + " Planned anew, a somewhat higher price than its break-even may do."),
        List.of(
            new Passage.Figures(
                "A break-even is a capital cost at the start of the horizon.", table)),
        List.of());
  }

  /** Keeps the digits that are shown, so that any lower price is truly below the break-even. */
  private static double roundedDown(double price) {
    return price >= 100
        ? Math.floor(price)
        : BigDecimal.valueOf(price).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
  }

  private static String cause(Problem problem, BreakEven one, Formats formats) {
    String month = one.month() < 0 ? "" : formats.month(problem.timeline().yearMonth(one.month()));
    return switch (one.obstacle()) {
      case PRICE -> "its price; best ordered in " + month;
      case NO_USE -> "no use: it would save less than its O&M";
      case WITHIN_GAP -> "the gap: it would pay a little in " + month;
      case NO_MONTH -> "the policy, or no month to order it in";
      case SITE_CAPACITY -> "its site's capacity";
      case ORDER_INTERVAL -> "its site's interval between orders";
      case ANNUAL_BUDGET -> "the annual budget";
    };
  }
}
