package org.gridwright.workbench.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.gridwright.presentation.Palette;
import org.gridwright.ui.Colors;

/** A flat button with an icon and a title, or a card with a line of detail under its title. */
public final class Tile extends Canvas {
  private final Image icon;
  private final String title;
  private final String detail;
  private final int padding;
  private boolean hot;

  /**
   * Sends {@code SWT.Selection} when clicked or on Enter or Space.
   *
   * @param detail null for a plain tile
   */
  public Tile(Composite parent, Image icon, String title, String detail) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.icon = icon;
    this.title = title;
    this.detail = detail;
    padding = detail == null ? 3 : 10;
    addListener(SWT.Paint, event -> paint(event.gc));
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
      addListener(
          type,
          event -> {
            hot = type == SWT.MouseEnter || hot && type != SWT.MouseExit;
            redraw();
          });
    }
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
            notifyListeners(SWT.Selection, new Event());
          }
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == SWT.SPACE) {
            notifyListeners(SWT.Selection, new Event());
          } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            traverse(
                event.keyCode == SWT.ARROW_UP ? SWT.TRAVERSE_TAB_PREVIOUS : SWT.TRAVERSE_TAB_NEXT);
          }
        });
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
  }

  public String title() {
    return title;
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    Point text = gc.stringExtent(title);
    gc.dispose();
    int lines = detail == null ? text.y : 2 * text.y + 2;
    return new Point(
        widthHint == SWT.DEFAULT ? textLeft() + text.x + padding : widthHint,
        Math.max(icon.getBounds().height, lines) + 2 * padding);
  }

  private int textLeft() {
    return 2 * padding + icon.getBounds().width + 7;
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    boolean focused = isFocusControl();
    gc.setAntialias(SWT.ON);
    if (hot || focused) {
      gc.setBackground(Colors.of(Palette.SELECTION));
      gc.setAlpha(24);
      gc.fillRoundRectangle(0, 0, area.width, area.height, 8, 8);
      gc.setAlpha(255);
    }
    if (focused || detail != null) {
      gc.setForeground(Colors.of(focused ? Palette.SELECTION : Palette.BORDER));
      gc.drawRoundRectangle(0, 0, area.width - 1, area.height - 1, 8, 8);
    }
    gc.drawImage(icon, padding + 3, (area.height - icon.getBounds().height) / 2);
    int room = area.width - textLeft() - padding;
    int line = gc.stringExtent(title).y;
    if (detail != null) {
      gc.setForeground(Colors.of(Palette.MUTED));
      gc.drawString(Looks.fit(gc, detail, room), textLeft(), area.height / 2 + 1, true);
      gc.setFont(Looks.bold(0));
    }
    gc.setForeground(Colors.of(Palette.INK));
    int top = detail == null ? (area.height - line) / 2 : area.height / 2 - line - 1;
    gc.drawString(Looks.fit(gc, title, room), textLeft(), top, true);
  }
}
