package org.gridwright.ui;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Hands pixels over to SWT. */
final class Pixels {
  private Pixels() {}

  /** Takes pixels written as {@code 0xRRGGBB}, row by row. */
  static ImageData toImageData(int[] pixels, int width, int height) {
    ImageData data = new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }
}
