package org.gridwright.sirius.check;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.sirius.common.tools.api.resource.ImageFileFormat;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DNodeListElement;
import org.eclipse.sirius.diagram.ui.edit.api.part.IDiagramElementEditPart;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.dialect.ExportFormat;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Unit;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.Elements;

/** What a user sees of a solved study, and does to it with the mouse and the clipboard. */
final class Looks {
  private final Project project;
  private final Dso dso;

  private Looks(Project project) {
    this.project = project;
    dso = project.study().getDso();
  }

  static void check(Project project) {
    Looks looks = new Looks(project);
    project.open("SystemDiagram");
    Check.step("the solved diagram is whole, apart and routed", Looks::tidy);
    Check.step("gauges are drawn, and follow the month", looks::gauges);
    Check.step("a unit that is not built is dimmed", looks::dimmed);
    Check.step("the diagram is exported with its gauges", looks::export);
    Check.step("no value in Properties is cut off", looks::values);
    Check.step("a palette tool works on a row's text, a title and a caption", looks::palette);
    Check.step("copy and paste, with nothing selected in between", looks::paste);
    Check.step("a box that the user moved stays, until Arrange and Fit", looks::moved);
    Check.step("a double click on the study opens its diagram", looks::openStudy);
    Check.step(
        "an error has a decorator, and a double click on it opens its diagram", looks::errors);
  }

  static void tidy() {
    soon(
        () -> {
          new Drawing().isApart();
          new Drawing().isRouted();
          new Drawing().isInView();
        });
  }

  /** Sirius and the layout take turns for a moment after a change, so this tries a few times. */
  static void soon(Runnable check) {
    for (int tries = 1; ; tries++) {
      Ui.rest();
      try {
        check.run();
        return;
      } catch (AssertionError e) {
        Check.that(tries < 10, e.getMessage());
      }
    }
  }

  private Unit unit(String name) {
    return Elements.all(dso, Unit.class).stream()
        .filter(it -> it.getName().equals(name))
        .findAny()
        .orElseThrow();
  }

  private void gauges() {
    Drawing drawing = new Drawing();
    int full = drawing.ink(project.view("SiteCaption", dso.getSites().get(0)), Palette.GENERATION);
    int half = drawing.ink(project.view("SiteCaption", dso.getSites().get(1)), Palette.GENERATION);
    Check.that(half > 0 && Math.abs(2.0 * half / full - 1) < 0.1, half + " is not half of " + full);
    Check.that(
        drawing.ink(project.view("DsoCaption", dso), Palette.DEMAND) > 0, "no participation");
    // Its text is the same in every month.
    EObject turbine = project.view("Unit", unit("Turbine"));
    int inService = drawing.ink(turbine, Palette.GENERATION);
    Scale months = Ui.visible(Ui.shell(), Scale.class).get(0);
    slide(months, 0);
    Check.that(drawing.ink(turbine, Palette.GENERATION) < inService / 2, "its disc is still full");
    slide(months, months.getMaximum());
    Check.equal(inService, drawing.ink(turbine, Palette.GENERATION));
  }

  static void slide(Scale months, int to) {
    months.setSelection(to);
    months.notifyListeners(SWT.Selection, new Event());
    Ui.rest();
  }

  private void dimmed() {
    Check.equal(
        List.of(Palette.INK.red(), Palette.LINE.red()),
        Stream.of("Quarry east", "Quarry west")
            .map(name -> (DNodeListElement) project.view("Unit", unit(name)))
            .map(row -> row.getOwnedStyle().getLabelColor().getRed())
            .toList());
  }

  private void export() throws Exception {
    Path file = Check.OUTPUT.resolve("exported.png");
    DialectUIManager.INSTANCE.exportWithResult(
        project.system(),
        project.session(),
        IPath.fromPath(file),
        new ExportFormat(ExportFormat.ExportDocumentFormat.NONE, ImageFileFormat.PNG),
        new NullProgressMonitor());
    Check.that(Drawing.count(new ImageData(file.toString()), Palette.RULE) > 200, "it has no bars");
  }

  private void values() {
    for (DDiagramElement view :
        List.of(
            project.view("Unit", unit("Turbine")),
            project.view("Consumer", dso.getAggregators().get(0).getConsumers().get(0)),
            project.view("Dso", dso))) {
      project.select(view);
      Ui.rest();
      List<Text> fields =
          Ui.visible(Ui.shell(), Text.class).stream()
              .filter(it -> it.getText().matches("[-0-9.]+"))
              .toList();
      Check.that(!fields.isEmpty(), "Properties shows no number");
      for (Text field : fields) {
        GC gc = new GC(field);
        int needed = field.computeSize(gc.textExtent("1234567").x, SWT.DEFAULT).x;
        gc.dispose();
        Check.that(
            field.getSize().x >= needed,
            field.getText() + " has " + field.getSize().x + " of " + needed + " pixels");
      }
    }
  }

  private void palette() throws Exception {
    Site site = dso.getSites().get(0);
    int units = site.getUnits().size();
    for (DDiagramElement view :
        List.of(
            project.view("Unit", site.getUnits().get(0)),
            project.view("Site", site),
            project.view("SiteCaption", site))) {
      project.tryOut(
          () -> new Drawing().click("Wind unit", view),
          () -> Check.equal(units + 1, site.getUnits().size()));
      Ui.rest();
    }
    project.tryOut(
        () -> new Drawing().click("Large consumer", project.view("Unit", site.getUnits().get(0))),
        () -> {
          Ui.screenshot("added");
          tidy();
        });
  }

  private void paste() throws Exception {
    Aggregator aggregator = dso.getAggregators().get(0);
    List<Consumer> consumers = aggregator.getConsumers();
    Consumer original = consumers.get(0);
    project.select(project.view("Consumer", original));
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    project.tryOut(
        () -> Ui.command(IWorkbenchCommandConstants.EDIT_PASTE),
        () -> {
          Consumer copy = consumers.get(consumers.size() - 1);
          Check.contains(project.label("Consumer", copy), original.getName() + " 2");
          Check.equal(original.getTariff(), copy.getTariff());
          Check.equal(original.getLoads().size(), copy.getLoads().size());
        });
    project.select(project.view("Site", dso.getSites().get(0)));
    int sites = dso.getSites().size();
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    project.tryOut(
        () -> Ui.command(IWorkbenchCommandConstants.EDIT_PASTE),
        () -> {
          Check.equal(sites + 1, dso.getSites().size());
          new Drawing().isApart();
        });
  }

  private void moved() throws Exception {
    Ui.rest();
    Drawing drawing = new Drawing();
    EObject box = project.view("LargeConsumer", dso.getLargeConsumers().get(0));
    Point home = drawing.figure(box).getBounds().getLocation();
    drawing.drag(box, 0, 30);
    Ui.rest();
    Point chosen = drawing.figure(box).getBounds().getLocation();
    Check.that(chosen.y > home.y, "the box did not move");
    drawing.isRouted();
    project.toggle("energy");
    Ui.rest();
    drawing.isApart();
    Ui.screenshot("moved-energy");
    project.toggle("energy");
    Ui.choose("Arrange and Fit");
    tidy();
    Check.equal(home, drawing.figure(box).getBounds().getLocation());
  }

  private void closeEditors() {
    project.save();
    Ui.page().closeAllEditors(false);
    Ui.rest();
  }

  private static DRepresentation inFront() {
    Ui.rest();
    Check.that(Ui.page().getActiveEditor() instanceof DialectEditor, "no diagram is in front");
    return ((DialectEditor) Ui.page().getActiveEditor()).getRepresentation();
  }

  private void openStudy() throws Exception {
    closeEditors();
    IDE.openEditor(Ui.page(), project.file());
    Check.equal(project.system(), inFront());
    tidy();
  }

  private void errors() throws Exception {
    Site site = dso.getSites().get(0);
    Load load = dso.getLargeConsumers().get(0).getLoads().get(0);
    fault(site, "minIntervalMonths", -1, project.view("Site", site));
    fault(unit("Turbine"), "capacityKw", -1.0, project.view("Unit", unit("Turbine")));
    fault(load, "scale", -1.0, project.view("LargeConsumer", load.eContainer()));
  }

  private static int errorInk(EObject view) {
    Ui.settle();
    return new Drawing().seen(view, Palette.ERROR);
  }

  private void fault(EObject element, String feature, Object value, EObject view) throws Exception {
    project.open("SystemDiagram");
    Object before = element.eGet(element.eClass().getEStructuralFeature(feature));
    project.run(project.set(element, feature, value));
    Ui.await("the decorator", () -> errorInk(view) > 10);
    Ui.screenshot("error-" + feature);
    closeEditors();
    Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
    Ui.await(
        "the finding",
        () -> {
          MarkerViewUtil.showMarker(Ui.page(), project.markers().get(0), true);
          Ui.settle();
          return Ui.page().getSelection() instanceof IStructuredSelection items
              && project
                  .markers()
                  .get(0)
                  .equals(Adapters.adapt(items.getFirstElement(), IMarker.class));
        });
    Ui.rest();
    IDE.openEditor(Ui.page(), project.markers().get(0));
    inFront();
    Object selected = ((IStructuredSelection) Ui.page().getSelection()).getFirstElement();
    Check.equal(element, ((IDiagramElementEditPart) selected).resolveTargetSemanticElement());
    project.run(project.set(element, feature, before));
    project.open("SystemDiagram");
    Ui.await("the decorator to go", () -> errorInk(view) == 0);
    Ui.page().showView("org.gridwright.sirius.results");
  }
}
