package org.gridwright.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.gridwright.model.study.Dso;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.widgets.Looks;

/** What the mouse does on the diagram. */
final class Gestures {
  private static final int DRAG_THRESHOLD = 4;
  private static final int WHEEL_PIXELS = 20;
  private static final double WHEEL_ZOOM = 1.05;

  private final DiagramCanvas canvas;
  private final Desk desk;
  private final EditActions edits;
  private final NetworkDrags network;
  private boolean carrying;
  private Drag drag;
  private Point start;
  private Point pointer;
  private boolean moved;
  private boolean gridPicked;

  Gestures(DiagramCanvas canvas, Desk desk, EditActions edits) {
    this.canvas = canvas;
    this.desk = desk;
    this.edits = edits;
    network = new NetworkDrags(canvas, desk, edits);
    canvas.setDragDetect(false);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, event -> moveTo(new Point(event.x, event.y)));
    canvas.addListener(SWT.MouseUp, event -> release(new Point(event.x, event.y)));
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MouseHorizontalWheel, this::wheel);
  }

  /** Tells whether the pointer holds the view still. A mere click on a tile does not. */
  boolean isActive() {
    return drag != null && (moved || !carrying);
  }

  /** The grid stands for the study, which is also what is selected when nothing else is. */
  boolean gridWasPicked() {
    return gridPicked;
  }

  void pick(List<EObject> elements) {
    gridPicked = elements.contains(desk.study());
    desk.select(elements.isEmpty() ? List.of(desk.study()) : elements);
    canvas.redraw();
  }

  List<EObject> picked() {
    return desk.selection().stream()
        .filter(element -> gridPicked || element != desk.study())
        .toList();
  }

  private void begin(Drag next, Point at) {
    drag = next;
    carrying = false;
    start = at;
    pointer = at;
    moved = false;
  }

  private void press(Event event) {
    canvas.forceFocus();
    canvas.setToolTipText(null);
    Point at = new Point(event.x, event.y);
    Item item = canvas.itemAt(at.x, at.y).orElse(null);
    boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
    if (event.button == 2) {
      begin(new Pan(), at);
    } else if (event.button != 1) {
      if (item == null || !desk.selection().contains(item.element())) {
        pick(item == null ? List.of(desk.study().getDso()) : canvas.scene().elementsOf(item));
      }
    } else if (item == null) {
      begin(new Marquee(adding ? picked() : List.of()), at);
    } else if (isOnFoldHandle(item, at)) {
      canvas.fold(item);
    } else if (adding) {
      List<EObject> next = new ArrayList<>(picked());
      if (!next.removeAll(canvas.scene().elementsOf(item))) {
        next.addAll(canvas.scene().elementsOf(item));
      }
      pick(next);
    } else {
      begin(canvas.isNetwork() ? network.from(item) : new Move(item), at);
      if (!picked().containsAll(canvas.scene().elementsOf(item))) {
        pick(canvas.scene().elementsOf(item));
      }
    }
  }

  private boolean isOnFoldHandle(Item item, Point at) {
    return item.foldHandle().filter(handle -> canvas.toCanvas(handle).contains(at)).isPresent();
  }

  private void doubleClick(Event event) {
    Point at = new Point(event.x, event.y);
    Item item = canvas.itemAt(at.x, at.y).orElse(null);
    if (event.button == 1 && item != null && !isOnFoldHandle(item, at)) {
      cancel();
      if (item.kind() == Item.Kind.BRANCH) {
        edits.editBranch();
      } else if (NetworkScene.isFolded(item)) {
        canvas.fold(item);
      } else if (!canvas.closeIn(item)) {
        canvas.rename();
      }
    }
  }

  void moveTo(Point at) {
    if (drag == null) {
      String tip =
          canvas.itemAt(at.x, at.y).map(canvas.scene()::tooltip).map(Looks::plain).orElse(null);
      if (!Objects.equals(tip, canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
      }
      return;
    }
    moved |= Math.abs(at.x - start.x) + Math.abs(at.y - start.y) > DRAG_THRESHOLD;
    if (moved) {
      Point from = pointer;
      pointer = at;
      canvas.setToolTipText(null);
      drag.follow(from);
      canvas.redraw();
    }
  }

  void release(Point at) {
    if (drag != null) {
      moveTo(at);
    }
    Drag ended = drag;
    cancel();
    if (ended != null && moved) {
      ended.drop();
    } else if (ended != null) {
      ended.click();
    }
  }

  void cancel() {
    if (drag != null) {
      drag = null;
      canvas.preview(null);
    }
  }

  void paint(GC gc) {
    if (drag != null && moved) {
      drag.paint(gc);
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    int pixels = event.count * WHEEL_PIXELS;
    if ((event.stateMask & SWT.MOD1) != 0) {
      canvas.zoomBy(Math.pow(WHEEL_ZOOM, event.count), event.x, event.y);
    } else if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
      canvas.pan(pixels, 0);
    } else {
      canvas.pan(0, pixels);
    }
  }

  /** Starts a drag that began on the palette, at a point outside the canvas. */
  void carry(Addition addition, Point at) {
    begin(canvas.isNetwork() ? network.placing(addition) : new Placing(addition), at);
    carrying = true;
  }

  /** Where the pointer of a drag is now. */
  Point pointer() {
    return pointer;
  }

  private Optional<Item> boxUnderPointer(Predicate<EObject> accepts) {
    Viewport view = canvas.viewport();
    Rect spot = new Rect(view.sceneX(pointer.x), view.sceneY(pointer.y), 1, 1);
    return canvas.scene().items().stream()
        .filter(
            item -> item.isBox() && item.bounds().intersects(spot) && accepts.test(item.element()))
        .findFirst();
  }

  private void paintTarget(GC gc, Optional<Item> target, String subject) {
    target.ifPresent(
        box -> Notices.outline(gc, canvas.toCanvas(box.bounds()), true, SWT.LINE_DASH));
    Notices.tag(
        gc,
        subject + target.map(box -> " → " + Elements.name(box.element())).orElse(""),
        pointer,
        canvas.getClientArea(),
        false);
  }

  private final class Pan implements Drag {
    @Override
    public void follow(Point from) {
      canvas.pan(pointer.x - from.x, pointer.y - from.y);
    }
  }

  private final class Marquee implements Drag {
    private final List<EObject> kept;

    Marquee(List<EObject> kept) {
      this.kept = kept;
    }

    private Rectangle bounds() {
      return new Rectangle(
          Math.min(start.x, pointer.x),
          Math.min(start.y, pointer.y),
          Math.abs(pointer.x - start.x),
          Math.abs(pointer.y - start.y));
    }

    @Override
    public void paint(GC gc) {
      Notices.marquee(gc, bounds());
    }

    @Override
    public void drop() {
      Stream<EObject> caught =
          canvas.scene().itemsIn(canvas.viewport().toScene(bounds())).stream()
              .map(canvas::asSeen)
              .flatMap(item -> canvas.scene().elementsOf(item).stream());
      pick(Stream.concat(kept.stream(), caught).toList());
    }

    @Override
    public void click() {
      pick(kept);
    }
  }

  /** Boxes follow the pointer. Rows, and large consumers, can be let go on another parent. */
  private final class Move implements Drag {
    private final Item grabbed;
    private Layout layout;

    Move(Item grabbed) {
      this.grabbed = grabbed;
    }

    private Optional<Item> target() {
      List<EObject> elements = Edits.copyable(desk.selection());
      return boxUnderPointer(parent -> Edits.canMove(elements, parent));
    }

    @Override
    public void follow(Point from) {
      if (grabbed.isBox()) {
        double scale = canvas.viewport().scale();
        layout =
            shifted(
                desk.document().layout(),
                picked(),
                (pointer.x - start.x) / scale,
                (pointer.y - start.y) / scale);
        canvas.preview(layout);
      }
    }

    @Override
    public void paint(GC gc) {
      Optional<Item> target = target();
      if (!grabbed.isBox() || target.isPresent()) {
        paintTarget(gc, target, Elements.describe(desk.selection()));
      }
    }

    @Override
    public void drop() {
      Optional<Item> target = target();
      if (target.isPresent()) {
        edits.move(Edits.copyable(desk.selection()), target.get().element());
      } else if (layout != null) {
        desk.edit("Move " + Elements.describe(picked()), () -> desk.setLayout(layout));
      }
    }

    @Override
    public void click() {
      pick(List.of(grabbed.element()));
    }
  }

  /** The layout with those of the elements that are boxes moved by so much. */
  static Layout shifted(Layout layout, List<EObject> elements, double dx, double dy) {
    Layout next = layout;
    for (EObject element : elements) {
      var at = layout.position(element);
      if (at.isPresent()) {
        next = next.moved(element, at.get().x() + dx, at.get().y() + dy);
      }
    }
    return next;
  }

  private final class Placing implements Drag {
    private final Addition addition;

    Placing(Addition addition) {
      this.addition = addition;
    }

    private Optional<Item> target() {
      return boxUnderPointer(parent -> Addition.inside(parent).contains(addition));
    }

    @Override
    public void paint(GC gc) {
      paintTarget(gc, target(), addition.label());
    }

    @Override
    public void drop() {
      if (!canvas.getClientArea().contains(pointer)) {
        return;
      }
      EObject near = target().map(Item::element).orElse(null);
      Viewport view = canvas.viewport();
      canvas.hold();
      desk.editAndSelect(
          "Add " + addition.label(),
          () -> {
            EObject added = edits.create(addition, near);
            EObject box = added.eContainer() instanceof Dso ? added : added.eContainer();
            Layout layout = desk.document().layout();
            if (near == null && layout.position(box).isEmpty()) {
              desk.setLayout(
                  layout.moved(box, view.sceneX(pointer.x) - 40, view.sceneY(pointer.y) - 20));
            }
            return List.of(added);
          });
      canvas.forceFocus();
    }
  }
}
