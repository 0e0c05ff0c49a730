package org.gridwright.presentation.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.junit.jupiter.api.Test;

class ConsumerSheetTest {
  private final Study study =
      Samples.drawn(Template.HOMES, Template.BUSINESSES, Template.LARGE_CONSUMER);
  private final ConsumerSheet sheet = new ConsumerSheet(study, Locale.GERMANY);

  private List<Consumer> paste(String text) {
    return sheet.paste(text, List.of(), 0, List.of());
  }

  private static List<String> names(List<Consumer> rows) {
    return rows.stream().map(Consumer::getName).toList();
  }

  @Test
  void rowsUnderTitlesChangeTheirNamesakesAndAddTheRest() {
    paste(
        "members\tName\tEnergy\tAggregator\r\n1.200\tShops\t\t\r\n2\t\"Mill \"\"A\"\"\"\t87.600\t(large)\r\n\t\t\t\r\n");
    assertEquals(List.of("Homes", "Shops", "Factory", "Mill \"A\""), names(sheet.rows("")));
    assertEquals(1200, sheet.rows("shops").get(0).getCount());
    Consumer mill = study.getDso().getLargeConsumers().get(1);
    double meanKw =
        mill.getLoads().stream()
            .mapToDouble(
                load ->
                    load.getScale()
                        * Arrays.stream(load.getProfile().getValues()).average().orElseThrow())
            .sum();
    assertEquals(10, meanKw, 1e-6);
    assertEquals(List.of(), Samples.errors(study));
  }

  @Test
  void cellsWithoutTitlesGoToTheCursorAndRunOnIntoNewRows() {
    List<Consumer> rows = sheet.rows("");
    sheet.paste("7\n8\n9\n", rows.subList(1, 3), 2, List.of());
    assertEquals(List.of(150, 7, 9, 8), sheet.rows("").stream().map(Consumer::getCount).toList());
    assertEquals(List.of(), Samples.errors(study));
  }

  @Test
  void oneCellFillsTheSelection() {
    sheet.paste("4", sheet.rows(""), 2, sheet.rows(""));
    assertEquals(List.of(4, 4, 4), sheet.rows("").stream().map(Consumer::getCount).toList());
  }

  @Test
  void aCopyPastedBackChangesNothingAndHoldsNoFormula() {
    sheet.rows("").get(0).setName("=1+1");
    sheet.rows("").get(1).setName("'-x");
    String before = Samples.text(study);
    String copied = sheet.copy(sheet.rows(""));
    assertTrue(copied.contains("\n'=1+1\t"));
    paste(copied);
    assertEquals(before, Samples.text(study));
  }

  @Test
  void theTitlesOfTheFirstReleaseAreStillKnown() {
    paste("Name\tMost down (%)\tmost up\nHomes\t31\t42");
    assertEquals(0.31, sheet.rows("Homes").get(0).getMaxDown());
    assertEquals(0.42, sheet.rows("Homes").get(0).getMaxUp());
  }

  @Test
  void aBadCellIsNamedByRowAndColumn() {
    String message =
        assertThrows(BadValueException.class, () -> paste("Name\tMembers\nA\t1\nB\tmany"))
            .getMessage();
    assertTrue(message.startsWith("Row 3, Members: ") && message.contains("many"), message);
    assertTrue(
        assertThrows(BadValueException.class, () -> paste("Name\tColour\nA\tred"))
            .getMessage()
            .contains("Colour"));
  }

  @Test
  void rowsAreFilteredByEveryWordAndSortedAsPeopleCount() {
    paste("House 10\nhouse 9\nHouse 100");
    List<Consumer> rows = sheet.rows("HOUSE retail");
    rows.sort(ConsumerSheet.order(sheet.columns().get(0)));
    assertEquals(List.of("house 9", "House 10", "House 100"), names(rows));
    assertEquals(List.of("Factory"), names(sheet.rows("large")));
  }
}
