package org.gridwright.sirius.internal.host;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.gridwright.presentation.diagram.Point;
import org.gridwright.presentation.diagram.Rect;

/** An open diagram as GEF draws it and GMF stores it: its boxes, its lines and its zoom. */
public final class DiagramCanvas {
  private static final String NOTATION = "org.eclipse.gmf.runtime.notation";

  private static final int AUTOMATIC = -1;
  private static final int LABEL_GAP = 3;

  private final IEditorPart editor;
  private final Handle viewer;
  private final Handle diagram;

  /** Takes the editor of a diagram. */
  public DiagramCanvas(IEditorPart editor) {
    this.editor = editor;
    viewer = new Handle(editor).call("getDiagramGraphicalViewer");
    diagram = new Handle(editor).call("getDiagramEditPart");
  }

  /** Returns null while the editor is still opening, and once it is closed. */
  public Composite control() {
    return viewer.value() == null ? null : (Composite) viewer.call("getControl").value();
  }

  /** Returns Sirius's view of each box that can be seen, and its bounds before any zoom. */
  public Map<EObject, Rect> boxes() {
    viewer.call("flush");
    Map<EObject, Rect> boxes = new LinkedHashMap<>();
    for (Handle box : parts("getChildren")) {
      Handle size = box.call("getFigure").call("getSize");
      EObject at = place(box);
      boxes.put(
          view(box),
          new Rect(
              (int) Views.get(at, "x"),
              (int) Views.get(at, "y"),
              (int) size.call("width").value(),
              (int) size.call("height").value()));
    }
    return boxes;
  }

  /** Has an adapter hear of every move of the present boxes. */
  public void watchBoxes(Adapter watcher) {
    parts("getChildren").stream()
        .map(box -> place(box).eAdapters())
        .filter(adapters -> !adapters.contains(watcher))
        .forEach(
            adapters -> {
              adapters.add(watcher);
              control().addListener(SWT.Dispose, event -> adapters.remove(watcher));
            });
  }

  /** Moves boxes, and gives bars their size. It needs a transaction. */
  public void move(Map<EObject, Rect> boxes) {
    for (Handle box : parts("getChildren")) {
      Rect to = boxes.get(view(box));
      new Handle(place(box)).call("setX", (int) to.x());
      new Handle(place(box)).call("setY", (int) to.y());
      if (Views.isOnNetwork(view(box))) {
        // Sirius fixes the size of a plate that a tool has made, which would cut its rows off.
        boolean bar = Views.isBar(view(box));
        new Handle(place(box)).call("setWidth", bar ? (int) to.width() : AUTOMATIC);
        new Handle(place(box)).call("setHeight", bar ? (int) to.height() : AUTOMATIC);
      }
    }
  }

  /** Leads the line of each of the study's elements through its points. It needs a transaction. */
  public void route(Map<EObject, Rect> boxes, Map<EObject, List<Point>> lines) {
    for (Handle line : parts("getConnections")) {
      List<Point> points = Views.element(view(line)).map(lines::get).orElse(null);
      Rect from = boxes.get(view(line.call("getSource")));
      Rect to = boxes.get(view(line.call("getTarget")));
      if (points != null && from != null && to != null) {
        // With no anchors, GMF counts from the middle of each end's box.
        EObject edge = (EObject) line.call("getModel").value();
        edge.eUnset(edge.eClass().getEStructuralFeature("sourceAnchor"));
        edge.eUnset(edge.eClass().getEStructuralFeature("targetAnchor"));
        new Handle(Views.get(edge, "bendpoints"))
            .call("setPoints", points.stream().map(at -> bendpoint(at, from, to)).toList());
      }
    }
  }

  /** Returns room for any of the lines' labels. */
  public Rect largestLabel() {
    Rect largest = new Rect(0, 0, 0, 0);
    for (Handle line : parts("getConnections")) {
      for (Object label : (List<?>) line.call("getChildren").value()) {
        Handle size = new Handle(label).call("getFigure").call("getPreferredSize");
        largest =
            largest.union(
                new Rect(
                    0, 0, (int) size.call("width").value(), (int) size.call("height").value()));
      }
    }
    return largest;
  }

  /** Sets each line's labels just over it. It needs a transaction. */
  public void raiseLabels() {
    for (Handle line : parts("getConnections")) {
      for (Object part : (List<?>) line.call("getChildren").value()) {
        Handle label = new Handle(part);
        int height = (int) label.call("getFigure").call("getPreferredSize").call("height").value();
        new Handle(place(label)).call("setX", 0);
        new Handle(place(label)).call("setY", -height / 2 - LABEL_GAP);
      }
    }
  }

  /** Returns what differs once a line has been made, reconnected, bent or labelled anew. */
  public List<Object> lines() {
    return parts("getConnections").stream()
        .map(line -> (EObject) line.call("getModel").value())
        .<Object>map(
            edge ->
                Arrays.asList(
                    edge,
                    Views.get(edge, "source"),
                    Views.get(edge, "sourceAnchor"),
                    Views.get((EObject) Views.get(edge, "bendpoints"), "points"),
                    Views.get((EObject) Views.get(edge, "element"), "name")))
        .toList();
  }

  /** Draws icons that have changed, which Sirius does only when their text changes. */
  public void refreshRows() {
    Class<?> row =
        Sirius.type(
            "org.eclipse.sirius.diagram.ui", "internal.edit.parts.DNodeListElementEditPart");
    List.copyOf(((Map<?, ?>) viewer.call("getEditPartRegistry").value()).values()).stream()
        .filter(row::isInstance)
        .map(Handle::new)
        .filter(part -> !part.call("getLabelIcon").equals(part.call("getFigure").call("getIcon")))
        .forEach(part -> part.call("refresh"));
  }

  /** Offers Paste after a copy, which GMF does only when something else is selected. */
  public void refreshPaste() {
    IAction paste =
        editor.getEditorSite().getActionBars().getGlobalActionHandler(ActionFactory.PASTE.getId());
    if (paste != null && editor.getSite().getPage().getActivePart() == editor) {
      new Handle(paste).call("refresh");
    }
  }

  public void deselect() {
    viewer.call("deselectAll");
  }

  public double zoom() {
    return (double) zoomManager().call("getZoom").value();
  }

  /** Zooms, and scrolls a point of the diagram to the top left. */
  public void show(double zoom, Point corner) {
    zoomManager().call("setZoom", zoom);
    viewer.call("flush");
    new Handle(control()).call("scrollTo", (int) (corner.x() * zoom), (int) (corner.y() * zoom));
  }

  private Handle zoomManager() {
    return viewer.call("getRootEditPart").call("getZoomManager");
  }

  /** Leaves out the user's own notes and their lines. */
  private List<Handle> parts(String getter) {
    return ((List<?>) diagram.call(getter).value())
        .stream().map(Handle::new).filter(part -> Views.element(view(part)).isPresent()).toList();
  }

  private static EObject view(Handle part) {
    EObject model = (EObject) part.call("getModel").value();
    // A view with no element of its own answers with the diagram's.
    return Views.get(model, "element") instanceof EObject view && !Views.isDiagram(view)
        ? view
        : null;
  }

  private static EObject place(Handle box) {
    return (EObject) Views.get((EObject) box.call("getModel").value(), "layoutConstraint");
  }

  private static Object bendpoint(Point at, Rect from, Rect to) {
    return Handle.construct(
            Sirius.type(NOTATION, "datatype.RelativeBendpoint"),
            (int) at.x() - (int) from.centerX(),
            (int) at.y() - (int) from.centerY(),
            (int) at.x() - (int) to.centerX(),
            (int) at.y() - (int) to.centerY())
        .value();
  }
}
