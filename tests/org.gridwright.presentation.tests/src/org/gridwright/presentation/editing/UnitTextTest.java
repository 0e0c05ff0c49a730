package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number is converted from any unit of its field's kind, and from no other. */
class UnitTextTest {
  private static final NumberText NUMBERS = new NumberText(Locale.US);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kW            | 2 MW            | 2000
          kW            | 1.1mw           | 1100
          kW            | 1,500 kWp       | 1500
          kW            | 2e3 W           | 2
          kW            | 7               | 7
          kWh           | 1.5 MWh         | 1500
          money/kWh     | 85 EUR/MWh      | 0.085
          money/kWh     | 85 € per MWh    | 0.085
          money/kW      | 1.2M/MW         | 1200
          money/kW/year | 2 EUR/kW/month  | 24
          money         | 250k EUR        | 250000
          share/year    | 5%              | 0.05
          share/year    | 5 %/year        | 0.05
          share         | 5               | 0.05
          h             | 90 min          | 1.5
          months        | 10 years        | 120
          litres        | 3 litres        | 3
          """)
  void unitsOfTheSameKindAreConverted(String unit, String text, double value) {
    assertEquals(value, new UnitText(unit, "EUR").parse(text, NUMBERS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kW        | 2 MWh
          kW        | 2 M
          kW        | 2 kW/h
          kW        | MW
          kW        | 1e308 GW
          money/kWh | 85 USD/MWh
          money/kWh | 85 EUR/
          share     | 5 kW
          """)
  void anyOtherIsRefused(String unit, String text) {
    assertThrows(BadValueException.class, () -> new UnitText(unit, "EUR").parse(text, NUMBERS));
  }
}
