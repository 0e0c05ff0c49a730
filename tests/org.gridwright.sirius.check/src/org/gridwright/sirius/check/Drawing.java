package org.gridwright.sirius.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.SiriusWrapLabel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.gridwright.presentation.Rgb;

/** The diagram in front as it is on the screen, and the mouse on it. */
final class Drawing {
  private final DiagramEditor editor = (DiagramEditor) Ui.page().getActiveEditor();

  FigureCanvas canvas() {
    return (FigureCanvas) editor.getDiagramGraphicalViewer().getControl();
  }

  /** Returns the outermost figure that stands for a view. */
  IFigure figure(EObject view) {
    List<?> lines = editor.getDiagramEditPart().getConnections();
    return Stream.concat(
            parts(editor.getDiagramEditPart()), lines.stream().map(IGraphicalEditPart.class::cast))
        .filter(part -> part.resolveSemanticElement() == view)
        .findFirst()
        .orElseThrow()
        .getFigure();
  }

  private static Stream<IGraphicalEditPart> parts(IGraphicalEditPart parent) {
    return parent.getChildren().stream()
        .map(IGraphicalEditPart.class::cast)
        .flatMap(child -> Stream.concat(Stream.of(child), parts(child)));
  }

  static Rectangle onScreen(IFigure figure) {
    Rectangle bounds = figure.getBounds().getCopy();
    figure.translateToAbsolute(bounds);
    return bounds;
  }

  List<IFigure> boxes() {
    return editor.getDiagramEditPart().getChildren().stream()
        .map(part -> ((GraphicalEditPart) part).getFigure())
        .toList();
  }

  List<?> selected() {
    return editor.getDiagramGraphicalViewer().getSelectedEditParts();
  }

  void isApart() {
    for (IFigure box : boxes()) {
      long met = boxes().stream().filter(it -> it.getBounds().intersects(box.getBounds())).count();
      Check.that(met == 1, "the box at " + box.getBounds() + " overlaps another");
    }
  }

  void isInView() {
    Rectangle pane = new Rectangle(canvas().getClientArea());
    for (IFigure box : boxes()) {
      Check.that(pane.contains(onScreen(box)), onScreen(box) + " is not all within " + pane);
    }
  }

  /** Every piece of a line is level or upright, and passes through no box. */
  void isRouted() {
    for (Object line : editor.getDiagramEditPart().getConnections()) {
      PointList points = ((Connection) ((GraphicalEditPart) line).getFigure()).getPoints();
      for (int i = 1; i < points.size(); i++) {
        Rectangle piece = new Rectangle(points.getPoint(i - 1), points.getPoint(i));
        Check.that(Math.min(piece.width, piece.height) <= 2, "a line slants across " + piece);
        Check.that(
            boxes().stream().noneMatch(it -> it.getBounds().getShrinked(5, 5).intersects(piece)),
            "a line crosses a box at " + piece);
      }
    }
  }

  /** Every branch runs level, no row is cut off, and no label lies on a box or on another. */
  void isSingleLine() {
    for (IFigure box : boxes()) {
      Check.that(
          box.getSize().height >= box.getPreferredSize().height || box.getSize().width <= 10,
          "the rows at " + box.getBounds() + " are cut off");
    }
    List<Rectangle> taken = new ArrayList<>(boxes().stream().map(IFigure::getBounds).toList());
    for (Object part : editor.getDiagramEditPart().getConnections()) {
      GraphicalEditPart line = (GraphicalEditPart) part;
      Rectangle way = ((Connection) line.getFigure()).getPoints().getBounds();
      Check.that(way.height <= 2, "a branch bends in " + way);
      for (GraphicalEditPart child : line.getChildren()) {
        if (child.getFigure() instanceof SiriusWrapLabel label && !label.getText().isBlank()) {
          Check.that(
              taken.stream().noneMatch(label.getBounds()::intersects),
              label.getText() + " is covered");
          taken.add(label.getBounds());
        }
      }
    }
  }

  /** Counts the pixels of a row's icon that have just that colour. */
  int ink(EObject row, Rgb color) {
    Image icon = ((SiriusWrapLabel) figure(row)).getIcon();
    return icon == null ? 0 : count(icon.getImageData(), color);
  }

  /** Counts the pixels on the screen, within a view's figure, that have just that colour. */
  int seen(EObject view, Rgb color) {
    Rectangle area = onScreen(figure(view));
    Image image = new Image(canvas().getDisplay(), area.width, area.height);
    GC gc = new GC(canvas().getDisplay());
    var corner = canvas().toDisplay(area.x, area.y);
    gc.copyArea(image, corner.x, corner.y);
    gc.dispose();
    int count = count(image.getImageData(), color);
    image.dispose();
    return count;
  }

  static int count(ImageData data, Rgb color) {
    int count = 0;
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < data.width; x++) {
        RGB has = data.palette.getRGB(data.getPixel(x, y));
        int off =
            Math.abs(has.red - color.red())
                + Math.abs(has.green - color.green())
                + Math.abs(has.blue - color.blue());
        count += off < 12 && data.getAlpha(x, y) > 200 ? 1 : 0;
      }
    }
    return count;
  }

  /** Picks a tool in the palette, and clicks with it near the start of a view's text. */
  void click(String tool, EObject view) {
    pick(tool);
    click(spot(view));
  }

  /** Draws a line with a tool of the palette. */
  void connect(String tool, EObject from, EObject to) {
    pick(tool);
    click(spot(from));
    click(spot(to));
  }

  /** Selects a line, and drags its start onto a box. */
  void reconnect(EObject line, EObject box) {
    click(along(line, 0.2));
    drag(along(line, 0), spot(box));
  }

  void doubleClick(EObject view) {
    Point at = figure(view) instanceof Connection ? along(view, 0.2) : spot(view);
    click(at);
    mouse(SWT.MouseDown, at, 0);
    mouse(SWT.MouseDoubleClick, at, 0);
    mouse(SWT.MouseUp, at, SWT.BUTTON1);
  }

  private Point along(EObject line, double share) {
    PointList points = ((Connection) figure(line)).getPoints();
    Point at = points.getFirstPoint();
    at.x += (int) (share * (points.getLastPoint().x - at.x));
    figure(line).translateToAbsolute(at);
    return at;
  }

  private Point spot(EObject view) {
    figure(view).getUpdateManager().performUpdate();
    Rectangle bounds = onScreen(figure(view));
    return new Point(bounds.x + Math.min(40, bounds.width / 2), bounds.y + 6);
  }

  private void pick(String tool) {
    var palette = editor.getDiagramGraphicalViewer().getEditDomain().getPaletteViewer();
    palette.setActiveTool(
        tools(palette.getPaletteRoot())
            .filter(it -> tool.equals(it.getLabel()))
            .findAny()
            .orElseThrow());
  }

  private void click(Point at) {
    mouse(SWT.MouseMove, at, 0);
    mouse(SWT.MouseDown, at, 0);
    mouse(SWT.MouseUp, at, SWT.BUTTON1);
  }

  void drag(EObject box, int right, int down) {
    Point from = onScreen(figure(box)).getTopRight().translate(-25, 8);
    drag(from, from.getTranslated(right, down));
  }

  private void drag(Point from, Point to) {
    mouse(SWT.MouseMove, from, 0);
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseMove, from.getTranslated(to).scale(0.5), SWT.BUTTON1);
    mouse(SWT.MouseMove, to, SWT.BUTTON1);
    mouse(SWT.MouseUp, to, SWT.BUTTON1);
  }

  private static Stream<ToolEntry> tools(PaletteContainer group) {
    return group.getChildren().stream()
        .flatMap(
            it ->
                it instanceof PaletteContainer inner
                    ? tools(inner)
                    : it instanceof ToolEntry tool ? Stream.of(tool) : Stream.empty());
  }

  private void mouse(int type, Point at, int held) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = held;
    canvas().notifyListeners(type, event);
    Ui.settle();
  }
}
