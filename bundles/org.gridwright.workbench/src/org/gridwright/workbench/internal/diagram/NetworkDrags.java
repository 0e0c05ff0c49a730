package org.gridwright.workbench.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.gridwright.model.study.Dso;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.Item.Kind;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.editing.EditActions;

/**
 * What dragging does on the network diagram. A tag at the pointer says what letting go would do.
 */
final class NetworkDrags {
  /** A shorter drag from a bar is a slip of the hand, and not a new bus. */
  private static final int LEAST_BRANCH = 24;

  private static final int NEAR = 12;

  private final DiagramCanvas canvas;
  private final Desk desk;
  private final EditActions edits;

  /**
   * What letting go would do.
   *
   * @param action null if it is refused, and the words say why
   */
  private record Offer(String words, Runnable action) {}

  NetworkDrags(DiagramCanvas canvas, Desk desk, EditActions edits) {
    this.canvas = canvas;
    this.desk = desk;
    this.edits = edits;
  }

  /** From a bar a branch is drawn. A branch, or what hangs on a bar, is connected to another. */
  Drag from(Item grabbed) {
    return switch (grabbed.kind()) {
      case GRID, BUS -> new Aiming(grabbed, bar -> drawing(grabbed, bar));
      case BRANCH, FOLDED_BUSES ->
          new Aiming(grabbed, bar -> connecting(List.of(grabbed.element()), bar));
      case REINFORCEMENT -> new Aiming(grabbed, this::reinforcing);
      default -> new Aiming(grabbed, bar -> connecting(desk.selection(), bar));
    };
  }

  /** Something from the palette. */
  Drag placing(Addition addition) {
    return new Aiming(
        null,
        bar ->
            new Offer(
                addition.label() + (bar == null ? "" : " → " + Connections.name(bar)),
                () -> {
                  edits.add(addition, bar);
                  canvas.forceFocus();
                }));
  }

  private Offer drawing(Item start, EObject bar) {
    EObject feeder = start.element();
    if (bar == null) {
      return Math.abs(pointer().x - middleOf(start).x) < LEAST_BRANCH
          ? null
          : new Offer(
              "New bus, fed from " + Connections.name(feeder),
              () -> edits.add(Template.BUS, feeder));
    }
    if (bar == feeder) {
      return null;
    }
    return bar instanceof Dso ? connecting(List.of(feeder), bar) : connecting(List.of(bar), feeder);
  }

  private Offer connecting(List<EObject> chosen, EObject bar) {
    List<EObject> elements = Connections.connectable(chosen);
    if (bar == null) {
      return new Offer("Let go of " + Elements.describe(elements) + " on a bus.", null);
    }
    return Connections.refusal(elements, bar)
        .map(why -> new Offer(why, null))
        .orElseGet(
            () ->
                new Offer(
                    "Feed " + Elements.describe(elements) + " from " + Connections.name(bar),
                    () -> edits.connect(elements, bar)));
  }

  private Offer reinforcing(EObject bar) {
    List<EObject> elements = Edits.copyable(desk.selection());
    return bar != null && Edits.canMove(elements, bar)
        ? new Offer(
            Elements.describe(elements) + " → the branch of " + Elements.name(bar),
            () -> edits.move(elements, bar))
        : new Offer("Let go of a reinforcement on another branch.", null);
  }

  private Point pointer() {
    return canvas.gestures().pointer();
  }

  private NetworkScene scene() {
    return (NetworkScene) canvas.scene();
  }

  /** From afar a bar is a thin mark, so the pointer may miss it by a little. */
  private Optional<Item> barUnderPointer() {
    Point at = pointer();
    return canvas
        .itemAt(at.x, at.y)
        .filter(item -> item.kind() != Kind.BRANCH)
        .or(
            () ->
                scene()
                    .itemsIn(
                        canvas.viewport().toScene(new Rectangle(at.x - NEAR / 2, at.y, NEAR, 1)))
                    .stream()
                    .findFirst())
        .or(() -> canvas.itemAt(at.x, at.y))
        .map(scene()::barOf);
  }

  private Point middleOf(Item item) {
    Rectangle place =
        canvas.toCanvas((item.kind() == Kind.BRANCH ? scene().barOf(item) : item).bounds());
    return new Point(
        place.x + place.width / 2,
        Math.max(place.y, Math.min(place.y + place.height, pointer().y)));
  }

  private final class Aiming implements Drag {
    private final Item grabbed;
    private final Function<EObject, Offer> offers;

    /**
     * The offer is asked for with the bus or the DSO under the pointer, or null. It may be null.
     */
    Aiming(Item grabbed, Function<EObject, Offer> offers) {
      this.grabbed = grabbed;
      this.offers = offers;
    }

    private Optional<Offer> offer() {
      Optional<Item> bar = barUnderPointer();
      if (!canvas.getClientArea().contains(pointer())) {
        return Optional.empty();
      }
      if (bar.filter(NetworkScene::isFolded).isPresent()) {
        return Optional.of(new Offer("Unfold these buses first, to choose one of them.", null));
      }
      return Optional.ofNullable(offers.apply(bar.map(Item::element).orElse(null)));
    }

    @Override
    public void paint(GC gc) {
      offer()
          .ifPresent(
              offer -> {
                boolean refused = offer.action == null && barUnderPointer().isPresent();
                if (grabbed != null) {
                  Notices.band(gc, middleOf(grabbed), pointer(), refused);
                }
                barUnderPointer()
                    .filter(any -> !refused)
                    .ifPresent(
                        bar ->
                            Notices.outline(
                                gc, canvas.toCanvas(bar.bounds()), true, SWT.LINE_DASH));
                Notices.tag(gc, offer.words, pointer(), canvas.getClientArea(), refused);
              });
    }

    @Override
    public void drop() {
      offer()
          .ifPresent(
              offer -> {
                if (offer.action == null) {
                  desk.say(offer.words);
                } else {
                  offer.action.run();
                }
              });
    }

    @Override
    public void click() {
      if (grabbed != null) {
        canvas.gestures().pick(scene().elementsOf(grabbed));
      }
    }
  }
}
