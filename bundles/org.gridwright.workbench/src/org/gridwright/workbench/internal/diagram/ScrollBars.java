package org.gridwright.workbench.internal.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ScrollBar;

/** Makes the canvas's scroll bars span the drawing and whatever else is in sight. */
final class ScrollBars {
  private static final int SLACK = 8;

  private final DiagramCanvas canvas;
  private final Map<ScrollBar, Integer> positions = new HashMap<>();
  private boolean scrolling;

  ScrollBars(DiagramCanvas canvas) {
    this.canvas = canvas;
    ScrollBar across = canvas.getHorizontalBar();
    for (ScrollBar bar : List.of(across, canvas.getVerticalBar())) {
      bar.addListener(
          SWT.Selection,
          event -> {
            int moved = positions.put(bar, bar.getSelection()) - bar.getSelection();
            // The range must hold still under a thumb that is being dragged.
            scrolling = true;
            canvas.pan(bar == across ? moved : 0, bar == across ? 0 : moved);
            scrolling = false;
          });
    }
  }

  void update() {
    if (!scrolling) {
      Rectangle area = canvas.getClientArea();
      Rectangle drawing = canvas.toCanvas(canvas.scene().bounds());
      set(canvas.getHorizontalBar(), drawing.x, drawing.width, area.width);
      set(canvas.getVerticalBar(), drawing.y, drawing.height, area.height);
    }
  }

  private void set(ScrollBar bar, int start, int length, int room) {
    int before = Math.max(0, SLACK - start);
    int after = Math.max(0, start + length + SLACK - room);
    int thumb = Math.max(1, room);
    bar.setValues(before, 0, before + thumb + after, thumb, 40, thumb);
    positions.put(bar, before);
    // Only a bar that takes no room can come and go without changing the fit.
    if (canvas.getScrollbarsMode() == SWT.SCROLLBAR_OVERLAY) {
      bar.setVisible(before + after > 0);
    }
  }
}
