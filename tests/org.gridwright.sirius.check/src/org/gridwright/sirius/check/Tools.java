package org.gridwright.sirius.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.business.internal.metamodel.operations.DDiagramElementContainerWithInterpreterOperations;
import org.eclipse.sirius.diagram.description.DiagramElementMapping;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.DragSource;
import org.eclipse.sirius.viewpoint.description.tool.ToolDescription;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Risk;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.editing.Elements;

/** Runs every tool through the commands that Sirius's editors use, and undoes it. */
final class Tools {
  private final Project project;

  private Tools(Project project) {
    this.project = project;
  }

  static void check(Project project) {
    Tools tools = new Tools(project);
    for (String diagram : List.of("AssumptionsDiagram", "ConsumerDiagram", "SystemDiagram")) {
      tools.diagram((DDiagram) project.open(diagram));
    }
    tools.step("drag a unit, a consumer, a large consumer and a program", tools::drags);
  }

  /** Needs a study with a network. */
  static void checkNetwork(Project project) {
    new Tools(project).diagram((DDiagram) project.open("NetworkDiagram"));
  }

  private void step(String name, Check.Step step) {
    Check.step(project.name() + ": " + name, step);
  }

  private void diagram(DDiagram diagram) {
    for (var tool : Elements.all(diagram.getDescription(), ToolDescription.class)) {
      step("create " + tool.getName(), () -> create(diagram, tool));
    }
    Set<DiagramElementMapping> tried = new HashSet<>();
    for (DDiagramElement view : List.copyOf(diagram.getDiagramElements())) {
      if (tried.add(view.getDiagramElementMapping())) {
        step(
            "rename and delete " + view.getMapping().getName(),
            () -> renameAndDelete(diagram, view));
      }
    }
  }

  private void create(DDiagram diagram, ToolDescription tool) throws Exception {
    boolean occupied = tool.getName().equals("Risk") && project.study().getRisk() != null;
    if (occupied) {
      DDiagramElement risk =
          diagram.getOwnedDiagramElements().stream()
              .filter(it -> it.getTarget() instanceof Risk)
              .findAny()
              .orElseThrow();
      project.run(project.commands().buildDeleteDiagramElement(risk));
    }
    int before = diagram.getDiagramElements().size();
    project.tryOut(
        project.commands().buildGenericToolCommandFromTool(diagram, tool),
        () -> Check.that(diagram.getDiagramElements().size() > before, "nothing new is shown"));
    Check.equal(before, diagram.getDiagramElements().size());
    if (occupied) {
      project.stack().undo();
    }
  }

  private static List<DDiagramElement> views(DDiagram diagram, EObject mapping) {
    return diagram.getDiagramElements().stream().filter(it -> it.getMapping() == mapping).toList();
  }

  private void renameAndDelete(DDiagram diagram, DDiagramElement view) throws Exception {
    DiagramElementMapping mapping = view.getDiagramElementMapping();
    EObject element = view.getTarget();
    if (mapping.getLabelDirectEdit() != null) {
      String name = "Süd&<'{1}'>";
      project.tryOut(
          project.commands().buildDirectEditLabelFromTool(view, mapping.getLabelDirectEdit(), name),
          () -> {
            Check.equal(name, Elements.name(element));
            Check.contains(view.getName(), name);
          });
    }
    Command delete = project.commands().buildDeleteDiagramElement(view);
    if (mapping.getDeletionDescription().getName().equals("Keep")
        || element instanceof Study
        || element.eContainmentFeature().isRequired()) {
      Check.that(!delete.canExecute(), "it can be deleted");
      return;
    }
    int before = views(diagram, mapping).size();
    project.tryOut(delete, () -> Check.equal(before - 1, views(diagram, mapping).size()));
  }

  private void drags() throws Exception {
    Dso dso = project.study().getDso();
    Unit unit = dso.getSites().get(0).getUnits().get(0);
    Aggregator from = dso.getAggregators().get(0);
    Aggregator to = dso.getAggregators().get(1);
    Consumer consumer = from.getConsumers().get(0);
    drag("Unit", unit, project.view("Site", dso.getSites().get(1)), "Unit", dso.getSites().get(1));
    drag("Consumer", consumer, project.view("Aggregator", to), "Consumer", to);
    drag("Program", from.getPrograms().get(0), project.view("Aggregator", to), "Program", to);
    drag("Consumer", consumer, project.system(), "LargeConsumer", dso);
    for (Consumer large : List.copyOf(dso.getLargeConsumers())) {
      drag("LargeConsumer", large, project.view("Aggregator", to), "Consumer", to);
    }
  }

  private void drag(String was, EObject element, EObject onto, String becomes, EObject parent)
      throws Exception {
    project.tryOut(
        drop(project, project.view(was, element), onto),
        () -> {
          Check.equal(parent, element.eContainer());
          Check.equal(onto, project.view(becomes, element).eContainer());
        });
  }

  /** Returns what Sirius does when a view is dropped on another. */
  static Command drop(Project project, DDiagramElement view, EObject onto) {
    EObject element = view.getTarget();
    DragAndDropTarget target = (DragAndDropTarget) onto;
    // Sirius's own choice, which is stricter than the command: without it the mouse does nothing.
    ContainerDropDescription tool =
        DDiagramElementContainerWithInterpreterOperations.getBestDropDescription(
            target.getDragAndDropDescription(),
            element,
            element.eContainer(),
            ((DSemanticDecorator) onto).getTarget(),
            onto,
            DragSource.DIAGRAM_LITERAL,
            view);
    Check.that(tool != null, view.getName() + " cannot be dropped there");
    return project.commands().buildDropInContainerCommandFromTool(target, view, tool);
  }
}
