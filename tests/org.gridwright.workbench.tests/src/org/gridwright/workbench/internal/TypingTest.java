package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Policy;
import org.gridwright.ui.properties.PropertiesForm;
import org.gridwright.workbench.internal.diagram.DiagramCanvas;
import org.gridwright.workbench.internal.widgets.Legibility;
import org.junit.jupiter.api.Test;

/** What is solved, saved and shown is what the user has typed and chosen. */
class TypingTest extends InTheWindow {
  @Test
  void aUnitIsConvertedAndRefusedTextStopsSolvingAndSaving() {
    draw("Solar unit");
    Text capacity = user.field("Capacity", Text.class);
    user.type(capacity, "2 MWh");
    user.see("1 error");
    assertTrue(studyText().contains("capacityKw=\"100\""));
    user.tool("Solve");
    user.see("Nothing was solved. Capacity:");
    Path file = folder.resolve("town.gridwright");
    user.saveAs(file);
    user.see("Nothing was saved. Capacity:");
    assertFalse(Files.exists(file));

    user.type(capacity, "2 MW");
    user.see("0 errors, 1 warning");
    user.saveAs(file);
    assertEquals("2000", user.read(capacity::getText));
    assertTrue(studyText().contains("capacityKw=\"2000\""));
  }

  @Test
  void undoDoesNotJoinTwoValuesAcrossASolve() {
    draw("Solar unit");
    user.tool("Solve");
    user.see("Solved “");
    user.select("Solar 1");
    Text cost = user.field("Capital cost", Text.class);
    user.type(cost, "4000");
    user.tool("Solve");
    user.see("Solved “");
    user.type(cost, "-1");
    user.menu("Edit", "Undo");
    assertEquals("4000", user.read(cost::getText));
  }

  @Test
  void theOutlineAndTheToolbarNameOnePolicy() {
    draw();
    List<Policy> policies = user.read(() -> List.copyOf(desk.study().getPolicies()));
    user.run(() -> desk.select(List.of(policies.get(1))));
    assertEquals("No response", user.read(user.field("Policy", Combo.class)::getText));
    user.choose("Policy", "Paid response");
    assertEquals(policies.get(0), user.read(desk::lead));
  }

  @Test
  void aSolveLeavesNoNameReadyToBeTypedOver() {
    draw("Solar unit");
    Text capacity = user.field("Capacity", Text.class);
    user.run(capacity::setFocus);
    user.tool("Solve");
    user.see("Solved “");
    assertEquals("", user.read(user.field("Name", Text.class)::getSelectionText));
  }

  @Test
  void aProfileIsEditedByItsHours() {
    draw("Homes");
    user.menu("Go", "Profiles");
    user.choose("Profile", "retail");
    Table table =
        user.find(
            Table.class,
            each -> each.getColumnCount() == 2 && each.getColumn(0).getText().equals("Time"));
    assertEquals("17:00–18:00", user.read(() -> table.getItem(17).getText(0)));
    user.run(() -> table.setSelection(17, 18));
    user.send(table, SWT.DefaultSelection, new Event());
    user.typeOver(table, "0.3");
    assertTrue(studyText().contains("0.18 ".repeat(17) + "0.3 0.3 0.18"));
  }

  @Test
  void aNewBoxIsBroughtIntoSight() {
    draw("Solar site");
    DiagramCanvas canvas = user.canvas();
    user.run(
        () -> {
          canvas.actualSize();
          canvas.pan(3000, 3000);
        });
    user.pick("Wind site");
    Rectangle box =
        user.read(() -> canvas.toCanvas(canvas.scene().item(desk.lead()).orElseThrow().bounds()));
    assertEquals(box, user.read(canvas::getClientArea).intersection(box));
  }

  @Test
  void textThatADarkThemeWouldMakeWhiteOnWhiteIsMended() {
    draw();
    DiagramCanvas canvas = user.canvas();
    Label label =
        user.read(
            () -> {
              Label made = new Label(canvas.getParent(), SWT.NONE);
              made.setForeground(new Color(238, 238, 236));
              return made;
            });
    user.until(
        "dark text", () -> Legibility.contrast(label.getForeground(), label.getBackground()) > 7);
    user.run(label::dispose);
  }

  @Test
  void aValueKeepsRoomForItsDigitsInANarrowPane() {
    draw("Solar unit");
    Text field = user.field("Capital cost", Text.class);
    PropertiesForm form = user.find(PropertiesForm.class, any -> true);
    int width =
        user.read(
            () -> {
              Point size = form.getSize();
              form.setSize(200, size.y);
              int narrow = field.getSize().x;
              form.setSize(size);
              return narrow;
            });
    assertTrue(width >= 45, width + " pixels");
  }
}
