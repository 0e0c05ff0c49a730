package org.gridwright.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.gridwright.presentation.Palette;

/** Writes why a pane is empty, in its middle. */
final class Hints {
  private static final int MARGIN = 16;

  private Hints() {}

  static void paint(GC gc, String hint, Rectangle area) {
    TextLayout text = new TextLayout(gc.getDevice());
    text.setFont(gc.getFont());
    text.setText(hint);
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(1, area.width - 2 * MARGIN));
    gc.setForeground(Colors.of(Palette.MUTED));
    text.draw(gc, MARGIN, Math.max(0, (area.height - text.getBounds().height) / 2));
    text.dispose();
  }
}
