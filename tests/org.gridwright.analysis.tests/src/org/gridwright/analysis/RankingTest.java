package org.gridwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static Outcome plan(double objective, Double bound) {
    Map<Measure, Double> figures =
        new HashMap<>(Map.of(Measure.OBJECTIVE, objective, Measure.ORIGINAL_NET_INCOME, 50.0));
    if (bound != null) {
      figures.put(Measure.BOUND, bound);
    }
    return new Outcome(Outcome.State.FEASIBLE, figures, "", "", "", List.of());
  }

  @Test
  void aPlanBeatsOnlyThoseWhoseBoundItBeats() {
    Ranking ranking =
        new Ranking(
            List.of(
                plan(-90, -101.0),
                Outcome.PENDING,
                plan(-100, -120.0),
                plan(-99, -99.5),
                plan(-10, null)));
    assertEquals(List.of(2, 3, 0, 4), ranking.order());
    // Its own wide gap takes nothing from a plan, and a near one with a tight bound is beaten.
    assertEquals(List.of(0, 4), ranking.rivalsOf(2));
    assertEquals(1, ranking.lead(2, 3));
  }

  @Test
  void roundingNoiseRanksNothing() {
    Ranking ranking = new Ranking(List.of(plan(-100, -100.0), plan(-100 + 1e-9, -100 + 1e-9)));
    assertEquals(List.of(1), ranking.rivalsOf(0));
  }
}
