package org.gridwright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.plan.Figures;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.StoredPlan;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.diagram.Pictures;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;
import org.gridwright.workbench.internal.consumers.ConsumersPart;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.diagram.DiagramCanvas;
import org.gridwright.workbench.internal.navigation.Panes;
import org.gridwright.workbench.internal.solving.Solving;
import org.gridwright.workbench.internal.widgets.Looks;
import org.gridwright.workbench.internal.widgets.Tile;
import org.junit.jupiter.api.Test;

/** Drawing, editing and solving. */
class WindowTest extends InTheWindow {
  private static String picture() {
    DiagramCanvas canvas = user.canvas();
    return user.read(() -> Pictures.svg(canvas.scene()));
  }

  /** The overlay's figure for an element, which must also be among the words that are drawn. */
  private static double figure(String name) {
    Mark mark =
        user.read(
            () ->
                plans
                    .view()
                    .reading()
                    .mark(
                        Elements.all(desk.study(), NamedElement.class).stream()
                            .filter(each -> name.equals(each.getName()))
                            .findFirst()
                            .orElseThrow())
                    .orElseThrow());
    assertTrue(picture().contains(mark.text()), mark.text() + " is drawn");
    return mark.value();
  }

  private static void solve() {
    user.tool("Solve");
    user.see("Solved “");
  }

  @Test
  void aStudyIsDrawnSolvedUndoneRedoneSavedAndReopened() throws IOException {
    draw();
    String blank = everything();
    user.pick("Solar site");

    user.mouse(user.canvas(), SWT.MouseDoubleClick, user.at("Solar site"), 0);
    user.typeOver(user.canvas(), "Roofs");
    Stream.of("Aggregator", "Homes", "Aggregator", "Businesses").forEach(user::pick);
    user.select("Solar 1");
    user.fill("Capacity", "120");
    user.select("Solar 3");
    user.fill("Capital cost", "9000");
    user.drag(user.canvas(), user.at("Shops"), user.at("Aggregator"));
    user.select("Aggregator 2");
    user.menu("Edit", "Delete");
    Point roofs = user.at("Roofs");
    user.drag(user.canvas(), roofs, new Point(roofs.x - 20, roofs.y + 30));
    assertEquals(List.of("Aggregator"), names(Aggregator.class));
    assertEquals(List.of("Homes", "Shops"), names(Consumer.class));
    assertEquals("*New study - Gridwright", user.title());
    String drawn = everything();

    solve();
    Path file = folder.resolve("town.gridwright");
    user.saveAs(file);
    assertEquals("New study (town.gridwright) - Gridwright", user.title());
    Path planFolder = PlanFolder.defaultFor(file, "Paid response");
    user.until("the plan folder", () -> Files.exists(planFolder.resolve("summary.json")));
    user.run(plans::close);
    Study saved = StudyFiles.load(file);
    StoredPlan stored = PlanFolder.read(Problem.of(saved, saved.getPolicies().get(0)), planFolder);
    assertEquals(List.of(), stored.faults());
    Figures figures = stored.solution().figures();
    assertEquals(220, figures.installedKw(), "the dear unit is not built");
    assertTrue(figures.participationRate() > 0, "consumers take part");
    assertOverlaysShow(figures);

    while (user.tryMenu("Edit", "Undo")) {
      assertTrue(user.title().startsWith("*"));
    }
    assertEquals(blank, everything());
    user.until("the plan to be out of date", plans::isOutOfDate);
    while (user.tryMenu("Edit", "Redo")) {
      assertNotEquals(blank, everything());
    }
    assertEquals(drawn, everything());
    user.until("the plan to be current again", () -> !plans.isOutOfDate());

    user.menu("File", "Save");
    user.menu("File", "Close");
    assertEquals("Gridwright", user.title());
    user.pick("town.gridwright");
    user.until("the plan to come back", () -> plans.results().isPresent());
    assertEquals(drawn, everything());
    assertFalse(user.read(plans::isOutOfDate));
    assertOverlaysShow(figures);
  }

  private static void assertOverlaysShow(Figures figures) {
    user.choose("Overlay", "Installed capacity");
    assertEquals(figures.installedKw(), figure("Roofs"), 1e-6);
    Scale slider = user.find(Scale.class, any -> true);
    user.run(() -> slider.setSelection(0));
    user.send(slider, SWT.Selection, new Event());
    assertEquals(0, figure("Roofs"), "nothing is in service before its lead time");
    user.menu("View", "Previous Month");
    user.choose("Overlay", "Participation");
    assertEquals(figures.participationRate(), figure("Aggregator"), 1e-6);
    assertEquals(figures.consumers().get(0).participationRate(), figure("Homes"), 1e-6);
    user.choose("Overlay", "Money");
    Figures.Stakeholder aggregator = figures.aggregators().get(0);
    assertEquals(aggregator.after() - aggregator.before(), figure("Aggregator"), 0.005);
    assertEquals(figures.netIncome() - figures.originalNetIncome(), figure("DSO"), 0.005);
  }

  @Test
  void anEditPutsThePlanOutOfDateAndMovingABoxDoesNot() {
    draw("Solar site", "Large consumer");
    solve();
    user.select("Factory");
    user.key(user.canvas(), SWT.ARROW_DOWN, SWT.MOD1);
    assertEquals(
        Optional.of("Move Factory"), user.read(() -> desk.document().history().undoLabel()));
    assertFalse(user.read(user.service(LiveValidation.class)::isPending));
    assertFalse(user.read(plans::isOutOfDate));
    user.fill("Members", "2");
    user.see("Out of date");
  }

  @Test
  void anInfeasibleSolveBringsUpItsCause() {
    draw("Aggregator", "Homes");
    user.run(() -> desk.study().getHorizon().setMonths(1));
    user.run(() -> desk.study().getPolicies().get(0).setConsumerSaving(0.5));
    user.tool("Solve");
    user.find(
        StyledText.class,
        words -> words.getText().contains("Homes were promised a saving of 50%; at most"));
  }

  @Test
  void aFindingStopsTheSolveAndLeadsToItsField() {
    draw("Solar site");
    user.select("Solar 2");
    user.fill("Capacity", "-5");
    user.see("1 error");
    user.select("DSO");
    user.tool("Solve");
    user.see("errors that stop a solve");
    Table list =
        user.find(
            Table.class,
            table -> table.getColumnCount() == 2 && table.getColumn(1).getText().equals("Problem"));
    Rectangle row = user.read(() -> list.getItem(0).getBounds());
    user.click(list, new Point(row.x + 30, row.y + row.height / 2), 0);
    assertEquals("-5", user.read(user.field("Capacity", Text.class)::getSelectionText));
    user.fill("Capacity", "5");
    user.see("0 errors, 1 warning");
  }

  @Test
  void textThatIsNoNumberIsExplainedAndLeavesTheValueAsItWas() {
    draw("Solar unit");
    String before = studyText();
    Text capacity = user.field("Capacity", Text.class);
    user.type(capacity, "12x");
    user.see("is not a number");
    user.send(capacity, SWT.FocusOut, new Event());
    assertEquals(before, studyText());
    assertEquals("100", user.read(capacity::getText));
  }

  @Test
  void everyAttributeOfEveryClassHasAField() {
    draw();
    for (Template template : Template.values()) {
      user.menu("Add", template.label());
    }
    Set<EClass> seen = new HashSet<>();
    for (EObject element : user.read(() -> Elements.all(desk.study(), EObject.class))) {
      if (seen.add(element.eClass())) {
        user.run(() -> desk.select(List.of(element)));
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
          if (attribute != StudyPackage.Literals.PROFILE__VALUES) {
            Control field = user.field(FeatureInfo.of(attribute).label(), Control.class);
            assertEquals(
                Looks.plain(FeatureInfo.of(attribute).help()), user.read(field::getToolTipText));
          }
        }
      }
    }
    assertEquals(22, seen.size());
  }

  @Test
  void severalElementsAreSelectedChangedDuplicatedAndPasted() {
    draw("Solar site", "Wind site");
    user.select("Solar 1");
    user.key(user.canvas(), SWT.ARROW_DOWN, SWT.SHIFT);
    user.fill("Capacity", "77");
    assertEquals(2, studyText().split("capacityKw=\"77\"").length - 1);
    user.menu("Edit", "Duplicate");
    assertEquals(
        List.of("Solar 1", "Solar 4", "Solar 2", "Solar 5", "Solar 3", "Turbine 1"),
        names(Unit.class));
    user.menu("Edit", "Cut");
    user.select("Wind site");
    user.menu("Edit", "Paste");
    assertEquals(
        List.of("Solar 1", "Solar 2", "Solar 3", "Turbine 1", "Solar 4", "Solar 5"),
        names(Unit.class));
  }

  @Test
  void aTileIsDraggedOntoTheBoxThatTakesIt() {
    draw("Aggregator", "Aggregator");
    Tile homes = user.tile("Homes");
    DiagramCanvas canvas = user.canvas();
    Point target = user.at("Aggregator");
    user.drag(homes, new Point(5, 5), user.read(() -> homes.toControl(canvas.toDisplay(target))));
    assertEquals(
        List.of(1, 0),
        user.read(
            () ->
                desk.study().getDso().getAggregators().stream()
                    .map(each -> each.getConsumers().size())
                    .toList()));
  }

  @Test
  void theTableTakesAPasteWholeOrNotAtAll() {
    draw("Aggregator");
    user.menu("Go", "Consumers");
    ConsumersPart part =
        user.read(() -> user.service(Panes.class).pane("consumers", ConsumersPart.class));
    Table table = user.find(Table.class, each -> each.getColumnCount() > 5);
    user.copy("Name\tMembers\nMill\t3\nBakery\tsome\n");
    user.act(part::paste);
    assertTrue(user.answer("OK").contains("Row 3, Members"));
    assertEquals(List.of(), names(Consumer.class));
    user.copy("Name\tMembers\nMill\t3\nBakery\t2\nInn\t1\n");
    user.act(part::paste);
    user.send(user.read(() -> table.getColumn(0)), SWT.Selection, new Event());
    assertEquals(
        List.of("Bakery", "Inn", "Mill"),
        user.read(() -> Stream.of(table.getItems()).map(TableItem::getText).toList()));
    user.type(user.find(Text.class, text -> text.getMessage().equals("Filter")), "mil");
    user.key(table, SWT.ARROW_RIGHT, 0);
    user.key(table, SWT.ARROW_RIGHT, 0);
    user.send(table, SWT.DefaultSelection, new Event());
    user.typeOver(table, "12");
    assertTrue(studyText().contains("name=\"Mill\" count=\"12\""));
  }

  @Test
  void aProfileIsTypedAndItsUsersAreNamedBeforeItIsDeleted() {
    draw("Homes");
    user.menu("Go", "Profiles");
    user.choose("Profile", "retail");
    user.type(user.find(Text.class, text -> text.getText().equals("0.18")), "0.2 0.3");
    user.see("2 values. A profile has 1, 24");
    assertTrue(studyText().contains("id=\"retail\" values=\"0.2 0.3\""));
    user.menu("Edit", "Delete");
    assertTrue(user.answer("Cancel").contains("Homes (Consumer)"));
    assertTrue(names(Profile.class).contains("retail"));
  }

  @Test
  void everyResultViewFollowsTheSelectionWhileItHasTheFocus() {
    // A network, and a candidate that is not built, give the views of those something to show.
    draw("Solar site", "Bus", "Reinforcement", "Homes");
    solve();
    for (int view = 0; view < ResultView.all().size(); view++) {
      user.menu("Go", "Next Result");
      ResultPane pane = user.find(ResultPane.class, any -> true);
      for (EObject element : user.read(() -> Elements.all(desk.study(), NamedElement.class))) {
        user.run(
            () -> {
              User.visible(pane, Table.class).forEach(table -> table.setSelection(0));
              desk.select(List.of(element));
            });
      }
      user.run(() -> desk.select(List.of()));
      user.choose("Policy", "Paid response");
      if (List.of("replay", "days").contains(ResultView.all().get(view).id())) {
        user.find(
            ChartCanvas.class, canvas -> canvas.hint().startsWith("No profile has a full year"));
      } else {
        user.until(
            "rows",
            () -> User.visible(pane, Table.class).anyMatch(table -> table.getItemCount() > 0));
      }
    }
  }

  @Test
  void fromAfarAClickTakesTheBoxAndADoubleClickClosesIn() {
    draw("Solar site");
    DiagramCanvas canvas = user.canvas();
    user.run(canvas::actualSize);
    Stream.of(1, 2, 3).forEach(step -> user.run(canvas::zoomOut));
    user.select("Solar 2");
    assertEquals("Solar site", user.read(() -> Elements.name(desk.lead())));
    user.mouse(canvas, SWT.MouseDoubleClick, user.at("Solar 2"), 0);
    user.select("Solar 2");
    assertEquals("Solar 2", user.read(() -> Elements.name(desk.lead())));
  }

  @Test
  void aLongSolveLeavesTheWindowInUseAndCanBeStopped() {
    user.pick("Urban");
    user.until("the example", desk::isOpen);
    user.choose("Policy", "C");
    user.tool("Solve");
    user.pick("Wind site");
    assertTrue(names(Site.class).contains("Wind site"));
    user.tryMenu("Plan", "Stop");
    Solving solving = user.service(Solving.class);
    user.until("the solve to end", () -> !solving.isRunning());
    assertTrue(user.read(solving::headline).startsWith("Stopped “C”"));
  }
}
