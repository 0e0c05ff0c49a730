package org.gridwright.workbench.internal.diagram;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.gridwright.presentation.Palette;
import org.gridwright.ui.Colors;
import org.gridwright.workbench.internal.widgets.Looks;

/** What the canvas paints over the scene, at the screen's own scale. */
final class Notices {
  static final int BANNER_HEIGHT = 28;

  private Notices() {}

  static void outline(GC gc, Rectangle bounds, boolean box, int lineStyle) {
    int gap = box ? 3 : 0;
    int round = box ? 16 : 6;
    gc.setForeground(Colors.of(Palette.SELECTION));
    gc.setLineWidth(2);
    gc.setLineStyle(lineStyle);
    gc.drawRoundRectangle(
        bounds.x - gap,
        bounds.y - gap,
        bounds.width + 2 * gap,
        bounds.height + 2 * gap,
        round,
        round);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
  }

  static void marquee(GC gc, Rectangle bounds) {
    gc.setBackground(Colors.of(Palette.SELECTION));
    gc.setForeground(Colors.of(Palette.SELECTION));
    gc.setAlpha(30);
    gc.fillRectangle(bounds);
    gc.setAlpha(255);
    gc.drawRectangle(bounds);
  }

  /** A label beside the pointer that tells what letting go would do. */
  static void tag(GC gc, String sentence, Point at, Rectangle area, boolean refused) {
    gc.setFont(JFaceResources.getDefaultFont());
    String text = Looks.fit(gc, sentence, area.width - 24);
    Point size = gc.stringExtent(text);
    int x = Math.min(at.x + 12, area.width - size.x - 20);
    int y = at.y + size.y + 20 < area.height ? at.y + 12 : at.y - size.y - 20;
    gc.setBackground(Colors.of(refused ? Palette.ERROR : Palette.INK));
    gc.fillRoundRectangle(x, y, size.x + 16, size.y + 8, 8, 8);
    gc.setForeground(Colors.of(Palette.PAPER));
    gc.drawString(text, x + 8, y + 4, true);
  }

  /** The line of a connection that is being made. */
  static void band(GC gc, Point from, Point to, boolean refused) {
    gc.setForeground(Colors.of(refused ? Palette.ERROR : Palette.SELECTION));
    gc.setLineWidth(2);
    gc.drawLine(from.x, from.y, to.x, to.y);
    gc.setLineWidth(1);
  }

  static void banner(GC gc, Rectangle area, String sentence) {
    gc.setBackground(Looks.NOTICE);
    gc.fillRectangle(0, 0, area.width, BANNER_HEIGHT);
    gc.drawImage(Looks.icon("warning"), 10, (BANNER_HEIGHT - 16) / 2);
    gc.setFont(JFaceResources.getDefaultFont());
    gc.setForeground(Colors.of(Palette.INK));
    String text = Looks.fit(gc, sentence, area.width - 40);
    gc.drawString(text, 34, (BANNER_HEIGHT - gc.stringExtent(text).y) / 2, true);
  }

  static void firstSteps(GC gc, Rectangle area, boolean network) {
    int y = area.height * 2 / 3;
    gc.setForeground(Colors.of(Palette.INK));
    gc.setFont(Looks.bold(1));
    for (String line :
        network
            ? List.of(
                "Draw your network",
                "Click Bus on the left, or drag from a bar into free space.",
                "Then drag sites and consumers onto their buses.")
            : List.of(
                "Draw your system",
                "Click Solar site and Homes on the left, or drag them here.",
                "They come with example values, so you can press Solve at once.")) {
      Point size = gc.stringExtent(line);
      gc.drawString(line, (area.width - size.x) / 2, y, true);
      y += size.y + 6;
      gc.setForeground(Colors.of(Palette.MUTED));
      gc.setFont(JFaceResources.getDefaultFont());
    }
  }
}
