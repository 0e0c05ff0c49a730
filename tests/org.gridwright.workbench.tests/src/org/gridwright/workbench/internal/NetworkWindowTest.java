package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Site;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.diagram.NetworkLayout;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.workbench.internal.diagram.DiagramCanvas;
import org.gridwright.workbench.internal.diagram.DiagramPart;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.widgets.Tile;
import org.junit.jupiter.api.Test;

/** A network is drawn, solved and read in the real window. */
class NetworkWindowTest extends InTheWindow {
  @Test
  void threeBusesAreDrawnLoadedReinforcedSolvedAndUndone() {
    draw();
    user.see(DayGroups.NOTICE);
    String blank = everything();
    user.run(() -> desk.edit("Shorten", () -> desk.study().getHorizon().setMonths(3)));
    drawThreeBusesInARow();

    user.pick("Homes");
    user.drag(user.canvas(), user.at("Homes"), user.at("bus-2"));
    user.see("Homes is now fed from bus-2.");
    Tile tile = user.tile("Solar site");
    DiagramCanvas canvas = user.canvas();
    Point bar = user.at("bus-3");
    user.drag(tile, new Point(5, 5), user.read(() -> tile.getDisplay().map(canvas, tile, bar)));
    assertEquals(List.of("bus-2"), feeders(Consumer.class));
    assertEquals(List.of("bus-3"), feeders(Site.class));

    // The homes' evening peak of about 225 kW is too much for 0.95 × 160 kVA.
    user.select("bus-1");
    user.menu("Edit", "Line or Transformer");
    user.check("Transformer");
    user.fill("Rated power", "160");
    user.fill("Short-circuit voltage", "4");
    assertTrue(user.answer("OK").contains("Rating 152 kW"));
    user.pick("Reinforcement");
    user.fill("Lead time", "0");
    user.tool("Solve");
    user.see("Solved “");
    readTheOverlaysAgainstThePlan();

    while (user.tryMenu("Edit", "Undo")) {
      assertEquals(List.of(), workbench.takeErrors());
    }
    assertEquals(blank, everything());
    assertEquals(1, user.read(() -> canvas.scene().items().size()));
  }

  private static void drawThreeBusesInARow() {
    user.pick("Bus");
    Point first = user.at("bus-1");
    user.drag(user.canvas(), first, new Point(first.x + 120, 4));
    user.select("bus-1");
    user.menu("Add", "Bus");
    assertEquals(List.of("the grid connection", "bus-1", "bus-1"), feeders(Bus.class));
    user.drag(user.canvas(), user.at("bus-2"), user.at("bus-3"));
    assertEquals(List.of("the grid connection", "bus-1", "bus-2"), feeders(Bus.class));
  }

  private static void readTheOverlaysAgainstThePlan() {
    Solution solution = user.await("a plan", plans::results).solution();
    Problem problem = solution.problem();
    Order order =
        solution.plan().orders().stream()
            .filter(each -> problem.assets().get(each.unit()).name().equals("Reinforcement 1"))
            .findAny()
            .orElseThrow();
    assertEquals(0, order.month());
    for (int month : new int[] {0, 2}) {
      user.run(() -> plans.view().setMonth(month));
      NetworkDay day =
          NetworkDay.of(problem, solution.plan(), 0, problem.timeline().firstDay(month));
      double peak =
          Arrays.stream(solution.plan().supply()[0][problem.timeline().firstDay(month)].bought())
              .max()
              .orElseThrow();
      // The overlays add the lines' losses to the plan's figures.
      user.choose("Overlay", "Branch loading");
      assertEquals(peak / 304, mark("bus-1").value(), 0.015);
      assertEquals(
          Math.round(100 * mark("bus-1").value()) + "%",
          mark("bus-1").text().replaceFirst(".* → ", ""));
      user.choose("Overlay", "Bus voltage");
      assertEquals(
          IntStream.range(0, problem.timeline().steps())
              .mapToDouble(step -> day.voltage()[2][step])
              .min()
              .orElseThrow(),
          mark("bus-3").value(),
          0.002);
      assertTrue(mark("bus-3").value() < 0.99);
    }
    user.choose("Overlay", "Reinforcements");
    assertEquals(
        "+152 kW · Jan " + problem.timeline().start().getYear(), mark("Reinforcement 1").text());
    assertEquals("152 kW → 304 kW", mark("bus-1").text());
    user.choose("Overlay", "Participation");
    assertEquals(solution.figures().participationRate(), mark("Homes").value(), 0.1);
  }

  @Test
  void aCircleIsRefusedWithItsReasonAndABranchIsReconnected() {
    draw();
    drawThreeBusesInARow();
    String before = everything();
    user.drag(user.canvas(), user.at("bus-3"), user.at("bus-1"));
    user.see("\"bus-1\" already feeds \"bus-3\" (bus-1 → bus-2 → bus-3)");
    user.select("bus-1");
    user.choose("Fed from", "bus-2");
    user.see("\"bus-1\" already feeds \"bus-2\"");
    assertEquals(before, everything());
    // The list has gone back to its value, so nothing is held up.
    assertTrue(user.read(() -> desk.settle("saved")));

    DiagramCanvas canvas = user.canvas();
    Point onBranch =
        user.read(
            () -> {
              return new NetworkLayout(desk.study(), desk.document().layout())
                  .bars().stream()
                      .skip(3)
                      .map(bar -> canvas.toCanvas(new Rect(bar.at().x() - 80, bar.at().y(), 1, 1)))
                      .map(area -> new Point(area.x, area.y))
                      .findFirst()
                      .orElseThrow();
            });
    user.drag(canvas, onBranch, user.at("bus-1"));
    assertEquals(List.of("the grid connection", "bus-1", "bus-1"), feeders(Bus.class));
  }

  @Test
  void theKeyboardConnectsRenamesAndDeletes() {
    draw();
    Stream.of("Bus", "Bus", "Bus", "Battery").forEach(label -> user.menu("Add", label));
    assertEquals(List.of("bus-3"), feeders(Site.class));
    user.menu("Edit", "Connect To");
    user.type(user.inFront(Text.class, text -> text.getMessage().startsWith("Type a name")), "-2");
    user.answer("OK");
    assertEquals(List.of("bus-2"), feeders(Site.class));

    user.key(user.canvas(), SWT.ARROW_LEFT, 0);
    DiagramCanvas canvas = user.canvas();
    user.run(() -> user.service(Panes.class).pane("network", DiagramPart.class).rename());
    user.typeOver(canvas, "Mill lane");
    assertEquals(List.of("bus-1", "Mill lane", "bus-3"), names(Bus.class));
    user.run(user.service(EditActions.class)::delete);
    user.see("Removed Mill lane. 2 elements are now fed from bus-1.");
    assertEquals(List.of("bus-1"), feeders(Site.class));
  }

  private static <T extends EObject> List<String> feeders(Class<T> type) {
    return user.read(
        () ->
            Elements.all(desk.study(), type).stream()
                .map(Connections::busOf)
                .map(Connections::name)
                .toList());
  }

  private static Mark mark(String name) {
    DiagramCanvas canvas = user.canvas();
    return user.read(
        () -> {
          NetworkScene scene = (NetworkScene) canvas.scene();
          return scene.items().stream()
              .filter(item -> Elements.name(item.element()).equals(name))
              .findFirst()
              .flatMap(scene::mark)
              .orElseThrow();
        });
  }
}
