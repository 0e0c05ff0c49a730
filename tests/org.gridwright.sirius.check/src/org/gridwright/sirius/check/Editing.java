package org.gridwright.sirius.check;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;

/** Properties, markers, and the file as other tools see it. */
final class Editing {
  private final Project project;

  private Editing(Project project) {
    this.project = project;
  }

  static void check(Project project) {
    Editing editing = new Editing(project);
    Check.step("a number typed in Properties is one step of Undo", editing::typing);
    Check.step("nothing is solved or saved while a field holds refused text", editing::refused);
    Check.step("Undo does not merge two edits across a solve", editing::acrossSolve);
    Check.step("a finding is a marker until it is mended", editing::markers);
    Check.step("the menu adds to what is selected", editing::adding);
    Check.step("Sirius's own views have our names", editing::itemLabels);
    Check.step("saving writes the edit and keeps the comments", editing::saving);
    Check.step(
        "a change by another tool shows, and diagrams keep their elements", editing::outside);
    Check.step("an unreadable file is reported, and nothing is lost", editing::unreadable);
  }

  private Unit unit() {
    return Elements.all(project.study(), Unit.class).get(0);
  }

  private Text capacityField() {
    project.select(project.view("Unit", unit()));
    String value = String.valueOf((int) unit().getCapacityKw());
    Ui.await("the form", () -> !fields(value).isEmpty());
    Check.that(
        Ui.visible(Ui.shell(), Label.class).stream().anyMatch(it -> it.getText().equals("EUR/kW")),
        "the form has no units");
    return fields(value).get(0);
  }

  private static List<Text> fields(String value) {
    return Ui.visible(Ui.shell(), Text.class).stream()
        .filter(it -> it.getText().equals(value))
        .toList();
  }

  private void typing() {
    String before = project.text();
    Text field = capacityField();
    String original = field.getText();
    for (String keys : List.of("", "4", "45", "45x", "45.", "45.5")) {
      field.setText(keys);
      Ui.settle();
      Check.equal(keys, field.getText());
    }
    Check.equal(45.5, unit().getCapacityKw());
    Ui.await("the label", this::isOutOfDate);
    project.stack().undo();
    Check.equal(before, project.text());
    Ui.await("the old value", () -> field.getText().equals(original));
    project.stack().redo();
    Check.equal(45.5, unit().getCapacityKw());
    project.stack().undo();
    Ui.await("the plan to be current", () -> !isOutOfDate());
  }

  private void refused() throws Exception {
    project.save();
    String saved = Files.readString(project.path());
    Text field = capacityField();
    field.setText("2 MW");
    Check.equal(2000.0, unit().getCapacityKw());
    field.notifyListeners(SWT.DefaultSelection, new Event());
    for (Check.Step attempt :
        List.<Check.Step>of(
            () -> Ui.press("Solve"), () -> Ui.command(IWorkbenchCommandConstants.FILE_SAVE))) {
      field.setText("3");
      field.setText("3 apples");
      Ui.rest();
      attempt.run();
      Check.expectComplaint("3 apples");
      Check.that(!Solving.isSolving(), "it is being solved");
      Check.equal(saved, Files.readString(project.path()));
      Check.equal(2000.0, unit().getCapacityKw());
    }
    field.setText("130");
    Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
    Check.contains(Files.readString(project.path()), "capacityKw=\"130\"");
    field.setText("120");
    project.save();
    Check.equal(saved, Files.readString(project.path()));
  }

  private void acrossSolve() {
    Text field = capacityField();
    field.notifyListeners(SWT.DefaultSelection, new Event());
    field.setText("121");
    Ui.press("Solve");
    Ui.awaitSolve(() -> !Solving.isSolving());
    field.setText("122");
    project.stack().undo();
    Check.equal(121.0, unit().getCapacityKw());
    project.stack().undo();
    Check.equal(120.0, unit().getCapacityKw());
  }

  private boolean isOutOfDate() {
    return project.label("Legend", project.study()).startsWith("Out of date");
  }

  private void markers() {
    Check.equal(List.of(), project.markers());
    capacityField().setText("-5");
    Ui.await("the marker", () -> !project.view("Unit", unit()).getDecorations().isEmpty());
    Ui.await("the Problems view", () -> !project.markers().isEmpty());
    IMarker marker = project.markers().get(0);
    Check.equal(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, -1));
    Check.contains(marker.getAttribute(IMarker.LOCATION, ""), unit().getName());
    Ui.screenshot("finding");
    project.stack().undo();
    Ui.await("the marker to go", () -> project.markers().isEmpty());
  }

  private void adding() {
    String before = project.text();
    Site site = (Site) unit().eContainer();
    int units = site.getUnits().size();
    project.select(project.view("Site", site));
    Ui.choose("Add", "Wind unit");
    Ui.rest();
    Unit added = site.getUnits().get(units);
    Check.contains(project.label("Unit", added), added.getName());
    project.stack().undo();
    Check.equal(before, project.text());
  }

  private void itemLabels() {
    project.select(project.view("Unit", unit()));
    Ui.await(
        "the title of Properties",
        () ->
            Ui.visible(Ui.shell(), CLabel.class).stream()
                .anyMatch(it -> unit().getName().equals(it.getText())));
  }

  private void saving() throws IOException {
    List<String> before = project.text().lines().toList();
    Check.contains(before.toString(), "<!--");
    DDiagramElement row = project.view("Unit", unit());
    var tool = row.getDiagramElementMapping().getLabelDirectEdit();
    project.run(project.commands().buildDirectEditLabelFromTool(row, tool, "École"));
    project.save();
    Check.equal(
        before.stream().map(line -> line.replace("School roof", "École")).toList(),
        Files.readAllLines(project.path()));
  }

  private void outside() throws IOException {
    String consumer = consumerShown();
    Study other = StudyFiles.load(project.path());
    Aggregator added = (Aggregator) Template.AGGREGATOR.addTo(other, null);
    other.getDso().getAggregators().move(0, added);
    StudyFiles.save(other, project.path());
    refresh();
    String text = Files.readString(project.path());
    Ui.await(
        "the reload",
        () -> !project.session().getSemanticResources().isEmpty() && text.equals(project.text()));
    Ui.await(
        "the new box",
        () ->
            project.system().getDiagramElements().stream()
                .anyMatch(it -> it.getName().equals(added.getName())));
    Check.equal(consumer, consumerShown());
    Ui.await("the plan to be out of date", this::isOutOfDate);
  }

  private void unreadable() throws IOException {
    // Sirius places new boxes a little later.
    Ui.rest();
    project.save();
    String text = Files.readString(project.path());
    int views = project.system().getDiagramElements().size();
    Files.writeString(project.path(), text.replace("capacityKw=\"180\"", "capacityKw=\"1,8x\""));
    refresh();
    Check.expectComplaint("Can't handle resource change");
    Check.expectComplaint("once the file is mended");
    Ui.await(
        "the marker",
        () ->
            project.markers().stream()
                .anyMatch(it -> it.getAttribute(IMarker.MESSAGE, "").contains("1,8x")));
    Files.writeString(project.path(), text);
    refresh();
    Ui.await(
        "the marker to go",
        () ->
            project.markers().stream()
                .noneMatch(it -> it.getAttribute(IMarker.MESSAGE, "").contains("1,8x")));
    Check.equal(text, project.text());
    Check.equal(views, project.system().getDiagramElements().size());
  }

  /** In a job, as Eclipse's own Refresh does it. */
  private void refresh() {
    ICoreRunnable refresh = monitor -> project.file().refreshLocal(IResource.DEPTH_ZERO, monitor);
    Job job = Job.createSystem("Refresh", refresh);
    job.schedule();
    Ui.await("the refresh", () -> job.getResult() != null);
  }

  private String consumerShown() {
    return Elements.name(((DSemanticDiagram) project.find("ConsumerDiagram")).getTarget());
  }
}
