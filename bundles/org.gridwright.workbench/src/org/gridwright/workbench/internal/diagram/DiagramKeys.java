package org.gridwright.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.gridwright.presentation.diagram.Item;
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
    } else if ((event.stateMask & SWT.MOD1) != 0 && !canvas.isNetwork()) {
      canvas.hold();
      desk.edit(
          "Move " + Elements.describe(picked),
          picked,
          () ->
              desk.setLayout(
                  Gestures.shifted(desk.document().layout(), picked, dx * NUDGE, dy * NUDGE)));
    } else {
      List<Item> items = canvas.selectedItems();
      Optional<Item> next =
          picked.isEmpty() || items.isEmpty()
              ? canvas.scene().item(desk.study().getDso())
              : neighbour(items.get(items.size() - 1), dx, dy);
      next.map(canvas.scene()::elementsOf)
          .ifPresent(
              elements -> {
                List<EObject> selection =
                    new ArrayList<>((event.stateMask & SWT.SHIFT) != 0 ? picked : List.of());
                selection.removeAll(elements);
                selection.addAll(elements);
                canvas.gestures().pick(selection);
              });
    }
  }

  /** Up and down go through every item in turn; left and right to a box or a bar on that side. */
  private Optional<Item> neighbour(Item from, int dx, int dy) {
    List<Item> items = canvas.scene().items();
    if (dx == 0) {
      int index = items.indexOf(from) + dy;
      return index < 0 || index >= items.size() ? Optional.empty() : Optional.of(items.get(index));
    }
    return canvas.scene().beside(from, dx);
  }
}
