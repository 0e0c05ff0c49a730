package org.gridwright.sirius.check;

import java.util.List;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DColumn;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.description.CreateLineTool;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.FeatureInfo;
import org.gridwright.presentation.editing.Elements;

/** Runs every tool of the tables, and edits each column in its own cell editor. */
final class Tables {
  private final Project project;

  private Tables(Project project) {
    this.project = project;
  }

  static void check(Project project) {
    for (String table : List.of("ConsumerTable", "UnitTable", "PolicyTable")) {
      new Tables(project).table((DTable) project.open(table));
      Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
    }
  }

  /** Needs a study with a network, as only that has a bus to choose. */
  static void checkWithBuses(Project project) {
    new Tables(project).table((DTable) project.open("ConsumerTable"));
    Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
  }

  private void step(String name, Check.Step step) {
    Check.step(project.name() + ": " + name, step);
  }

  private void table(DTable table) {
    ITableCommandFactory commands =
        TableCommandFactoryService.getInstance()
            .getNewProvider()
            .getCommandFactory(project.session().getTransactionalEditingDomain());
    commands.setModelAccessor(project.session().getModelAccessor());
    String name = table.getDescription().getName();
    int lines = table.getLines().size();
    DLine first = table.getLines().get(0);
    for (CreateLineTool tool : Elements.all(table.getDescription(), CreateLineTool.class)) {
      EObject near =
          tool.eContainer() == table.getDescription() ? table.getTarget() : first.getTarget();
      step(
          name + ", " + tool.getName(),
          () ->
              project.tryOut(
                  commands.buildCreateLineCommandFromTool(table, near, tool),
                  () -> Check.equal(lines + 1, table.getLines().size())));
    }
    step(name + ", edit each column", () -> editColumns(table));
    step(
        name + ", delete a line",
        () ->
            project.tryOut(
                commands.buildDeleteTableElement(first),
                () -> Check.equal(lines - 1, table.getLines().size())));
  }

  private void editColumns(DTable table) throws Exception {
    for (DColumn column : table.getColumns().subList(1, table.getColumns().size())) {
      String name = column.getOriginMapping().getName();
      if (name.equals("bus") && project.study().getDso().getBuses().isEmpty()) {
        continue;
      }
      for (DCell cell : column.getCells()) {
        EStructuralFeature feature = cell.getTarget().eClass().getEStructuralFeature(name);
        if (feature != null) {
          edit(cell, feature);
          break;
        }
      }
    }
  }

  private void edit(DCell cell, EStructuralFeature feature) throws Exception {
    EObject element = cell.getTarget();
    if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      String switched = (Boolean) element.eGet(feature) ? "no" : "yes";
      project.tryOut(() -> open(cell), () -> Check.equal(switched, cell.getLabel()));
    } else if (cell.getUpdater().getDirectEdit() == null) {
      String before = cell.getLabel();
      project.tryOut(
          () -> choose(cell),
          () -> Check.that(!cell.getLabel().equals(before), "it still shows " + before));
    } else {
      String text = FeatureInfo.of(feature).isMonth() ? "2031-01" : "37";
      project.tryOut(
          () -> type(cell, text),
          () -> {
            Check.equal(text, cell.getLabel());
            String held = element.eGet(feature).toString().replaceAll("\\.0$", "");
            Check.equal(FeatureInfo.of(feature).isFraction() ? "0.37" : text, held);
          });
      if (feature.getName().equals("capacityKw")) {
        type(cell, "12x");
        Check.expectComplaint("12x");
      }
    }
  }

  private static Control open(DCell cell) {
    TreeViewer viewer = (TreeViewer) ((IViewerProvider) Ui.page().getActiveEditor()).getViewer();
    DTable table = (DTable) cell.getColumn().eContainer();
    viewer.editElement(cell.getLine(), 1 + table.getColumns().indexOf(cell.getColumn()));
    return viewer.getControl();
  }

  private static void type(DCell cell, String text) {
    Text field = Ui.visible(open(cell), Text.class).get(0);
    Check.equal(cell.getLabel(), field.getText());
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static void choose(DCell cell) {
    CCombo list = Ui.visible(open(cell), CCombo.class).get(0);
    int last = list.getItemCount() - 1;
    list.select(list.getSelectionIndex() == last ? last - 1 : last);
    list.notifyListeners(SWT.DefaultSelection, new Event());
  }
}
