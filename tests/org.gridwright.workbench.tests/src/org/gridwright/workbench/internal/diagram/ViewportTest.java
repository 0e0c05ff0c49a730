package org.gridwright.workbench.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.graphics.Rectangle;
import org.gridwright.presentation.diagram.Rect;
import org.junit.jupiter.api.Test;

class ViewportTest {
  private static final Rectangle AREA = new Rectangle(0, 0, 832, 432);

  private final Viewport view = new Viewport();

  @Test
  void zoomingKeepsThePointUnderThePointerEvenAtItsLimit() {
    view.pan(30, -70);
    for (double scale : new double[] {2.5, 1000, 0}) {
      view.zoomTo(scale, 200, 100);
      assertEquals(170, view.sceneX(200), 1e-9);
      assertEquals(170, view.sceneY(100), 1e-9);
    }
    assertEquals(Viewport.MIN_SCALE, view.scale());
  }

  @Test
  void fittingCentresTheDrawingInsideAMargin() {
    Rect drawing = new Rect(-100, 50, 1600, 400);
    view.fit(drawing, AREA);
    assertEquals(new Rectangle(16, 116, 800, 200), view.toCanvas(drawing));
  }

  @Test
  void revealingPansOnlyWhereItMust() {
    Rect below = new Rect(100, 1000, 50, 20);
    view.reveal(below, AREA);
    assertEquals(new Rectangle(100, 396, 50, 20), view.toCanvas(below));
  }

  @Test
  void aDrawingThatWouldBeASliverIsFittedByItsWidth() {
    Rect drawing = new Rect(0, 0, 1600, 12_000);
    assertFalse(view.fit(drawing, new Rect(700, 200, 200, 200), AREA));
    assertEquals(new Rectangle(16, 16, 800, 6000), view.toCanvas(drawing));
    Rect hub = new Rect(700, 6000, 200, 200);
    view.fit(drawing, hub, AREA);
    assertEquals(new Rectangle(366, 166, 100, 100), view.toCanvas(hub));
    assertTrue(view.fit(new Rect(0, 0, 12_000, 6000), hub, AREA));
  }

  @Test
  void aNetworkThatWouldBeTinyIsShownFromItsGridConnection() {
    Viewport view = new Viewport();
    Rectangle pane = new Rectangle(0, 0, 800, 300);
    assertTrue(view.fitFromCorner(new Rect(0, 0, 3400, 800), pane));
    assertFalse(view.fitFromCorner(new Rect(0, 0, 900_000, 200), pane));
    assertEquals(new Rectangle(16, 16, 30, 30), view.toCanvas(new Rect(0, 0, 100, 100)));
  }
}
