package org.gridwright.presentation.grid;

import static org.gridwright.presentation.flow.PaperLane.FORMATS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.YearMonth;
import java.util.List;
import org.gridwright.presentation.grid.Wiring.Work;
import org.junit.jupiter.api.Test;

class DeferralsTest {
  private static final Wiring WIRES =
      new Wiring(
          "wires",
          true,
          List.of(work("A", 0, 2030), work("B", 0, 2033), work("C", 1, 2034)),
          900,
          1000,
          990,
          0);

  private static Work work(String name, int bus, int year) {
    return new Work(name, bus, 100, "", YearMonth.of(year, 1));
  }

  private static String against(double objective, double shedKwh, Work... works) {
    Wiring other =
        new Wiring("paid", false, List.of(works), 600, objective, objective - 10, shedKwh);
    return Deferrals.of(List.of(other, WIRES), FORMATS).sentences().get(1);
  }

  @Test
  void likeCablesStandInForEachOther() {
    assertEquals(
        "“paid” puts off “A” by 24 months, does without “B” and brings “C” forward by 12 months. It spends 300 EUR less on wires, and all told is 200 EUR better off.",
        against(800, 0, work("B", 0, 2032), work("C", 1, 2033)));
  }

  @Test
  void manyChangesAreCountedAndADoubtfulSavingIsSaidToBeSo() {
    assertEquals(
        "“paid” does without 3 reinforcements and adds 2. It spends 300 EUR less on wires, and all told is 5 EUR better off, which is within the gaps. It sheds 70 kWh.",
        against(995, 70, work("D", 2, 2030), work("E", 3, 2030)));
  }

  @Test
  void thereIsNothingToSayWithoutAPolicyOfWiresAndAnother() {
    Wiring other = new Wiring("paid", false, List.of(), 0, 0, 0, 0);
    assertTrue(Deferrals.of(List.of(WIRES), FORMATS).isEmpty());
    assertTrue(Deferrals.of(List.of(other, other), FORMATS).isEmpty());
  }
}
