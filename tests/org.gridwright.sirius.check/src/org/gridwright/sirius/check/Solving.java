package org.gridwright.sirius.check;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.sirius.diagram.description.Layer;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.planning.plan.PlanFolder;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.Elements;

/** A solve from the menu puts on the labels what it writes in the plan's folder. */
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
    Check.step(name + "solve from the menu", solving::solve);
    Check.step(name + "the labels hold the plan's figures", solving::figures);
    Check.step(name + "each result tab opens", solving::tabs);
    Check.step(name + "the money and energy layers", solving::otherLayers);
    Check.step(name + "an edit puts the plan out of date, and Undo mends that", solving::outOfDate);
  }

  static void checkInfeasible(Project project, String policy) {
    Check.step("a policy with no plan is explained", new Solving(project, policy)::infeasible);
  }

  private static boolean isSolving() {
    return Stream.of(Job.getJobManager().find(null))
        .anyMatch(job -> job.getName().startsWith("Solving "));
  }

  private void stop() {
    Ui.choose("Solve", policy);
    Check.that(isSolving(), "there is no job");
    Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getName().startsWith("Solving "))
        .forEach(Job::cancel);
    Ui.await("the job to end", () -> !isSolving());
  }

  private void solve() {
    project.open("SystemDiagram");
    Ui.choose("Solve", policy);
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
        caption, formats.percent(summary.get("participationRate").getAsDouble()) + " called");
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

  private static boolean tabSays(String part) {
    Control pane = resultTabs().getSelection().getControl();
    return Stream.of(
            Ui.visible(pane, Label.class).stream().map(Label::getText),
            Ui.visible(pane, Text.class).stream().map(Text::getText),
            Ui.visible(pane, StyledText.class).stream().map(StyledText::getText))
        .flatMap(texts -> texts)
        .anyMatch(text -> text.contains(part));
  }

  private void tabs() {
    for (CTabItem tab : resultTabs().getItems()) {
      resultTabs().setSelection(tab);
      Ui.screenshot(project.name() + "-tab-" + tab.getData());
      Check.that(!tabSays("failed"), tab.getText() + " failed");
    }
    resultTabs().setSelection(0);
  }

  private void infeasible() throws Exception {
    Policy promising =
        project.study().getPolicies().stream()
            .filter(it -> it.getName().equals(policy))
            .findAny()
            .orElseThrow();
    project.tryOut(
        SetCommand.create(
            project.session().getTransactionalEditingDomain(),
            promising,
            StudyPackage.Literals.POLICY__CONSUMER_SAVING,
            0.45),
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
    solve();
  }

  private void otherLayers() {
    Dso dso = project.study().getDso();
    String before = project.label("DsoCaption", dso);
    List<Layer> layers = List.copyOf(project.system().getDescription().getAdditionalLayers());
    layers.forEach(this::toggle);
    Check.that(!project.label("DsoCaption", dso).contains("called"), "participation is still on");
    Check.contains(project.label("moneyKey", project.study()), "Policy " + policy);
    List<Integer> widths =
        project.system().getEdges().stream()
            .map(edge -> edge.getOwnedStyle().getSize())
            .distinct()
            .toList();
    Check.that(widths.size() > 2, "the lines' widths are " + widths);
    Ui.screenshot(project.name() + "-money-energy");
    layers.forEach(layer -> project.stack().undo());
    Ui.settle();
    Check.equal(before, project.label("DsoCaption", dso));
  }

  private void toggle(Layer layer) {
    project.run(
        new ChangeLayerActivationCommand(
            project.session().getTransactionalEditingDomain(),
            project.system(),
            layer,
            new NullProgressMonitor()));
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
