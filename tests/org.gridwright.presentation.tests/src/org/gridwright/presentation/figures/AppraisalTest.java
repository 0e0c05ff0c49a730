package org.gridwright.presentation.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.presentation.Examples;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Results;
import org.junit.jupiter.api.Test;

class AppraisalTest {
  /** Takes a flow for the start of each year; the last is the salvage. */
  private static Appraisal yearly(double... flows) {
    int months = 12 * (flows.length - 1);
    double[] net = new double[months + 1];
    Arrays.setAll(net, month -> month % 12 == 0 ? flows[month / 12] : 0);
    return new Appraisal(new Timeline(YearMonth.of(2030, 1), months, 24, 0.05, List.of()), net);
  }

  private static void assertSays(Appraisal appraisal, String words) {
    String text = String.join(" ", appraisal.sentences(PaperTown.FORMATS));
    assertTrue(text.contains(words), text);
  }

  @Test
  void aBondReturnsItsCoupon() {
    Appraisal bond = yearly(-1000, 100, 1100);

    assertEquals(-1000 + 100 / 1.05 + 1100 / 1.05 / 1.05, bond.npv(), 1e-9);
    assertEquals(0.1, bond.irr().orElseThrow(), 1e-12);
    assertEquals(OptionalInt.empty(), bond.payback());
    assertSays(bond, "900 EUR is still to be earned, against a salvage value of 1,100 EUR");
  }

  @Test
  void aLossHasANegativeRate() {
    assertEquals(-0.25, yearly(-100, 75).irr().orElseThrow(), 1e-12);
  }

  @Test
  void noiseBeforeALargeOrderMakesNoSecondRate() {
    assertEquals(0.1, yearly(0.5, 0, 0, 0, 0, -1e7, 1.1e7).irr().orElseThrow(), 1e-9);
  }

  @Test
  void aLaterOrderPutsThePaybackOff() {
    assertEquals(OptionalInt.of(12), yearly(-100, 150, 10, 10, 0).payback());
    assertEquals(OptionalInt.of(36), yearly(-100, 150, -80, 40, 0).payback());
    assertSays(yearly(-100, 150, -80, 40, 0), "in Jan 2033, 37 months after");
  }

  @Test
  void twoRatesAreBothNamedAndNeitherIsChosen() {
    Appraisal mine = yearly(-100, 230, -132);

    assertEquals(OptionalDouble.empty(), mine.irr());
    assertSays(mine, "zero at 10% and at 20%");
  }

  @Test
  void aMissingRateIsExplained() {
    assertSays(yearly(0, 0), "no month costs more");
    assertSays(yearly(10, -1e-9, 10), "no month costs more");
    assertSays(yearly(10, 10), "never behind the base case");
    assertSays(yearly(-10, -10, 0), "no month brings in more");
    assertSays(yearly(100, -150, 100), "positive at every rate");
    assertSays(yearly(100, -110, 0), "as with a loan");
    assertEquals(OptionalDouble.empty(), yearly(100, -110, 0).irr());
  }

  @Test
  void thePaperTownsCashPartsCapitalFromSalvage() {
    CashFlow cash = CashFlow.of(new PaperTown().results);

    assertEquals(Set.of(2030), cash.years().keySet());
    assertEquals(-12_000, cash.months().get(1).capital(), 1e-9);
    assertEquals(11_000, cash.months().get(2).salvage(), 1e-9);
    assertEquals(1884 - 100 - 168, cash.total().operation(), 1e-9);
    assertEquals(616, cash.appraisal().npv(), 1e-9);
  }

  @Test
  void theNpvIsTheAuditsGainWithDiscountAndWeathers() {
    Results village = Examples.solvedVillage();
    Figures figures = village.solution().figures();

    assertEquals(
        figures.netIncome() - figures.originalNetIncome(),
        CashFlow.of(village).appraisal().npv(),
        1e-6);
  }
}
