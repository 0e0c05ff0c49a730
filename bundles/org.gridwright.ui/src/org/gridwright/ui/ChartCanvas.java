package org.gridwright.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ScrollBar;
import org.gridwright.model.io.FileErrors;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.picture.Raster;

/** Shows a chart at the screen's own density, or a hint in its place. Its menu saves the chart. */
public final class ChartCanvas extends Canvas {
  private static final int SAVED_WIDTH = 800;
  private static final int SAVED_HEIGHT = 400;
  private static final int SMALLEST = 48;
  private static final int SCROLL_STEP = 13;

  private Chart chart;
  private String hint = "";
  private Image image;

  /** Makes an empty canvas. */
  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    getVerticalBar().setVisible(false);
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> fit());
    addListener(SWT.Dispose, event -> forget());
    // A canvas takes the focus, and with it the menu key, only if it listens to keys.
    addListener(SWT.KeyDown, event -> {});
    addListener(SWT.Traverse, event -> event.doit = true);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                e -> e.result = chart == null ? hint : chart.title()));
    Menu menu = new Menu(this);
    for (String extension : new String[] {"svg", "png"}) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText("Save Chart as &" + extension.toUpperCase(Locale.ROOT) + "…");
      item.addListener(SWT.Selection, event -> save(extension));
      menu.addListener(SWT.Show, event -> item.setEnabled(chart != null));
    }
    setMenu(menu);
  }

  /** Shows a chart. It is drawn when it is next seen, so calling this often costs little. */
  public void setChart(Chart newChart) {
    Raster.missingFonts().ifPresentOrElse(this::setHint, () -> show(newChart, ""));
  }

  /** Shows a sentence instead of a chart. */
  public void setHint(String newHint) {
    show(null, newHint);
  }

  /** Returns the chart that is shown. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  /** Returns the hint that is shown, or nothing. */
  public String hint() {
    return hint;
  }

  private void show(Chart newChart, String newHint) {
    chart = newChart;
    hint = newHint;
    fit();
  }

  /** A chart that is too high for the canvas is scrolled, and not squeezed. */
  private void fit() {
    forget();
    Rectangle area = getClientArea();
    int height = height(area);
    ScrollBar bar = getVerticalBar();
    bar.setValues(bar.getSelection(), 0, height, area.height, SCROLL_STEP, area.height);
    bar.setVisible(height > area.height);
    redraw();
  }

  private int height(Rectangle area) {
    return Math.max(area.height, chart == null ? 0 : chart.leastHeight(area.width));
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(Colors.of(Palette.PAPER));
    gc.fillRectangle(area);
    if (chart == null) {
      Hints.paint(gc, hint, area);
    } else if (area.width >= SMALLEST && height(area) >= SMALLEST) {
      if (image == null) {
        image = new Image(getDisplay(), pixels(chart, area.width, height(area)));
      }
      gc.drawImage(
          image, 0, -Math.min(getVerticalBar().getSelection(), height(area) - area.height));
    }
  }

  private static ImageDataProvider pixels(Chart chart, int width, int height) {
    // SWT asks for the same zoom more than once.
    Map<Integer, ImageData> drawn = new HashMap<>();
    return zoom ->
        drawn.computeIfAbsent(
            zoom,
            any -> {
              double scale = zoom / 100.0;
              int[] pixels = chart.pixels(width, height, scale);
              int columns = (int) Math.round(width * scale);
              return Pixels.toImageData(pixels, columns, pixels.length / columns);
            });
  }

  private void forget() {
    if (image != null) {
      image.dispose();
      image = null;
    }
  }

  private void save(String extension) {
    Chart saved = chart;
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText("Save Chart");
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName("chart." + extension);
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    try {
      saved.save(Path.of(name), SAVED_WIDTH, SAVED_HEIGHT);
    } catch (IOException e) {
      MessageDialog.openError(getShell(), "The chart was not saved", FileErrors.describe(e));
    }
  }
}
