package org.gridwright.sirius.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.table.metamodel.table.DColumn;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.editing.Elements;

/** The diagrams and tables show the whole study. */
final class Diagrams {
  private Diagrams() {}

  static void check(Project project) {
    String name = project.name() + ": ";
    Check.step(name + "the system diagram", () -> system(project));
    Check.step(name + "a double click makes the consumer diagram", () -> consumer(project));
    Check.step(name + "the assumptions diagram", () -> assumptions(project));
    Check.step(name + "the consumers table", () -> table(project, Consumer.class));
    Check.step(name + "the units table", () -> table(project, Unit.class));
    Check.step(name + "the policies table", () -> table(project, Policy.class));
  }

  private static void system(Project project) {
    Dso dso = project.study().getDso();
    List<EObject> drawn = Elements.all(dso, EObject.class);
    drawn.removeIf(Load.class::isInstance);
    shows(project.system(), drawn);
    int boxes =
        dso.getSites().size() + dso.getAggregators().size() + dso.getLargeConsumers().size();
    Check.equal(boxes + 1, project.system().getEdges().size());
    Check.equal("Grid", project.label("Grid", project.study()));
    Ui.screenshot(project.name() + "-unsolved");
    if (project.name().equals("village") || Ui.shell().getSize().y >= 1000) {
      Looks.tidy();
    } else {
      // On a small screen the city is too large to be read whole.
      new Drawing().isApart();
    }
    Check.that(!Ui.page().getActiveEditor().isDirty(), "a new project is unsaved");
  }

  private static void consumer(Project project) {
    Consumer consumer = project.study().getDso().getAggregators().get(1).getConsumers().get(0);
    DDiagramElement row = project.view("Consumer", consumer);
    var tool = row.getDiagramElementMapping().getDoubleClickDescription();
    project.run(project.commands().buildDoubleClickOnElementCommandFromTool(row, tool));
    DDiagram diagram = (DDiagram) project.open("ConsumerDiagram");
    shows(diagram, consumer.getLoads());
    Check.equal(consumer.getLoads().size(), diagram.getEdges().size());
    Ui.screenshot(project.name() + "-consumer");
    new Drawing().isApart();
    new Drawing().isRouted();
  }

  private static void assumptions(Project project) {
    List<EObject> drawn = Elements.all(project.study(), EObject.class);
    drawn.remove(project.study().getDso());
    drawn.removeAll(new HashSet<>(Elements.all(project.study().getDso(), EObject.class)));
    shows((DDiagram) project.open("AssumptionsDiagram"), drawn);
    Ui.screenshot(project.name() + "-assumptions");
    new Drawing().isApart();
  }

  private static void shows(DDiagram diagram, List<? extends EObject> elements) {
    Set<EObject> named = new HashSet<>();
    for (DDiagramElement view : diagram.getDiagramElements()) {
      Check.that(
          view instanceof DEdge || !view.getName().isBlank(),
          view.getMapping().getName() + " is blank");
      if (view.getName().contains(Elements.name(view.getTarget()))) {
        named.add(view.getTarget());
      }
    }
    elements.forEach(it -> Check.that(named.contains(it), Elements.name(it) + " is not shown"));
  }

  private static void table(Project project, Class<? extends EObject> type) {
    DTable table = (DTable) project.open(type.getSimpleName() + "Table");
    Check.equal(
        Elements.all(project.study(), type),
        table.getLines().stream().map(DLine::getTarget).toList());
    for (DColumn column : table.getColumns()) {
      Check.that(!column.getLabel().isBlank(), "a column has no heading");
    }
    Ui.screenshot(project.name() + "-" + type.getSimpleName());
  }
}
