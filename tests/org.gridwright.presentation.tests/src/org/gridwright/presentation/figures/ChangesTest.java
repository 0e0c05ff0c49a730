package org.gridwright.presentation.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.gridwright.presentation.Account;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesTest {
  @ParameterizedTest
  @CsvSource({
    "500000, 499999.602, 400000, 0",
    "500000, 499998, 400000, -2",
    "50, 49.602, 40, -0.398",
    "0, -0.003, 400000, 0",
    "0, -50, 100000000, -50"
  })
  void onlyWhatIsNegligibleBesideTheAccountsSumsIsNoChange(
      double before, double after, double bill, double shown) {
    Account.Item item = new Account.Item("Item", before, after);
    Account account =
        new Account(List.of(item, new Account.Item("Grid", -bill, -bill)), OptionalDouble.empty());
    assertEquals(shown, Changes.of(item, account), 1e-9);
    if (before != 0) {
      assertEquals(shown, Changes.of(account), 1e-9);
    }
  }
}
