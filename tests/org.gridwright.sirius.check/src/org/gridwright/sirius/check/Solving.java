package org.gridwright.sirius.check;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.description.Layer;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Dso;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.Elements;

/** A solve puts on the labels what it writes in the plan's folder. */
final class Solving {
  private final Project project;
  private final String policy;
  private final Path folder;

  private Solving(Project project, String policy) {
    this.project = project;
    this.policy = policy;
    folder = PlanFolder.defaultFor(project.path(), policy);
  }

  static void check(Project project, String policy) {
    Solving solving = new Solving(project, policy);
    String name = project.name() + ": ";
    Check.step(name + "a solve can be stopped", solving::stop);
    Check.step(name + "solve with the button", solving::solve);
    Check.step(name + "the labels hold the plan's figures", solving::figures);
    Check.step(name + "each result tab opens", () -> tabs(project));
    Check.step(name + "the money and energy layers", solving::otherLayers);
    Check.step(name + "an edit puts the plan out of date, and Undo mends that", solving::outOfDate);
  }

  static void checkPlans(Project project, String policy) {
    Solving solving = new Solving(project, policy);
    Check.step(
        "a policy with no plan is explained, and the good plan restored", solving::infeasible);
    Check.step("selecting a policy makes it the toolbar's, and shows its plan", solving::selecting);
    Check.step("a plan follows its renamed policy", solving::renaming);
  }

  private String legend() {
    return project.label("Legend", project.study());
  }

  private void selecting() {
    DTable table = (DTable) project.open("PolicyTable");
    for (int line : new int[] {1, 0}) {
      DialectUIManager.INSTANCE.setSelection(
          (DialectEditor) Ui.page().getActiveEditor(), List.of(table.getLines().get(line)));
      String name = project.study().getPolicies().get(line).getName();
      Ui.await(name, () -> Ui.button("Policy").getText().equals("Policy: " + name));
      Ui.await("its plan", () -> legend().startsWith(line == 0 ? "Solved" : "No plan yet"));
    }
    Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
    project.open("SystemDiagram");
  }

  private void renaming() throws Exception {
    Path renamed = PlanFolder.defaultFor(project.path(), "rewarded");
    project.tryOut(
        project.set(project.policy(policy), "name", "rewarded"),
        () -> {
          Ui.await("the legend", () -> legend().startsWith("Solved “rewarded”"));
          project.save();
          Check.that(Files.exists(renamed) && !Files.exists(folder), "the folder did not follow");
        });
    project.save();
    Check.that(Files.exists(folder) && !Files.exists(renamed), "the folder did not come back");
    Ui.await("the legend", () -> legend().startsWith("Solved “" + policy));
  }

  static boolean isSolving() {
    return Stream.of(Job.getJobManager().find(null))
        .anyMatch(job -> job.getName().startsWith("Solving "));
  }

  /** Solves a policy from the context menu of the diagram in front, and reads its folder. */
  static Solution solved(Project project, String policy) throws IOException {
    Ui.choose("Solve", policy);
    Ui.awaitSolve(() -> !isSolving());
    DDiagram shown = (DDiagram) ((DialectEditor) Ui.page().getActiveEditor()).getRepresentation();
    Ui.await(
        "the plan",
        () ->
            Project.view(shown, "Legend", project.study())
                .getName()
                .startsWith("Solved “" + policy));
    Problem problem = Problem.of(project.study(), project.policy(policy));
    return PlanFolder.read(problem, PlanFolder.defaultFor(project.path(), policy)).solution();
  }

  /** Returns the month in which a plan orders an asset, as a label has it. */
  static String orderOf(Asset asset, Solution solution, Formats formats) {
    Problem problem = solution.problem();
    return solution.plan().orders().stream()
        .filter(order -> problem.assets().get(order.unit()).name().equals(asset.getName()))
        .map(order -> formats.month(problem.timeline().start().plusMonths(order.month())))
        .findAny()
        .orElse("not built");
  }

  private void stop() {
    project.open("SystemDiagram");
    Ui.choose("Solve", policy);
    Check.that(isSolving(), "there is no job");
    Ui.press("Stop");
    Ui.await("the job to end", () -> !isSolving());
  }

  private void solve() {
    project.open("SystemDiagram");
    Ui.await("the button", () -> Ui.button("Solve").isEnabled());
    Check.equal("Policy: " + policy, Ui.button("Policy").getText());
    Ui.press("Solve");
    Ui.awaitSolve(() -> !isSolving());
    Ui.await("the legend", () -> key().contains("Policy " + policy));
    Check.that(
        Ui.page().isPartVisible(Ui.page().findView("org.gridwright.sirius.results")), "no results");
    project.select(project.view("Unit", Elements.all(project.study(), CandidateUnit.class).get(0)));
    Ui.screenshot(project.name() + "-solved");
  }

  private String key() {
    return project.label("capacityKey", project.study());
  }

  private void figures() throws IOException {
    JsonObject summary =
        JsonParser.parseString(Files.readString(folder.resolve("summary.json"))).getAsJsonObject();
    Formats formats = Formats.of(project.study());
    Dso dso = project.study().getDso();
    String caption = project.label("DsoCaption", dso);
    String totals = project.label("DsoTotals", dso);
    System.out.println((caption + "\n" + totals).indent(8).stripTrailing());
    Check.contains(totals, formats.number(summary.get("installedKw").getAsDouble()) + " kW");
    Check.contains(
        caption, formats.percent(summary.get("participationRate").getAsDouble()) + " · ");
    Check.contains(totals, "Time called: ");
    Check.contains(
        caption, formats.percent(summary.get("modificationRate").getAsDouble()) + " moved");
    List<String> builds = Files.readAllLines(folder.resolve("builds.csv"));
    Check.that(builds.size() > 1, "the plan builds nothing");
    for (CandidateUnit unit : Elements.all(dso, CandidateUnit.class)) {
      String month =
          builds.stream()
              .filter(line -> line.startsWith(unit.getName() + ","))
              .map(line -> formats.month(YearMonth.parse(line.split(",")[2])))
              .findAny()
              .orElse("not built");
      Check.contains(
          project.label("Unit", unit), formats.power(unit.getCapacityKw()) + " · " + month);
    }
  }

  private static CTabFolder resultTabs() {
    return Ui.visible(Ui.shell(), CTabFolder.class).stream()
        .filter(it -> it.getItemCount() > 0 && it.getItem(0).getText().equals("Summary"))
        .findAny()
        .orElseThrow();
  }

  static boolean tabSays(String part) {
    Control pane = resultTabs().getSelection().getControl();
    return Stream.of(
            Ui.visible(pane, Label.class).stream().map(Label::getText),
            Ui.visible(pane, Text.class).stream().map(Text::getText),
            Ui.visible(pane, StyledText.class).stream().map(StyledText::getText))
        .flatMap(texts -> texts)
        .anyMatch(text -> text.contains(part));
  }

  static void tabs(Project project) {
    for (CTabItem tab : resultTabs().getItems()) {
      resultTabs().setSelection(tab);
      Ui.screenshot(project.name() + "-tab-" + tab.getData());
      Check.that(!tabSays("failed"), tab.getText() + " failed");
    }
    resultTabs().setSelection(0);
  }

  private void infeasible() throws Exception {
    project.tryOut(
        project.set(project.policy(policy), "consumerSaving", 0.45),
        () -> {
          Ui.choose("Solve", policy);
          Ui.awaitSolve(() -> !isSolving());
          Ui.await(
              "the legend",
              () -> project.label("Legend", project.study()).startsWith("No plan keeps"));
          Check.equal("why", resultTabs().getSelection().getData());
          Ui.awaitSolve(() -> tabSays("45%"));
          Ui.screenshot("infeasible");
        });
    resultTabs().setSelection(0);
    Ui.await("the offer", () -> offer().isPresent());
    Ui.screenshot("restore");
    offer().orElseThrow().notifyListeners(SWT.Selection, new Event());
    Ui.await("the plan", () -> legend().startsWith("Solved") && offer().isEmpty());
    figures();
  }

  private static Optional<Link> offer() {
    return Ui.visible(Ui.shell(), Link.class).stream()
        .filter(it -> it.getText().contains("Restore"))
        .findAny();
  }

  private void otherLayers() {
    Dso dso = project.study().getDso();
    String before = project.label("DsoCaption", dso);
    List<Layer> layers = List.copyOf(project.system().getDescription().getAdditionalLayers());
    layers.forEach(layer -> project.toggle(layer.getName()));
    Check.that(!project.label("DsoCaption", dso).contains("called"), "participation is still on");
    Check.contains(project.label("moneyKey", project.study()), "Policy " + policy);
    List<Integer> widths =
        project.system().getEdges().stream()
            .map(edge -> edge.getOwnedStyle().getSize())
            .distinct()
            .toList();
    Check.that(widths.size() > 2, "the lines' widths are " + widths);
    Ui.screenshot(project.name() + "-money-energy");
    new Drawing().isApart();
    new Drawing().isRouted();
    layers.forEach(layer -> project.stack().undo());
    Ui.settle();
    Check.equal(before, project.label("DsoCaption", dso));
  }

  private void outOfDate() throws Exception {
    CandidateUnit unit = Elements.all(project.study(), CandidateUnit.class).get(1);
    project.tryOut(
        project.commands().buildDeleteDiagramElement(project.view("Unit", unit)),
        () -> {
          Ui.await("the note", this::saysOutOfDate);
          Check.that(
              Ui.visible(Ui.shell(), Label.class).stream()
                  .anyMatch(it -> it.getText().startsWith("Out of date")),
              "the results do not say so");
          Ui.screenshot(project.name() + "-out-of-date");
        });
    Ui.await("the note to go", () -> !saysOutOfDate());
  }

  private boolean saysOutOfDate() {
    return project.label("Legend", project.study()).startsWith("Out of date");
  }
}
