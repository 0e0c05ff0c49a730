package org.gridwright.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class LinearModelTest {
  private final LinearModel model = new LinearModel();
  private final int wind = model.addColumn("kw", "Wind", 3, 0, 10);
  private final int build = model.addBinary("build", "", LinearModel.NO_INDEX);

  @Test
  void termsInOneColumnAddUpAndVanishIfTheyCancel() {
    model
        .addRow("sum", "", 0)
        .plus(wind, 0.1)
        .plus(build, 2)
        .plus(wind, 0.2)
        .plus(build, 3)
        .plus(wind, -0.3)
        .atMost(4);
    assertEquals(1, model.rowStart(1));
    assertEquals(build, model.entryColumn(0));
    assertEquals(5, model.entryValue(0));
  }

  @Test
  void anEmptyRowIsKeptOnlyIfItCannotHold() {
    model.addRow("holds", "", 0).atMost(0);
    model.addRow("broken", "Houses", LinearModel.NO_INDEX).atLeast(1);
    assertEquals(1, model.rows());
    assertEquals("broken[Houses]", model.rowName(0));
  }

  @Test
  void aRowMustEndBeforeTheNextStarts() {
    model.addRow("open", "", 0).add(wind, 1);
    assertThrows(IllegalStateException.class, () -> model.addRow("next", "", 0));
  }

  @Test
  void clearingLeavesNothingOfTheLastModel() {
    model.addCost(wind, 7);
    model.addRow("old", "", 0).plus(wind, 1).plus(build, 1).atMost(1);
    model.clear();
    int first = model.addColumn("a", "", 0, 0, 1);
    int second = model.addColumn("b", "", 0, 0, 1);
    model.addRow("new", "", 0).plus(second, 2).plus(first, 3).atMost(4);
    assertFalse(model.isInteger(second));
    assertEquals(0, model.objective(new double[] {1, 1}));
    assertEquals(1 / 3.0, model.violation(new double[] {1, 1}), 1e-12);
  }

  @Test
  void mpsHasTheConstantRangesAndWholeNumbers() throws IOException {
    assertEquals(
        """
        NAME gridwright FREE
        ROWS
         N objective
         G limit[Nord-Ost_A]
        COLUMNS
         kw[Wind,3] objective -1.5
         kw[Wind,3] limit[Nord-Ost_A] 1
         MARKER 'MARKER' 'INTORG'
         _build limit[Nord-Ost_A] -10
         MARKER 'MARKER' 'INTEND'
         constant objective 7
        RHS
         RHS limit[Nord-Ost_A] -2
        RANGES
         RANGE limit[Nord-Ost_A] 2
        BOUNDS
         UP BOUND kw[Wind,3] 10
         UP BOUND _build 1
         FX BOUND constant 1
        ENDATA
        """,
        written(ModelFormat.MPS));
  }

  @Test
  void lpSplitsRangesAndHasRoundBrackets() throws IOException {
    String text = written(ModelFormat.LP).replaceAll("\\s+", " ");
    assertTrue(text.contains("limit(Nord_Ost_A)#lower: + 1 kw(Wind,3) - 10 _build >= -2"), text);
    assertTrue(text.contains("limit(Nord_Ost_A)#upper: + 1 kw(Wind,3) - 10 _build <= 0"), text);
  }

  private String written(ModelFormat format) throws IOException {
    model.addCost(wind, -1.5);
    model.addConstant(7);
    model
        .addRow("limit", "Nord-Ost Ä", LinearModel.NO_INDEX)
        .plus(wind, 1)
        .plus(build, -10)
        .between(-2, 0);
    StringWriter out = new StringWriter();
    format.write(model, out);
    return out.toString();
  }
}
