package org.gridwright.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.YearMonth;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  private final Formats formats = Formats.of(Locale.US, "USD");

  @ParameterizedTest
  @CsvSource({
    "0,0 kW",
    "-1e-9,0 kW",
    "0.5,0.5 kW",
    "407.4,407 kW",
    "999.6,1 MW",
    "1250,1.25 MW",
    "-44350,-44.4 MW",
    "2e6,2 GW",
    "NaN,–"
  })
  void powerTakesTheUnitThatFitsAfterRounding(double kw, String text) {
    assertEquals(text, formats.power(kw));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0%",
    "-1e-9,0%",
    "0.00003,0.003%",
    "0.0012,0.12%",
    "0.066,6.6%",
    "0.12345,12.3%",
    "2.5,250%"
  })
  void smallSharesKeepTheirDigits(double share, String text) {
    assertEquals(text, formats.percent(share));
  }

  @Test
  void moneyIsShortOrExact() {
    assertEquals("18.2M USD", formats.money(18_234_567.4));
    assertEquals("18,234,567 USD", formats.exactMoney(18_234_567.4));
    assertEquals("0 USD", formats.exactMoney(-0.4));
    assertEquals("1.5k", Formats.of(Locale.US, null).money(1500));
  }

  @Test
  void aGainThatRoundsToNothingHasNoSign() {
    assertEquals("+3", formats.signed(3, formats.whole(3)));
    assertEquals("0", formats.signed(0.2, formats.whole(0.2)));
    assertEquals("-3", formats.signed(-3, formats.whole(-3)));
  }

  @Test
  void fixedDecimalsDoNotLeakIntoOtherFigures() {
    assertEquals("2.00%", formats.percent(0.02, 2));
    assertEquals("2%", formats.percent(0.02));
    assertEquals("37.0", formats.fixed(37, 1));
    assertEquals("37", formats.number(37));
  }

  @Test
  void followsTheLocale() {
    Formats german = Formats.of(Locale.GERMANY, "EUR");
    assertEquals("1,25 MW", german.power(1250));
    assertEquals("1.234.567 EUR", german.exactMoney(1_234_567));
    assertEquals("6,6\u00a0%", german.percent(0.066));
    assertEquals("Okt 2030", german.month(YearMonth.of(2030, 10)));
  }
}
