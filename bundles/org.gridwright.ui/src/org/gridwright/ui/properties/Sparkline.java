package org.gridwright.ui.properties;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.NumberText;
import org.gridwright.presentation.editing.ProfileText;
import org.gridwright.ui.Colors;

/** A profile's mean day in little, with its range. */
final class Sparkline extends Canvas {
  private double[] day = {};

  Sparkline(Composite parent) {
    super(parent, SWT.NO_FOCUS);
    setToolTipText("The profile's mean day, from midnight to midnight");
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Shows the profile, or takes no room if there is none. */
  void show(Profile profile) {
    day =
        profile != null && profile.eContainer() instanceof Study study
            ? ProfileText.meanDay(ProfileText.valuesOf(profile), ProfileText.stepsPerDay(study))
            : new double[0];
    Page.setShown(this, day.length > 0 && Arrays.stream(day).allMatch(Double::isFinite));
    redraw();
  }

  private void paint(GC gc) {
    DoubleSummaryStatistics range = Arrays.stream(day).summaryStatistics();
    if (day.length == 0) {
      return;
    }
    String caption =
        range.getMin() == range.getMax()
            ? "always " + brief(range.getMax())
            : brief(range.getMin()) + " to " + brief(range.getMax());
    Point size = getSize();
    Point extent = gc.stringExtent(caption);
    gc.setForeground(Colors.of(Palette.MUTED));
    gc.drawString(caption, 0, (size.y - extent.y) / 2, true);
    int left =
        Math.max(
            extent.x + 8,
            new PixelConverter(this).convertWidthInCharsToPixels(Field.LABEL_CHARS) + 6);
    double low = Math.min(0, range.getMin());
    double span = Math.max(1e-12, Math.max(0, range.getMax()) - low);
    int[] line = new int[4 * day.length];
    for (int i = 0; i < 2 * day.length; i++) {
      line[2 * i] = left + (size.x - left - 1) * ((i + 1) / 2) / day.length;
      line[2 * i + 1] = (int) (2 + (size.y - 4) * (1 - (day[i / 2] - low) / span));
    }
    int[] area = Arrays.copyOf(line, line.length + 4);
    int zero = (int) (2 + (size.y - 4) * (1 + low / span));
    System.arraycopy(new int[] {size.x - 1, zero, left, zero}, 0, area, line.length, 4);
    gc.setBackground(Colors.of(Palette.SELECTION));
    gc.setAlpha(40);
    gc.fillPolygon(area);
    gc.setAlpha(255);
    gc.setForeground(Colors.of(Palette.SELECTION));
    gc.drawPolyline(line);
  }

  private static String brief(double value) {
    double rounded = new BigDecimal(value, new MathContext(3)).doubleValue();
    return new NumberText(Locale.getDefault(Locale.Category.FORMAT)).format(rounded, 0);
  }
}
