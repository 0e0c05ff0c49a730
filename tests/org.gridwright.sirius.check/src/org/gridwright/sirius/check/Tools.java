package org.gridwright.sirius.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.business.internal.metamodel.operations.DDiagramElementContainerWithInterpreterOperations;
import org.eclipse.sirius.diagram.description.DiagramElementMapping;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.DragSource;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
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

  private void step(String name, Check.Step step) {
    Check.step(project.name() + ": " + name, step);
  }

  private void diagram(DDiagram diagram) {
    for (var tool : Elements.all(diagram.getDescription(), ContainerCreationDescription.class)) {
      step("create " + tool.getName(), () -> createBox(diagram, tool));
    }
    for (var tool : Elements.all(diagram.getDescription(), NodeCreationDescription.class)) {
      step("create " + tool.getName(), () -> createRow(diagram, tool));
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

  private void createBox(DDiagram diagram, ContainerCreationDescription tool) throws Exception {
    DiagramElementMapping mapping = tool.getContainerMappings().get(0);
    boolean occupied = mapping.getName().equals("Risk") && project.study().getRisk() != null;
    if (occupied) {
      project.run(project.commands().buildDeleteDiagramElement(views(diagram, mapping).get(0)));
    }
    create(diagram, mapping, boxCommand(diagram, tool));
    if (occupied) {
      project.stack().undo();
    }
  }

  private Command boxCommand(DDiagram diagram, ContainerCreationDescription tool) {
    List<DDiagramElement> stacks = views(diagram, tool.getContainerMappings().get(0).eContainer());
    return stacks.isEmpty()
        ? project.commands().buildCreateContainerCommandFromTool(diagram, tool)
        : project
            .commands()
            .buildCreateContainerCommandFromTool((DDiagramElementContainer) stacks.get(0), tool);
  }

  private void createRow(DDiagram diagram, NodeCreationDescription tool) throws Exception {
    DiagramElementMapping mapping = tool.getNodeMappings().get(0);
    boolean lacking = views(diagram, mapping.eContainer()).isEmpty();
    if (lacking) {
      var boxTool =
          Elements.all(diagram.getDescription(), ContainerCreationDescription.class).stream()
              .filter(it -> it.getContainerMappings().contains(mapping.eContainer()))
              .findAny()
              .orElseThrow();
      project.run(boxCommand(diagram, boxTool));
    }
    var box = (DDiagramElementContainer) views(diagram, mapping.eContainer()).get(0);
    int rows = box.getElements().size();
    project.tryOut(
        project.commands().buildCreateNodeCommandFromTool(box, tool),
        () -> Check.that(box.getElements().size() > rows, "the box has no new row"));
    if (lacking) {
      project.stack().undo();
    }
  }

  private void create(DDiagram diagram, EObject mapping, Command command) throws Exception {
    int before = views(diagram, mapping).size();
    project.tryOut(command, () -> Check.equal(before + 1, views(diagram, mapping).size()));
    Check.equal(before, views(diagram, mapping).size());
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
    DDiagramElement view = project.view(was, element);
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
    Check.that(tool != null, "a " + was + " cannot be dropped there");
    project.tryOut(
        project.commands().buildDropInContainerCommandFromTool(target, view, tool),
        () -> {
          Check.equal(parent, element.eContainer());
          Check.equal(onto, project.view(becomes, element).eContainer());
        });
  }
}
