package org.gridwright.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.workbench.internal.desk.Desk;

/** What the keyboard does on the diagram, beyond the commands of the menus. */
final class DiagramKeys {
  private static final int NUDGE = 10;
  private static final int PAN = 60;

  private final DiagramCanvas canvas;
  private final Desk desk;
  private final Runnable editValues;

  private DiagramKeys(DiagramCanvas canvas, Desk desk, Runnable editValues) {
    this.canvas = canvas;
    this.desk = desk;
    this.editValues = editValues;
  }

  static void attach(DiagramCanvas canvas, Desk desk, Runnable editValues) {
    canvas.addListener(SWT.KeyDown, new DiagramKeys(canvas, desk, editValues)::press);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> arrow(event, -1, 0);
      case SWT.ARROW_RIGHT -> arrow(event, 1, 0);
      case SWT.ARROW_UP -> arrow(event, 0, -1);
      case SWT.ARROW_DOWN -> arrow(event, 0, 1);
      case SWT.CR, SWT.KEYPAD_CR -> editValues.run();
      case SWT.SPACE -> canvas.foldSelection();
      case SWT.ESC -> escape();
      default -> {}
    }
  }

  private void escape() {
    if (canvas.gestures().isActive()) {
      canvas.gestures().cancel();
    } else {
      canvas.gestures().pick(List.of());
    }
  }

  private void arrow(Event event, int dx, int dy) {
    event.doit = false;
    List<EObject> picked = canvas.gestures().picked();
    if ((event.stateMask & SWT.ALT) != 0) {
      canvas.pan(-dx * PAN, -dy * PAN);
    } else if ((event.stateMask & SWT.MOD1) != 0) {
      canvas.hold();
      desk.edit(
          "Move " + Elements.describe(picked),
          picked,
          () ->
              desk.setLayout(
                  Gestures.shifted(desk.document().layout(), picked, dx * NUDGE, dy * NUDGE)));
    } else {
      List<Item> items = canvas.selectedItems();
      Optional<EObject> next =
          picked.isEmpty() || items.isEmpty()
              ? Optional.of(desk.study().getDso())
              : neighbour(items.get(items.size() - 1), dx, dy).map(Item::element);
      next.ifPresent(
          element -> {
            List<EObject> selection =
                new ArrayList<>((event.stateMask & SWT.SHIFT) != 0 ? picked : List.of());
            selection.remove(element);
            selection.add(element);
            canvas.gestures().pick(selection);
          });
    }
  }

  /** Up and down go through every item in turn; left and right to the nearest box on that side. */
  private Optional<Item> neighbour(Item from, int dx, int dy) {
    List<Item> items = canvas.scene().items();
    if (dx == 0) {
      int index = items.indexOf(from) + dy;
      return index < 0 || index >= items.size() ? Optional.empty() : Optional.of(items.get(index));
    }
    Rect here = from.bounds();
    ToDoubleFunction<Item> ahead =
        item -> dx * (item.bounds().x() + item.bounds().width() / 2 - here.x() - here.width() / 2);
    return items.stream()
        .filter(item -> item.isBox() && ahead.applyAsDouble(item) > here.width() / 2)
        .min(
            Comparator.comparingDouble(
                item -> 3 * ahead.applyAsDouble(item) + Math.abs(item.bounds().y() - here.y())));
  }
}
